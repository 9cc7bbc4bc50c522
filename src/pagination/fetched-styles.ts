// Brings the style sheets of a fetched page that this page lacks, since a theme may print only those that each page uses.
import { resolveAddresses } from './resolve-addresses.js';

type Sheet = HTMLStyleElement | HTMLLinkElement;

const SHEETS = 'style:not(svg *), link[rel~=stylesheet i][href]';
const COPIED = ['id', 'rel', 'href', 'media', 'type', 'crossorigin', 'integrity', 'referrerpolicy'];
/** After this long, items without their styles are better than no items. */
const LONGEST_WAIT_MS = 3000;
/** Starts the name of the attribute by which a sheet finds the only items that it may style. */
const MARK = 'data-scrollwork-styles-';
/** A string, an escape, a bracket, a comma, the start of a pseudo-element, or the end. */
const SELECTOR_TOKEN = /"(?:\\.|[^"\\])*"|\\.|[()[\],]|::|$/g;

const contentOf = (sheet: Sheet): string => ('href' in sheet ? sheet.href : sheet.textContent!);
const markOf = (sheet: Sheet): string | undefined =>
  sheet.getAttributeNames().find((name) => name.startsWith(MARK));
let markCount = 0;

/** Adds a condition to each selector of a list, before its pseudo-element. */
function withCondition(selectors: string, condition: string): string {
  let depth = 0;
  let isAdded = false;
  return selectors.replace(SELECTOR_TOKEN, (token) => {
    if (/^[([]/.test(token)) depth++;
    else if (/^[)\]]/.test(token)) depth--;
    if (depth || !/^(,|::|)$/.test(token)) return token;
    const added = isAdded ? '' : condition;
    isAdded = token === '::';
    return added + token;
  });
}

function limitRules(rules: CSSRuleList | undefined, mark: string): void {
  for (const rule of rules ?? []) {
    const styleRule = rule as CSSStyleRule;
    if (styleRule.selectorText)
      styleRule.selectorText = withCondition(
        styleRule.selectorText,
        `:where([${mark}], [${mark}] *)`,
      );
    else limitRules(styleRule.cssRules, mark);
  }
}

/** The copy has no event handlers. Its nonce is this page's, since the other page's is not valid here. */
function copyOf(sheet: Sheet, document: Document): Sheet {
  const copy = document.createElement(sheet.localName) as Sheet;
  for (const name of COPIED)
    if (sheet.hasAttribute(name)) copy.setAttribute(name, sheet.getAttribute(name)!);
  // Optimisers load a sheet as one for print, and have a handler switch it on.
  if (sheet.getAttribute('onload')?.includes('media')) copy.media = '';
  copy.nonce = document.querySelector<Sheet>('style[nonce], link[nonce]')?.nonce ?? '';
  copy.textContent = sheet.textContent;
  return copy;
}

/** Resolves once the sheets that `items` of `page` lack in `document` have loaded, or failed to. */
export async function bringStyles(
  page: Document,
  items: Element[],
  document: Document,
): Promise<void> {
  const present = [...document.querySelectorAll<Sheet>(SHEETS)];
  // A sheet deeper in the body may leave the page, so new sheets are not put beside it.
  const isLasting = (sheet: Sheet): boolean => sheet.matches('head > *, body > *');
  const loads: Promise<unknown>[] = [];
  let previous: Sheet | undefined;

  function add(sheet: Sheet, namesake?: Sheet): Sheet {
    const copy = copyOf(sheet, document);
    if ('href' in copy)
      loads.push(new Promise((resolve) => (copy.onload = copy.onerror = resolve)));
    // The order of the sheets decides which of two rules wins.
    if (previous) previous.after(copy);
    else document.head.insertBefore(copy, document.head.querySelector(':scope > :is(style, link)'));
    // A sheet that differs from page to page uses the same class names for other things.
    if (namesake) {
      copy.removeAttribute('id');
      copy.toggleAttribute(MARK + ++markCount);
      limitRules(copy.sheet?.cssRules, markOf(copy)!);
    }
    present.push(copy);
    return copy;
  }

  for (const sheet of page.querySelectorAll<Sheet>(SHEETS)) {
    const isOff = sheet.matches('[rel~=alternate i], [disabled]');
    if (isOff || items.some((item) => Node.prototype.contains.call(item, sheet))) continue;
    const written = contentOf(sheet);
    resolveAddresses(sheet, sheet);
    const contents = [written, contentOf(sheet)];
    const namesake = present.find(({ id }) => id && id === sheet.id);
    if (namesake && isLasting(namesake)) previous = namesake;
    const own =
      present.find((each) => contents.includes(contentOf(each))) ??
      // A script may have pointed the link elsewhere, as a switch for a dark mode does.
      (namesake && 'href' in sheet ? namesake : add(sheet, namesake));
    const mark = markOf(own);
    if (mark) for (const item of items) item.setAttribute(mark, '');
    if (isLasting(own)) previous = own;
  }
  await Promise.race([
    Promise.all(loads),
    new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_MS)),
  ]);
}
