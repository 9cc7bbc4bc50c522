import { listen } from '../../../core/element/events.js';
import { precedes } from '../../../core/page/dom.js';
import { shared } from '../../../core/page/shared.js';
import { cellText, startsLikeFormula } from '../../data/fields/spreadsheet-text.js';
import { selectedRange } from '../text-selection.js';

type CellReader = (range: Range) => string[][];

/** One selection may run through several tables, and there is one text for all of it. */
const tables = shared('copied-tables', () => new Map<Element, CellReader>());

/** Only a selection tells a range's text as it is rendered, with line breaks and without scripts. */
function renderedTexts(ranges: Range[], whole: Range, selection: Selection): string[] {
  const select = (range: Range, isBackward?: boolean): void => {
    const start = [range.startContainer, range.startOffset] as const;
    const end = [range.endContainer, range.endOffset] as const;
    selection.setBaseAndExtent(...(isBackward ? end : start), ...(isBackward ? start : end));
  };
  const { anchorNode, anchorOffset } = selection;
  const isBackward = anchorNode === whole.endContainer && anchorOffset === whole.endOffset;
  const texts = ranges.map((range) => (select(range), String(selection).trim()));
  select(whole, isBackward);
  return texts;
}

/** The text for the clipboard, unless the browser's own will do. */
function textOf(range: Range, host: Element): string | undefined {
  const selected = [...tables.keys()]
    .filter((table) => range.intersectsNode(table))
    .sort((a, b) => (precedes(a, b) ? -1 : 1))
    .map((table) => ({ table, lines: tables.get(table)!(range) }))
    .filter(({ lines }) => lines.length);
  const cells = selected.flatMap(({ lines }) => lines.flat());
  if (cells.length < 2 && !cells.some(startsLikeFormula)) return undefined;

  const gaps = [range.cloneRange()];
  for (const { table } of selected) {
    const rest = gaps.at(-1)!.cloneRange();
    gaps.at(-1)!.setEndBefore(table);
    rest.setStartAfter(table);
    gaps.push(rest);
  }
  const around = renderedTexts(gaps, range, host.ownerDocument.getSelection()!);
  return around
    .flatMap((text, at) => [
      ...(text && [text]),
      ...(selected[at]?.lines.map((line) => line.map((text) => cellText(text)).join('\t')) ?? []),
    ])
    .join('\n');
}

/** Has a copy take the cells that `read` gives in place of the table's own text, until `signal` aborts. */
export function copyAsCells(host: HTMLElement, read: CellReader, signal: AbortSignal): void {
  function onCopy(event: ClipboardEvent): void {
    const selected = selectedRange(host);
    if (!selected || event.defaultPrevented || !event.clipboardData) return;
    const range = host.ownerDocument.createRange();
    range.setStart(selected.startContainer, selected.startOffset);
    range.setEnd(selected.endContainer, selected.endOffset);
    const text = range.intersectsNode(host) && textOf(range, host);
    if (!text) return;
    event.clipboardData.setData('text/plain', text);
    event.preventDefault();
  }

  tables.set(host, read);
  signal.addEventListener('abort', () => tables.delete(host));
  listen(host.ownerDocument, 'copy', onCopy, signal, { passive: false });
}
