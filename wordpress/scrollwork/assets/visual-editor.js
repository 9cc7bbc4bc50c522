// Shows each of Scrollwork's elements as one box in TinyMCE, and gives its markup back as it was.
window.tinymce.PluginManager.add('scrollwork', function (editor) {
  const tags = editor.getParam('scrollwork_tags', '').split(',');
  const hint = decodeURIComponent(editor.getParam('scrollwork_hint', ''));

  const TOKEN =
    /<!--[^]*?-->|<(script|style|textarea)[\s>][^]*?<\/\1\s*>|<(\/?)([a-z][^\s/>]*)(?:[^>=]|=\s*"[^"]*"|=\s*'[^']*'|=(?!\s*["']))*>/gi;
  const BOX = /<div\s[^>]*data-scrollwork-held="(\w+)"[^>]*>[^<]*<\/div>/g;
  const KEY = /scrollwork[\da-f]{24}/g;
  // WordPress marks the Text tab's caret in the text itself, even in the middle of JSON.
  const CARET = /<span\s[^>]*class="mce_SELRES_(?:start|end)"[^>]*>[^<]*<\/span>/g;

  // A box has only a random key. If it had the markup, an Author could write a box with any HTML in
  // it, for an Editor to save unawares.
  const held = new Map();

  function hold(markup) {
    const bytes = [...crypto.getRandomValues(new Uint8Array(12))];
    const key = `scrollwork${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
    held.set(key, markup.replace(CARET, ''));
    return key;
  }

  /** Replaces each outermost element with `standIn(key, tag)`. An unclosed one runs to the end. */
  function replaceElements(html, standIn) {
    let result = '';
    let copied = 0;
    let depth = 0;
    let outer;
    const replaceUpTo = (end) => {
      result += html.slice(copied, outer.start);
      result += standIn(hold(html.slice(outer.start, end)), outer.tag);
      copied = end;
    };
    for (const { 0: token, 2: closes, 3: name, index } of html.matchAll(TOKEN)) {
      const tag = name?.toLowerCase();
      if (!tags.includes(tag)) continue;
      if (!closes && depth++ === 0) outer = { tag, start: index };
      if (closes && depth > 0 && --depth === 0) replaceUpTo(index + token.length);
    }
    if (depth > 0) replaceUpTo(html.length);
    return result + html.slice(copied);
  }

  const box = (key, tag) =>
    `<div contenteditable="false" data-scrollwork-held="${key}">${editor.dom.encode(`<${tag}> ${hint}`)}</div>`;

  const rewrite = (change) => (event) => {
    if (typeof event.content === 'string' && event.format !== 'raw')
      event.content = change(event.content);
  };
  const first = (name, change) => editor.on(name, rewrite(change), true);
  const last = (name, change) => editor.on(name, rewrite(change));

  editor.on('PreInit', () => {
    editor.contentStyles.push(
      '[data-scrollwork-held] { margin: 1em auto; padding: 1em; border: 1px dashed; font: 13px monospace }',
    );
    // By now the other plugins have their listeners, so these can go around them.
    first('BeforeSetContent', (html) => replaceElements(html, box));
    last('GetContent', (html) => html.replace(BOX, (found, key) => held.get(key) ?? found));
    // On saving, WordPress turns paragraphs into blank lines, also within templates and JSON.
    first('SaveContent', (html) => replaceElements(html, (key) => `<p>${key}</p>`));
    last('SaveContent', (html) =>
      html
        .replace(new RegExp(`<p>(${KEY.source})</p>`, 'g'), '$1')
        .replace(KEY, (key) => held.get(key) ?? key),
    );
  });
});
