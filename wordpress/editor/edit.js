// The block in the editor: a place to pick a file, and then its table.
import { useDataFields } from './data-fields.js';
import { LiveTable, usePreview } from './preview.js';
import { Settings } from './settings.js';
import { NAME, VERSION, withoutNames } from './stored.js';
import {
  __,
  _n,
  blockEditor,
  blocks,
  components,
  data,
  Fragment,
  h,
  sprintf,
  useState,
} from './wordpress.js';

const { BlockControls, InspectorControls, MediaPlaceholder, MediaReplaceFlow } = blockEditor;
const { Notice, Spinner, ToolbarButton } = components;

const FILES = {
  accept: '.csv,.tsv,.xlsx,.json,.jsonl',
  allowedTypes: [
    'text/csv',
    'text/tab-separated-values',
    'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
    'application/json',
    'application/x-ndjson',
    // What Windows calls a CSV file where Excel is installed.
    'application/vnd.ms-excel',
  ],
};

const errorNotice = (text) => text && h(Notice, { status: 'error', isDismissible: false }, text);

function missingNotice(missing, { attributes, setAttributes }) {
  /* translators: %s: the names of one or more columns. */
  const text = _n(
    'The data has no column %s. Readers see the table without it.',
    'The data has no columns %s. Readers see the table without them.',
    missing.length,
    'scrollwork',
  );
  const remove = {
    label: __('Remove from the settings', 'scrollwork'),
    onClick: () => setAttributes(withoutNames(attributes, missing)),
  };
  return h(
    Notice,
    { status: 'warning', isDismissible: false, actions: [remove] },
    sprintf(text, missing.map((name) => `"${name}"`).join(', ')),
  );
}

/** The table of a file, or of the `cells` of the post, with its settings. */
function Table({ attributes, setAttributes, isSelected, cells }) {
  const preview = usePreview(attributes, cells);
  const fields = useDataFields(preview, isSelected);
  const [{ missing = [], failure }, setFindings] = useState({});
  const { html, problem, fileName } = preview;
  const isReading = !fields && !problem;
  return h(
    Fragment,
    null,
    h(
      InspectorControls,
      null,
      h(Settings, { attributes, setAttributes, fields, isReading, missing, fileName }),
    ),
    errorNotice(problem ?? failure),
    missing.length > 0 && missingNotice(missing, { attributes, setAttributes }),
    html ? h(LiveTable, { preview, onFindings: setFindings }) : !problem && h(Spinner),
  );
}

function FileTable(props) {
  const { attributes, setAttributes } = props;
  const [refusal, setRefusal] = useState();
  const picker = {
    ...FILES,
    onError: setRefusal,
    // An upload calls this twice, at first with no ID.
    onSelect(media) {
      if (media?.id) setAttributes({ version: VERSION, file: media.id });
      setRefusal();
    },
  };
  const notices = errorNotice(refusal);

  if (!attributes.file) {
    const { title, icon } = blocks.getBlockType(NAME);
    const instructions = __(
      'Upload a CSV or Excel file, or pick one from the library. The whole file becomes public, including every sheet of a workbook.',
      'scrollwork',
    );
    return h(MediaPlaceholder, {
      ...picker,
      icon: icon.src,
      labels: { title, instructions },
      notices,
    });
  }
  return h(
    Fragment,
    null,
    h(
      BlockControls,
      { group: 'other' },
      h(MediaReplaceFlow, { ...picker, mediaId: attributes.file }),
    ),
    notices,
    h(Table, props),
  );
}

/** While the Table block within is selected, it shows in place of the preview. */
function CellsTable({ inner, ...props }) {
  const { clientId } = props;
  const { selectBlock } = data.useDispatch(blockEditor.store);
  const isEditing = data.useSelect(
    (select) => select(blockEditor.store).hasSelectedInnerBlock(clientId),
    [clientId],
  );
  const innerProps = blockEditor.useInnerBlocksProps(
    { hidden: !isEditing },
    { templateLock: 'all' },
  );
  const editCells = h(
    ToolbarButton,
    { onClick: () => selectBlock(inner.clientId) },
    __('Edit cells', 'scrollwork'),
  );
  const showTable = h(
    components.Button,
    { variant: 'secondary', onClick: () => selectBlock(clientId) },
    __('Done editing cells', 'scrollwork'),
  );
  return h(
    Fragment,
    null,
    h(BlockControls, { group: 'other' }, editCells),
    h('div', innerProps),
    isEditing ? showTable : h(Table, { ...props, cells: blocks.getBlockContent(inner) }),
  );
}

export function Edit(props) {
  const { clientId, attributes } = props;
  const inner = data.useSelect(
    (select) => select(blockEditor.store).getBlocks(clientId)[0],
    [clientId],
  );
  return h(
    'div',
    blockEditor.useBlockProps(),
    inner && !attributes.file ? h(CellsTable, { ...props, inner }) : h(FileTable, props),
  );
}
