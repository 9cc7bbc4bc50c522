import { unquote } from '../../../core/element/converters.js';
import { COLUMN, type Column, type ColumnSettings } from './column.js';

export const columnElementsOf = (host: Element): (HTMLElement & ColumnSettings)[] =>
  [...host.children].filter((child): child is HTMLElement => COLUMN in child);

export function columnOf(element: HTMLElement & ColumnSettings): Column {
  const { field, label, type, format, width, align, pinned, hideBelow, total, lines, renderCell } =
    element;
  const text = [...element.childNodes]
    .map((node) => (/^(template|#comment)$/i.test(node.nodeName) ? '' : node.textContent))
    .join('');
  const [template, labelTemplate] = [':not([data-label])', '[data-label]'].map(
    (kind) => element.querySelector<HTMLTemplateElement>(`:scope > template${kind}`) ?? undefined,
  );
  return {
    ...{
      field,
      type,
      format,
      width,
      align,
      pinned,
      hideBelow,
      total,
      lines,
      renderCell,
      template,
      labelTemplate,
    },
    label: label ?? (text.trim() || field || ''),
    // A dash in front would mean a descending order.
    sort:
      unquote(element.dataset.sort ?? '') ||
      (element.sortable ? field?.replace(/^-/, '$item.-') : undefined),
  };
}
