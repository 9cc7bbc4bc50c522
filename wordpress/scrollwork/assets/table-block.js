// The editor's side of the block "Table from a file". Its title and attributes come from the server.
(({ blockEditor, blocks, components, element, i18n, serverSideRender }) => {
  const { BlockControls, InspectorControls, MediaPlaceholder, MediaReplaceFlow } = blockEditor;
  const { Disabled, Notice, PanelBody, Placeholder, TextControl, ToggleControl } = components;
  const { createElement: h, useState } = element;
  const { __ } = i18n;

  const NAME = 'scrollwork/table';
  const VERSION = 1;
  const FILES = {
    accept: '.csv,.tsv,.json,.jsonl',
    allowedTypes: [
      'text/csv',
      'text/tab-separated-values',
      'application/json',
      'application/x-ndjson',
      // What Windows calls a CSV file where Excel is installed.
      'application/vnd.ms-excel',
    ],
  };

  // WordPress filters an Author's attributes as HTML, and would take part of a name for a tag.
  const encode = (text) =>
    text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  const decode = (text) =>
    text.replaceAll('&gt;', '>').replaceAll('&lt;', '<').replaceAll('&amp;', '&');

  function Settings({ attributes, setAttributes }) {
    const textControl = (name, label, help) =>
      h(TextControl, {
        label,
        help,
        value: decode(attributes[name]),
        onChange: (text) => setAttributes({ [name]: encode(text) }),
      });
    return h(
      PanelBody,
      { title: __('Settings', 'scrollwork') },
      textControl(
        'fields',
        __('Columns', 'scrollwork'),
        __('Their names, with commas between. Leave it empty for all.', 'scrollwork'),
      ),
      textControl(
        'groupBy',
        __('Group by', 'scrollwork'),
        __('Neighbouring rows with one value in this column get a header.', 'scrollwork'),
      ),
      textControl(
        'height',
        __('Greatest height', 'scrollwork'),
        __('Such as 400 or 60vh. With auto, the table scrolls with the page.', 'scrollwork'),
      ),
      h(ToggleControl, {
        label: __('Search box', 'scrollwork'),
        checked: attributes.search,
        onChange: (search) => setAttributes({ search }),
      }),
    );
  }

  function Edit({ attributes, setAttributes }) {
    const [refusal, setRefusal] = useState();
    const { title, icon } = blocks.getBlockType(NAME);
    const picker = {
      ...FILES,
      onError: setRefusal,
      // An upload calls this twice, at first with no ID.
      onSelect(media) {
        if (media?.id) setAttributes({ version: VERSION, file: media.id });
        setRefusal();
      },
    };
    const notices = refusal && h(Notice, { status: 'error', isDismissible: false }, refusal);
    const blockProps = blockEditor.useBlockProps();

    if (!attributes.file) {
      const instructions = __('Upload a CSV file, or pick one from the library.', 'scrollwork');
      const labels = { title, instructions };
      return h(
        'div',
        blockProps,
        h(MediaPlaceholder, { ...picker, icon: icon.src, labels, notices }),
      );
    }

    const instructions = __('Use Preview to see the table of this file:', 'scrollwork');
    return h(
      'div',
      blockProps,
      h(
        BlockControls,
        { group: 'other' },
        h(MediaReplaceFlow, { ...picker, mediaId: attributes.file }),
      ),
      h(InspectorControls, null, h(Settings, { attributes, setAttributes })),
      h(
        Placeholder,
        { icon: icon.src, label: title, instructions, notices },
        h(Disabled, null, h(serverSideRender, { block: NAME, attributes })),
      ),
    );
  }

  blocks.registerBlockType(NAME, { edit: Edit, save: () => null });
})(window.wp);
