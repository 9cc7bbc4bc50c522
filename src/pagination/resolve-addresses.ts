import { linkFrom } from './addresses.js';
import { resolveCss } from './css-addresses.js';

// Each pattern matches "element attribute". SVG and MathML elements go by `svg`, custom ones by `-`.
const ONE_ADDRESS = new RegExp(
  `^(${[
    '(a|area|link|svg|-) (xlink:|data-(lazy-)?)?href',
    '(img|source|track|video|audio|iframe|input|-) src',
    '(video|-) (data-(lazy-)?)?poster',
    '(blockquote|q|ins|del) cite',
    't(able|head|body|foot|r|d|h) background',
    'form action',
    '(button|input) formaction',
    '.* data-(lazy-)?src',
  ].join('|')})$`,
);
const SOURCE_SET = /^((img|source|-) |link image|.* data-.*)srcset$/;
const ADDRESS_LIST = /^(a|area) ping$/;
const STYLE = / style$|^svg (fill|stroke|filter|mask|clip-path|marker-.*)$/;
/** An address may hold commas; only one at its end separates. */
const SRCSET_ENTRY = /([^\s,](?:\S*[^\s,])?)(,|\s[^,]*|$)/g;

const kindOf = ({ localName, namespaceURI }: Element): string =>
  /(svg|MathML)$/.test(namespaceURI!) ? 'svg' : localName.includes('-') ? '-' : localName;

/** Makes an element's addresses absolute, as `item`'s page reads them, and drops `javascript:` ones. */
export function resolveAddresses(element: Element, item: Element): void {
  const absolute = (url: string): string => linkFrom(item, url).href;
  // A fragment names something in the item, which comes along.
  const resolve = (url: string): string => (/^\s*(#|$)/.test(url) ? url : absolute(url));
  const kind = kindOf(element);

  if (kind === 'form' && !element.hasAttribute('action')) element.setAttribute('action', '');
  for (const name of element.getAttributeNames()) {
    const attribute = element.getAttributeNode(name)!;
    const place = `${kind} ${name}`;
    let { value } = attribute;
    if (ONE_ADDRESS.test(place)) {
      // An empty link or action stands for its own page; an empty source, for nothing.
      if (name.endsWith('action')) value = value ? absolute(value) : item.ownerDocument.URL;
      else value = place === 'a href' && !value ? absolute(value) : resolve(value);
      if (value.startsWith('javascript:')) element.removeAttributeNode(attribute);
    } else if (SOURCE_SET.test(place)) {
      value = value.replace(SRCSET_ENTRY, (_, source, rest) => resolve(source) + rest);
    } else if (ADDRESS_LIST.test(place)) {
      value = value.replace(/\S+/g, absolute);
    } else if (STYLE.test(place)) {
      value = resolveCss(value, resolve);
    }
    if (value !== attribute.value) attribute.value = value;
  }
  if (element.localName === 'style') {
    element.textContent = resolveCss(element.textContent!, resolve);
  }
}
