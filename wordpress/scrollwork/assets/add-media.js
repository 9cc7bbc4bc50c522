// Has "Add Media" treat a data file as it does a video: embedded, unless the writer asks for a link.
(({ media, i18n }) => {
  const isData = (fileName) => /\.(csv|tsv|jsonl?|xlsx)$/i.test(fileName ?? '');
  const isWorkbook = (fileName) => /\.xlsx$/i.test(fileName ?? '');

  const library = media.controller.Library.prototype;
  const { canEmbed, defaultDisplaySettings } = library;
  library.canEmbed = function (attachment) {
    const isTable = this.id === 'insert' && isData(attachment.get('filename'));
    return isTable || canEmbed.call(this, attachment);
  };
  // A workbook is more often meant as a download, so its table is a choice.
  library.defaultDisplaySettings = function (attachment) {
    const settings = defaultDisplaySettings.call(this, attachment);
    return isWorkbook(attachment.get('filename')) ? { ...settings, link: 'file' } : settings;
  };

  const display = media.view.Settings.AttachmentDisplay.prototype;
  const { render } = display;
  display.render = function (...given) {
    render.apply(this, given);
    const fileName = this.options.attachment?.get('filename');
    if (isData(fileName))
      this.$('option[value=embed]').text(i18n.__('Searchable table', 'scrollwork'));
    if (isWorkbook(fileName)) {
      const note = document.createElement('p');
      note.className = 'description scrollwork-workbook-note';
      note.textContent = i18n.__(
        'The whole workbook is public, including its other sheets and hidden columns.',
        'scrollwork',
      );
      this.el.append(note);
    }
    return this;
  };

  const { send } = media.editor;
  const { attachment: sendAttachment } = send;
  send.attachment = function (settings, file) {
    const isTable = settings.link === 'embed' && isData(file.filename);
    // The request also attaches the file to the post, so it goes out either way.
    const request = sendAttachment.call(this, settings, file);
    return isTable ? request.then(() => `[scrollwork file="${file.id}"]`) : request;
  };
})(window.wp);
