import { css } from 'lit';
import { adoptSheet, dropSheet } from '../core/page/adopt-sheet.js';
import { shared } from '../core/page/shared.js';

type Root = Document | ShadowRoot;

/** Neither property is inherited, so each element reads its value from a custom property, which is. */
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

const adopted = shared(
  'rules',
  () => new WeakMap<Root, Partial<Record<keyof typeof RULES, Adoption>>>(),
);

/** Later layers win and adopted sheets come last, so nest our layer inside the author's first layer. */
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
  const adoptions = adopted.get(root) ?? {};
  adopted.set(root, adoptions);
  const adopt = (): CSSStyleSheet =>
    adoptSheet(root, `@layer ${lowestLayer(root)}{${RULES[name]}}`);
  const adoption = (adoptions[name] ??= { sheet: adopt(), users: 0 });
  adoption.users++;
  // The page may have replaced all of the root's sheets.
  if (!root.adoptedStyleSheets.includes(adoption.sheet)) adoption.sheet = adopt();
  return () => {
    if (--adoption.users) return;
    delete adoptions[name];
    dropSheet(root, adoption.sheet);
  };
}
