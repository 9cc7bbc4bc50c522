// `<button data-export>` downloads the matches as CSV.
import { unquote } from '../../../core/element/converters.js';
import { listen } from '../../../core/element/events.js';
import { elementsOf } from '../../../core/page/dom.js';
import { slicer } from '../../../core/page/slicer.js';
import { say } from '../../../core/words/say.js';
import { asText, itemFieldReader } from '../../data/fields/field.js';
import { controlsIn } from '../../data/query/controls.js';
import { updateAttribute } from '../../dom/semantics.js';
import { cellText } from '../../data/fields/spreadsheet-text.js';
import { columnsOf } from './columns.js';
import { allMatches, hasAllRows, staysPartial, type Tool, type ToolContext } from './context.js';

/** Some browsers read the file only after their save dialog has closed. */
const KEEP_FILE_MS = 600_000;

/** The cells hold the values and not their formats, which may round them. */
async function csvOf(rows: readonly unknown[], { store }: ToolContext): Promise<Blob> {
  // Where a comma is the decimal mark, Excel expects semicolons.
  const hasCommas = (0.5).toLocaleString(store.fields.dataLang).includes(',');
  const columns = columnsOf(store);
  const readers = columns.map(({ field, textOf }) => (field ? itemFieldReader(field) : textOf!));
  const textOf = (value: unknown): string =>
    typeof value === 'number' && hasCommas ? String(value).replace('.', ',') : asText(value);
  const lineOf = (values: unknown[]): string =>
    `${values.map((value) => cellText(textOf(value), /[",;\t\r\n]/)).join(hasCommas ? ';' : ',')}\r\n`;
  // Without the byte order mark, Excel garbles accents.
  const lines = ['\ufeff', lineOf(columns.map(({ label }) => label))];
  const slice = slicer();
  for (const [index, row] of rows.entries()) {
    lines.push(lineOf(readers.map((read) => read(row, index))));
    if (index % 256 === 0) await slice();
  }
  return new Blob([lines.join('')], { type: 'text/csv;charset=utf-8' });
}

export function downloads(context: ToolContext): Tool {
  const { element, store, signal } = context;
  const buttons = (): HTMLElement[] => controlsIn<HTMLElement>(element, '[data-export]');
  let pressed: HTMLElement | undefined;

  /** A press while the query is being answered waits for the answer. */
  async function download(): Promise<void> {
    const rows = allMatches(store);
    if (!rows || !pressed) return;
    const name = unquote(pressed.dataset.export!) || 'data';
    pressed = undefined;
    const href = URL.createObjectURL(await csvOf(rows, context));
    const download = name.replace(/(\.(csv|tsv|xlsx?|json))?$/i, '.csv');
    Object.assign(element.ownerDocument.createElement('a'), { href, download }).click();
    setTimeout(() => URL.revokeObjectURL(href), KEEP_FILE_MS);
  }

  function onClick(event: Event): void {
    const button = buttons().find((each) => elementsOf(event).includes(each));
    if (!button) return;
    event.preventDefault();
    if (hasAllRows(store)) pressed = button;
    void download();
  }
  listen(element, 'click', onClick, signal, { passive: false });

  return {
    update() {
      for (const button of buttons()) {
        const reason = say(element, 'Not all rows are loaded');
        updateAttribute(button, 'aria-disabled', !hasAllRows(store) || undefined);
        if (staysPartial(store)) button.title ||= reason;
        else if (button.title === reason) button.removeAttribute('title');
      }
      void download();
    },
  };
}
