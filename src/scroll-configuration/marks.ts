import { css } from 'lit';
import { pageOf, styleOf, windowOf } from '../core/dom.js';
import { shared } from '../core/shared.js';

type Root = Document | ShadowRoot;

/** Neither property is inherited, so every element takes it from one that is. */
const INHERITED_RULES = css`
  * {
    scrollbar-width: var(--scrollwork-scrollbar-width, revert-layer);
    overscroll-behavior: var(--scrollwork-overscroll-behavior, revert-layer);
  }
`;

/** For what depends on the single scroller, which no selector can pick out. */
const MARK_RULES = css`
  [data-scrollwork~='thin'] {
    scrollbar-width: thin;
  }
  [data-scrollwork~='no-bars'] {
    scrollbar-width: none;
  }
  [data-scrollwork~='drawn-bars'] {
    isolation: isolate;
    scrollbar-width: none !important;
  }
  [data-scrollwork~='dragged'] {
    -webkit-user-select: none !important;
    user-select: none !important;
    cursor: grabbing !important;
  }
  [data-scrollwork~='locked'] {
    overflow: hidden !important;
  }
`;

const OVERSCROLL_RULES = ['x', 'y'].flatMap((axis) =>
  ['auto', 'contain', 'none'].map(
    (value) => `[data-scrollwork~=${value}-${axis}]{overscroll-behavior-${axis}:${value}}`,
  ),
);

const RULES = {
  inherited: INHERITED_RULES.cssText,
  marks: MARK_RULES.cssText + OVERSCROLL_RULES.join(''),
};

interface Adoption {
  sheet: CSSStyleSheet;
  users: number;
}

const state = shared('marks', () => ({
  adoptions: new WeakMap<Root, Partial<Record<keyof typeof RULES, Adoption>>>(),
  marks: new WeakMap<Element, Map<object, string>>(),
}));

/** Later layers win and adopted sheets come last, so ours goes inside the author's first. */
function lowestLayer(root: Root): string {
  for (const sheet of [...root.styleSheets, ...root.adoptedStyleSheets]) {
    try {
      for (const rule of sheet.cssRules) {
        const { nameList, layerName, name } = rule as CSSLayerStatementRule &
          CSSImportRule &
          CSSLayerBlockRule;
        const layer =
          nameList?.[0] ?? layerName ?? (rule.constructor.name.includes('Layer') && name);
        if (layer) return layer.endsWith('scrollwork') ? layer : `${layer}.scrollwork`;
      }
    } catch {
      // A sheet from another origin cannot be read.
    }
  }
  return 'scrollwork';
}

/** Adds rules to a document or shadow root, below all of the author's. Returns the undo. */
export function adoptRules(root: Root, name: keyof typeof RULES): () => void {
  const adoptions = state.adoptions.get(root) ?? {};
  state.adoptions.set(root, adoptions);
  const view = (root as Document).defaultView ?? windowOf(root);
  const adoption = (adoptions[name] ??= { sheet: new view.CSSStyleSheet(), users: 0 });
  const { sheet } = adoption;
  adoption.users++;
  if (!root.adoptedStyleSheets.includes(sheet)) {
    sheet.replaceSync(`@layer ${lowestLayer(root)}{${RULES[name]}}`);
    root.adoptedStyleSheets.push(sheet);
  }
  return () => {
    if (--adoption.users) return;
    delete adoptions[name];
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
  };
}

/** The element whose styles are the scroller's: for the page, that is the root. */
export const styledBoxOf = (scroller: Element): Element =>
  scroller === pageOf(scroller) ? scroller.ownerDocument.documentElement : scroller;

/** The element whose `overflow` is the scroller's: the page may take it from the body. */
export function overflowBoxOf(scroller: Element): Element {
  const box = styledBoxOf(scroller);
  const { body, documentElement } = scroller.ownerDocument;
  return box === documentElement && body && styleOf(box).overflow === 'visible' ? body : box;
}

/** One owner's words in an element's `data-scrollwork` attribute, and the rules they need. */
export class Marks {
  #element: Element;
  #release?: () => void;

  constructor(element: Element) {
    this.#element = element;
  }

  /** Replaces this owner's words. With none, nothing of it is left. */
  set(...words: (string | false | undefined)[]): void {
    const element = this.#element;
    const own = words.filter(Boolean).join(' ');
    const owners = state.marks.get(element) ?? new Map<object, string>();
    state.marks.set(element, owners);
    if (own) {
      owners.set(this, own);
      if (element.isConnected) this.#release ??= adoptRules(element.getRootNode() as Root, 'marks');
    } else {
      owners.delete(this);
      this.#release?.();
      this.#release = undefined;
    }
    const all = [...owners.values()].join(' ');
    if (!all) element.removeAttribute('data-scrollwork');
    else if (all !== element.getAttribute('data-scrollwork')) {
      element.setAttribute('data-scrollwork', all);
    }
  }
}
