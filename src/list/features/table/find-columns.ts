import { unquote } from '../../../core/element/converters.js';
import { COLUMN, type Column, type ColumnSettings } from './column.js';

export const columnElementsOf = (host: Element): (HTMLElement & ColumnSettings)[] =>
  [...host.children].filter((child): child is HTMLElement => COLUMN in child);

export function columnOf(element: HTMLElement & ColumnSettings): Column {
  const { field, label, type, format, width, align, pinned, sortable, renderCell, dataset } =
    element;
  const text = [...element.childNodes]
    .map((node) => (/^(template|#comment)$/i.test(node.nodeName) ? '' : node.textContent))
    .join('');
  return {
    ...{ field, type, format, width, align, pinned, renderCell },
    label: label ?? (text.trim() || field || ''),
    template: element.querySelector<HTMLTemplateElement>(':scope > template') ?? undefined,
    // A dash in front would mean a descending order.
    sort: unquote(dataset.sort ?? '') || (sortable ? field?.replace(/^-/, '$item.-') : undefined),
  };
}
