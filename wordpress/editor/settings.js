// The block's panels in the editor's sidebar.
import { ColumnList, optionsOf, withChange } from './column-list.js';
import {
  decode,
  encode,
  listColumns,
  nameOf,
  readNames,
  readSort,
  writeColumns,
  writeNames,
  writeSort,
} from './stored.js';
import {
  __,
  CheckboxControl,
  components,
  Fragment,
  h,
  SelectControl,
  TextControl,
  ToggleControl,
} from './wordpress.js';

const { BaseControl, Notice, PanelBody } = components;

const textControl = ({ attributes, setAttributes }, name, label, help) =>
  h(TextControl, {
    label,
    help,
    value: decode(attributes[name]),
    onChange: (text) => setAttributes({ [name]: encode(text) }),
  });

const toggleControl = ({ attributes, setAttributes }, name, label, help) =>
  h(ToggleControl, {
    label,
    help,
    checked: attributes[name],
    onChange: (isOn) => setAttributes({ [name]: isOn }),
  });

/** A stored field is among the choices even if the data lacks it, so that the control shows what is set. */
function fieldControl(fields, { value = '', none = __('None', 'scrollwork'), ...props }) {
  const options = [...new Set(['', ...fields, value])].map((field) => ({
    value: field,
    label: field ? nameOf(field) : none,
  }));
  return h(SelectControl, { ...props, value, options });
}

function FilePanel(props) {
  const { attributes, fileName = '' } = props;
  const isWorkbook = /\.xlsx$/i.test(fileName);
  const hasSheet = isWorkbook || attributes.sheet !== '';
  const hasPath = /\.json$/i.test(fileName) || attributes.itemsPath !== '';
  if (!hasSheet && !hasPath) return null;
  return h(
    PanelBody,
    { title: __('File', 'scrollwork') },
    isWorkbook &&
      h(
        Notice,
        { status: 'warning', isDismissible: false, className: 'scrollwork-workbook-note' },
        __(
          'The whole workbook is public, including its other sheets and hidden columns.',
          'scrollwork',
        ),
      ),
    hasSheet &&
      textControl(
        props,
        'sheet',
        __('Sheet', 'scrollwork'),
        __('Its name or number. Leave it empty for the first.', 'scrollwork'),
      ),
    hasPath &&
      textControl(
        props,
        'itemsPath',
        __('Items path', 'scrollwork'),
        __('Where the rows are within the JSON, as in data.results.', 'scrollwork'),
      ),
  );
}

function OrderPanel(props) {
  const { attributes, setAttributes, fields } = props;
  const sort = readSort(attributes);
  const [outer, inner] = readNames(attributes.groupBy);
  const groupBy = (...levels) => writeNames(levels.filter(Boolean));
  // A name with a comma can group only by itself.
  const canNest = (field) => !field.includes(',');
  return h(
    PanelBody,
    { title: __('Order and groups', 'scrollwork') },
    fieldControl(fields, {
      label: __('Sort by', 'scrollwork'),
      none: __('As in the data', 'scrollwork'),
      value: sort.field,
      onChange: (field) => setAttributes(writeSort(field, sort.descends)),
    }),
    sort.field &&
      h(ToggleControl, {
        label: __('Descending', 'scrollwork'),
        checked: sort.descends,
        onChange: (descends) => setAttributes(writeSort(sort.field, descends)),
      }),
    fieldControl(fields, {
      label: __('Group by', 'scrollwork'),
      value: outer,
      onChange: (field) =>
        setAttributes({
          groupBy: groupBy(field, field && canNest(field) && field !== inner && inner),
          gather: Boolean(field) && (attributes.gather || !outer),
        }),
    }),
    outer &&
      canNest(outer) &&
      fieldControl(
        fields.filter((field) => field !== outer && canNest(field)),
        {
          label: __('Then group by', 'scrollwork'),
          value: inner,
          onChange: (field) => setAttributes({ groupBy: groupBy(outer, field) }),
        },
      ),
    outer &&
      toggleControl(
        props,
        'gather',
        __('Gather each group', 'scrollwork'),
        __('Brings the rows of a group together, so that its header shows once.', 'scrollwork'),
      ),
  );
}

function ReadersPanel(props) {
  const { setAttributes, columns } = props;
  const filters = columns
    // The query takes its filters as a list with commas between.
    .filter(({ field, hidden }) => !hidden && !field.includes(','))
    .map((column) =>
      h(CheckboxControl, {
        key: column.field,
        label: column.label || nameOf(column.field),
        checked: Boolean(column.filter),
        onChange: (filter) => setAttributes(withChange(columns, column, { filter })),
      }),
    );
  return h(
    PanelBody,
    { title: __('Tools for readers', 'scrollwork') },
    toggleControl(props, 'search', __('Search box', 'scrollwork')),
    toggleControl(props, 'download', __('Download button', 'scrollwork')),
    toggleControl(
      props,
      'share',
      __('Shareable link', 'scrollwork'),
      __('The address of the page keeps the search, the filters and the order.', 'scrollwork'),
    ),
    filters.length > 0 &&
      h(
        'fieldset',
        { className: 'scrollwork-filters' },
        h('legend', null, h(BaseControl.VisualLabel, null, __('Filters', 'scrollwork'))),
        filters,
      ),
  );
}

function LookPanel(props) {
  const { attributes, setAttributes, columns, fields } = props;
  return h(
    PanelBody,
    { title: __('Appearance', 'scrollwork') },
    textControl(props, 'caption', __('Caption', 'scrollwork')),
    toggleControl(props, 'stripes', __('Striped rows', 'scrollwork')),
    h(SelectControl, {
      label: __('On a phone', 'scrollwork'),
      help: __('This applies wherever the columns do not fit.', 'scrollwork'),
      options: optionsOf({
        '': __('Scroll sideways', 'scrollwork'),
        stack: __('Show each row as a card', 'scrollwork'),
      }),
      value: attributes.narrow,
      onChange: (narrow) => setAttributes({ narrow }),
    }),
    fieldControl(fields, {
      label: __('Link the first column to', 'scrollwork'),
      help: __('A column that has an address for each row.', 'scrollwork'),
      value: decode(attributes.link),
      // Only a table whose columns are named has a first one to link.
      onChange: (field) => setAttributes({ link: encode(field), ...writeColumns(columns) }),
    }),
    textControl(
      props,
      'height',
      __('Greatest height', 'scrollwork'),
      __('Such as 400 or 60vh. With auto, the table scrolls with the page.', 'scrollwork'),
    ),
  );
}

/** `fields` are the data's. They are undefined while it `isReading`, or if it cannot be read. */
export function Settings({ fields = [], ...given }) {
  const props = { ...given, fields, columns: listColumns(given.attributes, fields) };
  return h(
    Fragment,
    null,
    ...[FilePanel, ColumnList, OrderPanel, ReadersPanel, LookPanel].map((Panel) => h(Panel, props)),
  );
}
