// Marks the searched words in the mounted rows, as `::highlight(scrollwork-match)`. The DOM stays as it is.
import { folded, spellingsOf, termsOf } from '../../data/query/matching.js';
import type { Tool, ToolContext } from './context.js';

const NAME = 'scrollwork-match';

/** The offsets in `text` of what the terms match in any of its spellings. */
function spansIn(text: string, terms: RegExp[], lang: string): [number, number][] {
  return spellingsOf(text, lang).flatMap((spelt, variant) => {
    if (!terms.some((term) => spelt.search(term) >= 0)) return [];
    // Folding changes the length, so each folded letter notes where it has come from.
    let whole = '';
    const [starts, ends]: number[][] = [[], []];
    for (const { 0: letter, index } of text.matchAll(/\s+|.\p{M}*/gu)) {
      const part = /^\s/.test(letter)
        ? ' '
        : variant
          ? spellingsOf(letter, lang).at(-1)!
          : folded(letter);
      whole += part;
      while (starts.length < whole.length) {
        starts.push(index);
        ends.push(index + letter.length);
      }
    }
    return terms.flatMap((term) =>
      [...whole.matchAll(term)].map(({ 0: found, index }): [number, number] => [
        starts[index],
        ends[index + found.length - 1],
      ]),
    );
  });
}

export function highlights({ host, list, store, query, signal }: ToolContext): Tool {
  const { ownerDocument } = host;
  const { CSS, Highlight } = ownerDocument.defaultView!;
  const highlight = CSS.highlights.get(NAME) ?? new Highlight();
  CSS.highlights.set(NAME, highlight);
  let marked = new Map<Text, { text: string; ranges: Range[] }>();
  let search = '';
  let terms: RegExp[] = [];
  let shown: unknown;

  function unmark(old: typeof marked): void {
    for (const { ranges } of old.values()) for (const range of ranges) highlight.delete(range);
    old.clear();
  }

  function rangesIn(node: Text): Range[] {
    return spansIn(node.data, terms, store.fields.dataLang).map(([start, end]) => {
      const range = ownerDocument.createRange();
      range.setStart(node, start);
      range.setEnd(node, end);
      highlight.add(range);
      return range;
    });
  }

  function mark(): void {
    if (query.isBusy) return;
    if (search !== query.value.search) {
      ({ search } = query.value);
      terms = termsOf(search, store.fields.dataLang).map(
        (term) => new RegExp(term, `${term.flags}g`),
      );
      unmark(marked);
    }
    const old = marked;
    marked = new Map();
    for (const { element } of terms.length ? list.mounted : []) {
      const walker = element && ownerDocument.createTreeWalker(element, NodeFilter.SHOW_TEXT);
      for (let node; (node = walker?.nextNode() as Text | null);) {
        const known = old.get(node);
        // A row that has been moved has lost its ranges.
        const isCurrent = known?.text === node.data && !known.ranges[0]?.collapsed;
        if (isCurrent) old.delete(node);
        marked.set(node, isCurrent ? known : { text: node.data, ranges: rangesIn(node) });
      }
    }
    unmark(old);
  }

  const afterLayout = (): void => {
    if (shown !== (shown = list.layout.rows)) mark();
  };
  list.plugIn({ afterLayout }, signal);
  signal.addEventListener('abort', () => unmark(marked));
  return { update: () => void (shown = undefined) };
}
