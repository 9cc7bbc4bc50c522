/** What would run, or act on the whole page. JSON is only data. */
const ACTIVE =
  'script:not([type$=json i]), noscript, base, meta[http-equiv], object, embed, [attributeName$=href i]';
const URL_ATTRIBUTE = /^(xlink:|data-(lazy-)?)?(href|src|poster|cite|action|formaction)$/;

/** Makes an element of a fetched page fit for this one: absolute addresses, and no script. */
export function prepareItem(item: Element): void {
  // A link of that page resolves as the page would: by its <base>, redirects and encoding.
  const link = item.ownerDocument.createElement('a');
  const resolve = (url: string): string =>
    /^\s*(#|$)/.test(url) ? url : Object.assign(link, { href: url }).href;

  const prepare = (element: Element): void => {
    if (element.matches(ACTIVE)) return element.remove();
    for (const attribute of [...element.attributes]) {
      const { name, value } = attribute;
      const url = URL_ATTRIBUTE.test(name) ? resolve(value) : undefined;
      if (/^(on|srcdoc$)/.test(name) || url?.startsWith('javascript:')) {
        element.removeAttributeNode(attribute);
      } else if (url && element.localName !== 'script') {
        attribute.value = url;
      } else if (name.endsWith('srcset')) {
        // An address may hold commas; only one at its end separates.
        attribute.value = value.replace(
          /([^\s,](?:\S*[^\s,])?)(,|\s[^,]*|$)/g,
          (_, source: string, rest: string) => resolve(source) + rest,
        );
      } else if (name === 'style' && value.includes('url(')) {
        attribute.value = value.replace(
          /url\(\s*(["']?)(.*?)\1\s*\)/g,
          (_, quote: string, source: string) => `url(${quote}${resolve(source)}${quote})`,
        );
      }
    }
    // A frame of this origin could reach into the page. Others, such as video players, cannot.
    if (element.localName === 'iframe') {
      link.href = element.getAttribute('src') ?? '';
      if (!/^http/.test(link.origin) || link.origin === location.origin) {
        element.setAttribute('sandbox', '');
      }
    }
    const parent = element.localName === 'template' && (element as HTMLTemplateElement).content;
    [...(parent || element).children].forEach(prepare);
  };
  prepare(item);
}
