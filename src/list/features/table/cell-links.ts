// Shows web and mail addresses as links: with `format="link"`, or in a column that has nothing else.
import { asText, itemFieldReader } from '../../data/fields/field.js';
import { STORE, type QueryInput } from '../../data/steps.js';
import type { ListFeature } from '../../dom/list-handle.js';
import { LIST_PORT, type ListPort } from '../../dom/list-port.js';
import type { Row } from '../../dom/row.js';
import type { Cells } from './cells.js';
import type { Column } from './column.js';
import { cellsIn } from './tool-context.js';

const SAMPLE_ITEMS = 50;
/** Blanks and notes such as n/a are shorter, and say nothing of a column. */
const SHORTEST = 5;

/** Only for these addresses, so that no value can run script. */
function hrefOf(text: string): string | undefined {
  if (/^https?:\/\/\S+$/i.test(text)) return text;
  if (/^www\.\S+$/i.test(text)) return `https://${text}`;
  return /^[\w.+'-]+@[\w-]+\.[\w.-]+$/.test(text) ? `mailto:${text}` : undefined;
}

export function linkCells(element: Element): object {
  const { [LIST_PORT]: list, [STORE]: store } = element as Element & {
    [LIST_PORT]: ListPort;
    [STORE]: QueryInput;
  };

  const hasLinks = ({ field, format, type, template, renderCell }: Column): boolean =>
    !template &&
    !renderCell &&
    (format || type || !field
      ? format === 'link'
      : store.fields.once(`links ${field}`, () => {
          const read = itemFieldReader(field);
          const texts = store.items.slice(0, SAMPLE_ITEMS).map((item) => asText(read(item)).trim());
          const long = texts.filter(({ length }) => length >= SHORTEST);
          return long.length > 0 && long.every(hrefOf);
        }));

  function arranged(rows: readonly Row[]): void {
    const { columns = [] } = (store.content.defaults?.item ?? {}) as Partial<Cells>;
    const linked = columns.flatMap((column, at) => (hasLinks(column) ? at : []));
    for (const row of linked.length ? rows : []) {
      const cells = cellsIn(row);
      for (const text of linked.map((at) => cells[at]?.firstChild)) {
        // A framework's own text node has to stay where it is.
        const isOurs =
          text?.nodeType === Node.TEXT_NODE &&
          (!store.host.controlled || text.parentElement!.closest('[data-auto]'));
        const href = isOurs && hrefOf(text.textContent!.trim());
        if (!href) continue;
        const link = Object.assign(element.ownerDocument.createElement('a'), { href });
        link.dataset.link = '';
        text.replaceWith(link);
        link.append(text);
      }
    }
  }

  arranged(list.layout.rows);
  return { arranged } satisfies ListFeature;
}
