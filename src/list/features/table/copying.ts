import { listen } from '../../../core/element/events.js';
import { elementsOf, isEditable } from '../../../core/page/dom.js';
import { warn } from '../../../core/element/report.js';
import type { ListFeature } from '../../dom/list-handle.js';
import { MISSING } from '../../model/item-source.js';
import type { BasicContext } from '../context.js';
import { copyAsCells } from './clipboard.js';
import type { TableRows } from './table-rows.js';

const MAX_COPIED = 100_000;

const sayPartlyCopied = (host: Element, count: number, total: number): void =>
  void import('../../dom/copy-notice.js').then(
    ({ showCopyNotice }) => showCopyNotice(host, count, total),
    () => warn(host, `only ${count} of the selected rows are copied.`),
  );

/** The part of a node's text that lies in the range. */
function textWithin(range: Range, node: HTMLElement): string {
  const part = node.ownerDocument.createRange();
  part.selectNodeContents(node);
  const cutsStart = node.contains(range.startContainer);
  const cutsEnd = node.contains(range.endContainer);
  if (cutsStart) part.setStart(range.startContainer, range.startOffset);
  if (cutsEnd) part.setEnd(range.endContainer, range.endOffset);
  return (
    cutsStart || cutsEnd || !node.firstElementChild ? part.toString() : node.innerText
  ).trim();
}

/** What is selected of a table copies as lines of tab-separated cells, which a spreadsheet takes. */
export function copying({
  host,
  list,
  rows,
}: BasicContext<HTMLElement> & { rows: TableRows }): ListFeature {
  /** After Ctrl+A, the selection may end within the table, since that has only some of its rows in the page. */
  let isAll = false;
  function onInput(event: KeyboardEvent): void {
    const isCommand = event.ctrlKey || event.metaKey;
    if (event.type === 'pointerdown') isAll &&= (event as unknown as PointerEvent).button > 0;
    else if (isCommand && /^a$/i.test(event.key)) isAll = !isEditable(elementsOf(event)[0]);
    else if (event.shiftKey) isAll = false;
  }

  function selectedLines(range: Range): string[][] {
    const { source, shape } = list.layout.content;
    const { columns } = rows.cells;
    const lines = new Map(
      list.mounted.flatMap((row) => (row.level ? [] : [[row.place, rows.lineOf(row)] as const])),
    );
    const cells = [...lines].flatMap(([place, line]) =>
      [...(line?.children ?? [])].flatMap((cell, at) => {
        const isIn = Number.isInteger(place) && at < columns.length && range.intersectsNode(cell);
        return isIn ? { place, at, text: textWithin(range, cell as HTMLElement) } : [];
      }),
    );
    // A selection that only touches a cell has none of it.
    const [first, last] = [cells.find(({ text }) => text), cells.findLast(({ text }) => text)];
    if (!first || !last) return [];
    const [fromHead, toEnd] = [range.startContainer, range.endContainer].map(
      (node, at) =>
        (isAll || !host.contains(node)) && !shape.order[at ? 'endlessAfter' : 'endlessBefore'],
    );
    const start = fromHead ? shape.order.min : first.place;
    const end = toEnd ? shape.order.max : last.place + 1;
    if (end - start > MAX_COPIED) warn(host, `only ${MAX_COPIED} of the selected rows are copied.`);

    const shown = new Map(cells.map(({ place, at, text }) => [`${place} ${at}`, text]));
    const result = fromHead ? [columns.map(({ label }) => label)] : [];
    let isLacking = false;
    for (let place = start; place < Math.min(end, start + MAX_COPIED); place++) {
      const index = shape.order.indexAt(place);
      const item = source.itemAt(index);
      isLacking ||= item === MISSING;
      if (item === MISSING || shape.order.hides(index)) continue;
      // Rows between the ends of a long selection are not mounted.
      const texts = columns.map((_, at) =>
        lines.get(place) && !columns[at].hideBelow
          ? (shown.get(`${place} ${at}`) ?? '')
          : rows.cells.textAt(at, item, index).trim(),
      );
      const isOnly = end - start === 1 && !fromHead;
      result.push(isOnly ? texts.slice(first.at, last.at + 1) : texts);
    }
    if (isLacking || end - start > MAX_COPIED || (toEnd && source.growth))
      sayPartlyCopied(
        host,
        result.length - Number(fromHead),
        toEnd && source.growth ? NaN : end - start,
      );
    return result;
  }

  return {
    connect(signal) {
      copyAsCells(host, selectedLines, signal);
      listen(host.ownerDocument, 'keydown pointerdown', onInput, signal, { capture: true });
    },
  };
}
