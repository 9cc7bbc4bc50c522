import { listen } from '../../core/element/events.js';
import { focusedIn } from '../../core/page/dom.js';
import { STORE, type QueryInput } from '../data/steps.js';
import { asText } from '../data/fields/field.js';
import { cellText } from '../data/fields/spreadsheet-text.js';
import { showCopyNotice } from '../dom/copy-notice.js';
import { LIST_PORT, type ListPort } from '../dom/list-port.js';
import { MISSING } from '../model/item-source.js';

const MAX_COPIED = 100_000;
/** Of a list that may be endless or on a server, only this many rows around the view are looked at. */
const MAX_SEARCHED = 1_000_000;

type Host = HTMLElement & { [LIST_PORT]: ListPort; [STORE]?: QueryInput };

interface TableCells {
  columns: unknown[];
  textAt(at: number, item: unknown, index: number): string;
}

/** Ctrl+C copies the selected rows, in the order shown, unless the reader has selected text. */
export function copyRows(
  wrapper: HTMLElement & { selectedCount: number },
  host: Host,
  isSelected: (index: number) => boolean,
  signal: AbortSignal,
): void {
  const list = host[LIST_PORT];
  const content = host[STORE]?.content;
  const { ownerDocument } = host;
  const applies = (): boolean =>
    wrapper.selectedCount > 0 &&
    focusedIn(ownerDocument) === host &&
    !String(ownerDocument.getSelection());

  function cellsOf(item: unknown, index: number): string[] {
    const cells = content?.defaults?.item as TableCells | undefined;
    if (cells) return cells.columns.map((_, at) => cells.textAt(at, item, index));
    return [
      content?.textOf(item, index) ??
        (typeof item === 'object'
          ? Object.values(item ?? {})
              .map(asText)
              .join(' ')
          : asText(item)),
    ];
  }

  function onCopy(event: ClipboardEvent): void {
    if (event.defaultPrevented || !applies()) return;
    // Safari fires `copy` without selected text only after this.
    event.preventDefault();
    if (event.type === 'beforecopy') return;
    const { items, range, itemAt } = list.content.source;
    const near = list.layout.rows[0]?.index ?? 0;
    const start = items ? 0 : Math.max(range.start, near - MAX_SEARCHED / 2);
    const end = items ? range.end : Math.min(range.end, start + MAX_SEARCHED);
    const lines: string[] = [];
    for (
      let index = start;
      index < end && lines.length < Math.min(MAX_COPIED, wrapper.selectedCount);
      index++
    ) {
      const item = itemAt(index);
      if (item !== MISSING && isSelected(index))
        lines.push(
          cellsOf(item, index)
            .map((text) => cellText(text.trim()))
            .join('\t'),
        );
    }
    event.clipboardData?.setData('text/plain', lines.join('\n'));
    if (lines.length < wrapper.selectedCount)
      showCopyNotice(host, lines.length, wrapper.selectedCount);
  }

  listen(ownerDocument, 'copy beforecopy', onCopy, signal, { passive: false, capture: true });
}
