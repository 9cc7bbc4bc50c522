import { listen } from '../../../core/element/events.js';
import { warn } from '../../../core/element/report.js';
import type { ListFeature, ListHandle } from '../../dom/list-handle.js';
import { MISSING } from '../../sources/item-source.js';
import { parseNumber } from '../../sources/values/numbers.js';
import { selectedRange } from '../text-selection.js';
import type { TableRows } from './table-rows.js';

const MAX_COPIED = 100_000;

/** A spreadsheet would work these out, though a signed number is only that. `-A$1` names a cell. */
const startsLikeFormula = (text: string): boolean =>
  /^[=+\-@\uff1d\uff0b\uff0d\uff20]/.test(text) &&
  (/[A-Z]\$/.test(text) || !parseNumber(text, () => '.'));

function encode(text: string): string {
  const safe = startsLikeFormula(text) ? `'${text}` : text;
  return /^"|[\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** The part of a node's text that lies in the range. */
function textWithin(range: Range, node: HTMLElement): string {
  const part = node.ownerDocument.createRange();
  part.selectNodeContents(node);
  const cutsStart = node.contains(range.startContainer);
  const cutsEnd = node.contains(range.endContainer);
  if (cutsStart) part.setStart(range.startContainer, range.startOffset);
  if (cutsEnd) part.setEnd(range.endContainer, range.endOffset);
  return (cutsStart || cutsEnd ? part.toString() : node.innerText).trim();
}

/** Whether the range holds text of the page around the table. */
function reachesOut(range: Range, host: Element): boolean {
  const [before, after] = [range.cloneRange(), range.cloneRange()];
  before.setEndBefore(host);
  after.setStartAfter(host);
  return Boolean(`${before}${after}`.trim());
}

/** A selection within a table copies as lines of tab-separated cells, which a spreadsheet takes. */
export function copying(host: HTMLElement, list: ListHandle, rows: TableRows): ListFeature {
  function selectedLines(range: Range): string[][] {
    const { source, shape } = list.layout.content;
    const { columns } = rows.cells;
    const lines = new Map(
      list.mounted.flatMap((row) => (row.level ? [] : [[row.place, rows.lineOf(row)] as const])),
    );
    const cells = [...lines].flatMap(([place, line]) =>
      [...(line?.children ?? [])].flatMap((cell, at) => {
        const isIn = Number.isInteger(place) && range.intersectsNode(cell);
        return isIn ? { place, at, text: textWithin(range, cell as HTMLElement) } : [];
      }),
    );
    // A selection that only touches a cell has none of it.
    const [first, last] = [cells.find(({ text }) => text), cells.findLast(({ text }) => text)];
    if (!first || !last) return [];
    const [fromHead, toEnd] = [range.startContainer, range.endContainer].map(
      (node, at) => !host.contains(node) && !shape.order[at ? 'endlessAfter' : 'endlessBefore'],
    );
    const start = fromHead ? shape.order.min : first.place;
    const end = toEnd ? shape.order.max : last.place + 1;
    if (end - start > MAX_COPIED) warn(host, `only ${MAX_COPIED} of the selected rows are copied.`);

    const shown = new Map(cells.map(({ place, at, text }) => [`${place} ${at}`, text]));
    const result = fromHead ? [columns.map(({ label }) => label)] : [];
    for (let place = start; place < Math.min(end, start + MAX_COPIED); place++) {
      const index = shape.order.indexAt(place);
      const item = source.itemAt(index);
      if (item === MISSING || shape.order.hides(index)) continue;
      // Rows between the ends of a long selection are not mounted.
      const texts = columns.map((_, at) =>
        lines.get(place)
          ? (shown.get(`${place} ${at}`) ?? '')
          : rows.cells.textAt(at, item, index).trim(),
      );
      const isOnly = end - start === 1 && !fromHead;
      result.push(isOnly ? texts.slice(first.at, last.at + 1) : texts);
    }
    return result;
  }

  function onCopy(event: ClipboardEvent): void {
    const selected = selectedRange(host);
    if (!selected || event.defaultPrevented || !event.clipboardData) return;
    const range = host.ownerDocument.createRange();
    range.setStart(selected.startContainer, selected.startOffset);
    range.setEnd(selected.endContainer, selected.endOffset);
    if (!range.intersectsNode(host) || reachesOut(range, host)) return;
    const lines = selectedLines(range);
    const cells = lines.flat();
    if (cells.length < 2 && !cells.some(startsLikeFormula)) return;
    const text = lines.map((line) => line.map(encode).join('\t')).join('\n');
    event.clipboardData.setData('text/plain', text);
    event.preventDefault();
  }

  return {
    connect: (signal) => listen(host.ownerDocument, 'copy', onCopy, signal, { passive: false }),
  };
}
