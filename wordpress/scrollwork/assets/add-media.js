// Has "Add Media" treat a data file as it does a video: embedded, unless the writer asks for a link.
(({ media, i18n }) => {
  const isData = (fileName) => /\.(csv|tsv|jsonl?)$/i.test(fileName ?? '');

  const library = media.controller.Library.prototype;
  const { canEmbed } = library;
  library.canEmbed = function (attachment) {
    const isTable = this.id === 'insert' && isData(attachment.get('filename'));
    return isTable || canEmbed.call(this, attachment);
  };

  const display = media.view.Settings.AttachmentDisplay.prototype;
  const { render } = display;
  display.render = function (...given) {
    render.apply(this, given);
    if (isData(this.options.attachment?.get('filename')))
      this.$('option[value=embed]').text(i18n.__('Searchable table', 'scrollwork'));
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
