import { oneOf, unquote } from '../../../core/element/converters.js';
import { warn } from '../../../core/element/report.js';
import { TOTALS } from '../../data/fields/totals.js';
import { controlsIn } from '../../data/query/controls.js';
import { forgetTotals, totalText } from '../total-texts.js';
import { columnsOf } from './columns.js';
import type { Tool, ToolContext } from './context.js';

const totals = oneOf(TOTALS, { '': 'sum' });

/** `<output data-total="sum" data-field="Amount">`. */
export function totalOutputs({ element, store, query }: ToolContext): Tool {
  let forgotten = query.forgotten;
  return {
    update() {
      if (forgotten !== (forgotten = query.forgotten)) forgetTotals(store);
      for (const output of controlsIn<HTMLElement>(element, '[data-total]')) {
        const total = totals.read(output.dataset.total);
        const field = unquote(output.dataset.field ?? '');
        if (!total || !field) {
          warn(element, `data-total takes ${totals.accepts}, and needs a data-field.`);
          continue;
        }
        const format =
          output.dataset.format ??
          columnsOf(store).find((column) => column.field === field)?.format;
        const text = totalText(store, total, field, format);
        if (text !== undefined && text !== output.textContent) output.textContent = text;
      }
    },
  };
}
