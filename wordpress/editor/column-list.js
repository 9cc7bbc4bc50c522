// The panel in which an editor ticks, orders, renames, formats and totals the columns.
import { nameOf, readColumns, writeColumns } from './stored.js';
import {
  __,
  CheckboxControl,
  components,
  h,
  SelectControl,
  sprintf,
  TextControl,
  useState,
} from './wordpress.js';

const { Button, PanelBody, Spinner } = components;

export const optionsOf = (labels) =>
  Object.entries(labels).map(([value, label]) => ({ value, label }));

const FORMATS = optionsOf({
  '': __('As in the data', 'scrollwork'),
  text: __('Plain text', 'scrollwork'),
  link: __('Link', 'scrollwork'),
  number: __('Number', 'scrollwork'),
  integer: __('Whole number', 'scrollwork'),
  percent: __('Percentage', 'scrollwork'),
  currency: __('Currency', 'scrollwork'),
  date: __('Date', 'scrollwork'),
  datetime: __('Date and time', 'scrollwork'),
  time: __('Time', 'scrollwork'),
  month: __('Month', 'scrollwork'),
  year: __('Year', 'scrollwork'),
  relative: __('Time ago', 'scrollwork'),
});

const TOTALS = optionsOf({
  '': __('None', 'scrollwork'),
  sum: __('Sum', 'scrollwork'),
  mean: __('Average', 'scrollwork'),
  min: __('Lowest', 'scrollwork'),
  max: __('Highest', 'scrollwork'),
});

function currencies() {
  const names = new Intl.DisplayNames(undefined, { type: 'currency' });
  return Intl.supportedValuesOf('currency').map((value) => ({
    value,
    label: `${value}: ${names.of(value)}`,
  }));
}

function ColumnSettings({ column, change }) {
  const [format, currency] = String(column.format ?? '').split(':');
  return h(
    'div',
    { className: 'scrollwork-column-settings' },
    h(TextControl, {
      label: __('Heading', 'scrollwork'),
      placeholder: nameOf(column.field),
      value: column.label ?? '',
      onChange: (label) => change({ label }),
    }),
    h(SelectControl, {
      label: __('Format', 'scrollwork'),
      options: FORMATS,
      value: format,
      onChange: (name) => change({ format: name === 'currency' ? 'currency:USD' : name }),
    }),
    currency &&
      h(SelectControl, {
        label: __('Currency', 'scrollwork'),
        options: currencies(),
        value: currency.toUpperCase(),
        onChange: (code) => change({ format: `currency:${code}` }),
      }),
    h(SelectControl, {
      label: __('Total below the rows', 'scrollwork'),
      options: TOTALS,
      value: column.total ?? '',
      onChange: (total) => change({ total }),
    }),
  );
}

function ColumnRow({ column, isMissing, isOnlyOne, change, moveUp, moveDown }) {
  const [isOpen, setOpen] = useState(false);
  const name = nameOf(column.field);
  // A disabled button would lose the focus as its column reaches the end of the list.
  const button = (icon, label, onClick, more) =>
    h(Button, { icon, label: sprintf(label, name), onClick, 'aria-disabled': !onClick, ...more });
  /* translators: %s: a column's name. */
  const missingLabel = sprintf(__('%s (missing)', 'scrollwork'), name);
  return h(
    'li',
    null,
    h(
      'div',
      { className: 'scrollwork-column-row' },
      h(CheckboxControl, {
        label: isMissing ? missingLabel : name,
        checked: !column.hidden,
        disabled: isOnlyOne,
        onChange: (isTicked) => change({ hidden: !isTicked }),
      }),
      /* translators: %s: a column's name. */
      button('arrow-up-alt2', __('Move %s up', 'scrollwork'), moveUp),
      /* translators: %s: a column's name. */
      button('arrow-down-alt2', __('Move %s down', 'scrollwork'), moveDown),
      /* translators: %s: a column's name. */
      button('edit', __('Edit %s', 'scrollwork'), () => setOpen(!isOpen), {
        'aria-expanded': isOpen,
      }),
    ),
    isOpen && h(ColumnSettings, { column, change }),
  );
}

export const withChange = (columns, column, changes) =>
  writeColumns(columns.map((each) => (each === column ? { ...each, ...changes } : each)));

export function ColumnList({ attributes, setAttributes, columns, isReading, missing }) {
  const ticked = columns.filter(({ hidden }) => !hidden);
  const swapWith = (at, other) =>
    columns[other] &&
    (() => setAttributes(writeColumns(columns.with(at, columns[other]).with(other, columns[at]))));
  const rows = columns.map((column, at) =>
    h(ColumnRow, {
      // The names that a writer typed by hand may repeat.
      key: `${column.field} ${columns.slice(0, at).filter(({ field }) => field === column.field).length}`,
      column,
      isMissing: missing.includes(nameOf(column.field)),
      isOnlyOne: ticked.length === 1 && !column.hidden,
      change: (changes) => setAttributes(withChange(columns, column, changes)),
      moveUp: swapWith(at, at - 1),
      moveDown: swapWith(at, at + 1),
    }),
  );
  return h(
    PanelBody,
    { title: __('Columns', 'scrollwork') },
    h('ul', { className: 'scrollwork-columns' }, rows),
    isReading && h(Spinner),
    !isReading && !rows.length && h('p', null, __('No columns were found.', 'scrollwork')),
    readColumns(attributes).length > 0 &&
      h(
        Button,
        { variant: 'link', onClick: () => setAttributes(writeColumns([])) },
        __('Reset the columns', 'scrollwork'),
      ),
  );
}
