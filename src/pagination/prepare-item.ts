import { isOfThisOrigin } from './addresses.js';
import { resolveAddresses } from './resolve-addresses.js';

/** What would run, or act on the whole page. JSON is only data. */
const ACTIVE =
  'script:not([type$=json i]), noscript, base, meta[http-equiv], object, embed, [attributeName$=href i]';
/** Handlers that some engine runs from an attribute though it has no such property. */
const UNEXPOSED_HANDLER =
  /^on((begin|end|repeat|search|zoom|start|finish|bounce|(over|under)flow)$|focus|touch|gesture|pointer|mouse|scroll|select|before|after|animation|transition|composition|autocomplete|fullscreen|contentvisibility|webkit|moz)/;
/** Another origin's page, such as a video player, or a lazy frame's placeholder. */
const HARMLESS_FRAME = /^\s*(https?:|about:|data:image\/(gif|png)|$)/;

/** Look at prototypes, because a form also has a property for each of its fields. */
const isHandler = (element: Element, name: string): boolean =>
  name.startsWith('on') &&
  (UNEXPOSED_HANDLER.test(name) ||
    name in Object.getPrototypeOf(element) ||
    name in HTMLBodyElement.prototype);

/** A frame of this origin could reach into the page, now or once a lazy loader has filled it. */
const couldReachPage = (frame: Element): boolean =>
  frame.hasAttribute('srcdoc') ||
  ['src', 'data-src', 'data-lazy-src'].some((name) => {
    const url = frame.getAttribute(name) ?? '';
    return isOfThisOrigin(url) || !HARMLESS_FRAME.test(url);
  });

/** Every parser that would do this itself needs a Trusted Types policy. */
function attachDeclaredRoot(template: HTMLTemplateElement): void {
  const host = template.parentElement!;
  const has = (name: string): boolean => template.hasAttribute(`shadowroot${name}`);
  let root: ShadowRoot;
  try {
    root = Element.prototype.attachShadow.call(host, {
      mode: template.getAttribute('shadowrootmode')!.toLowerCase() as ShadowRootMode,
      delegatesFocus: has('delegatesfocus'),
      clonable: has('clonable'),
      serializable: has('serializable'),
    });
  } catch {
    // It declares no root, or its parent cannot take one, so it stays a template.
    return;
  }
  root.append(template.content);
  template.remove();
  // A custom element that asks for a root is given the declared one, emptied, and not an error.
  host.attachShadow = () => (root.replaceChildren(), root);
}

/** Makes an element of a fetched page show here what it shows there, with no script. */
export function prepareItem(item: Element): void {
  // A form's fields hide its members, and may well be named `matches`, `attributes` or `children`.
  const prepare = (element: Element): void => {
    if (Element.prototype.matches.call(element, ACTIVE)) return element.remove();
    resolveAddresses(element, item);
    if (element.localName === 'iframe' && couldReachPage(element)) {
      element.setAttribute('sandbox', '');
      element.removeAttribute('srcdoc');
    }
    for (const name of element.getAttributeNames()) {
      if (isHandler(element, name)) element.removeAttribute(name);
    }
    const template = element as HTMLTemplateElement;
    if (element.localName === 'template' && template.content) {
      template.content.querySelectorAll('*').forEach(prepare);
      if (template.hasAttribute('shadowrootmode')) attachDeclaredRoot(template);
    }
  };
  [item, ...item.querySelectorAll('*')].forEach(prepare);
}
