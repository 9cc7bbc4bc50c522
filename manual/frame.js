// Runs an example in a frame, and passes on what a reader would otherwise need the console for.

/** Wherever an example loads Scrollwork from, it gets the frame's own. */
const withoutLoader = (source) =>
  source.replace(/<script[^>]*scrollwork[^>]*><\/script>|<link[^>]*scrollwork[^>]*>/g, '');

/** The example as a page of its own, which gets the script and any data from this site. */
export function wholePage(source) {
  const address = (path) => new URL(path, import.meta.url);
  const body = withoutLoader(source)
    .replace(/<!doctype html>|<meta (charset|name="viewport")[^>]*>/gi, '')
    .trim();
  // A base would also redirect links within the page, so only an example with files gets one.
  const hasFiles = /\s(src|href)="(?!#)/.test(body);
  return [
    '<!doctype html>',
    '<html lang="en">',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    '<title>Scrollwork example</title>',
    "<!-- These addresses lead to the manual's site. Replace them with your own. -->",
    ...(hasFiles ? [`<base href="${address('../demo/')}">`] : []),
    // A classic script also loads from another origin, and in a page opened as a file.
    `<script src="${address('../dist/cdn/scrollwork.iife.js')}" defer></script>`,
    '',
    `${body}\n`,
  ].join('\n');
}

function reportProblems(view, report) {
  for (const method of ['warn', 'error']) {
    const original = view.console[method];
    view.console[method] = (...values) => {
      const text = values.join(' ');
      // `npm start -- --source` would have this under every example.
      if (!text.startsWith('Lit is in dev mode')) report('problem', text);
      original(...values);
    };
  }
  const problem = (error) => report('problem', String(error));
  view.addEventListener('error', ({ error, message }) => problem(error ?? message));
  view.addEventListener('unhandledrejection', ({ reason }) => problem(reason));
}

/** An example's links and forms lead nowhere, so they only say where they would go. */
function stayOnPage(view, report) {
  view.addEventListener('click', (event) => {
    const link = event.target.closest?.('a[href]');
    if (!link || event.defaultPrevented) return;
    event.preventDefault();
    report('note', `This link leads to ${link.getAttribute('href')}`);
  });
  view.addEventListener('submit', (event) => {
    if (event.defaultPrevented || event.target.method === 'dialog') return;
    event.preventDefault();
    const data = new URLSearchParams(new view.FormData(event.target, event.submitter));
    report('note', `This form sends ${String(data) || 'nothing'}`);
  });
}

/**
 * Gives the focus back when the example takes it from `editor`, as an open sheet or `autofocus`
 * does. That happens before the next key arrives. A press in the frame still moves the focus there.
 */
function leaveFocusIn(editor, view) {
  const page = editor.ownerDocument;
  const gone = new AbortController();
  const options = { capture: true, signal: gone.signal };
  let isEditing = page.activeElement === editor;
  page.addEventListener('focusin', ({ target }) => (isEditing = target === editor), options);
  for (const area of [page, view]) {
    const onPress = ({ target }) => (isEditing &&= target === editor);
    area.addEventListener('pointerdown', onPress, options);
  }
  const giveBack = () => isEditing && editor.focus({ preventScroll: true });
  view.addEventListener('focus', () => queueMicrotask(giveBack), options);
  view.addEventListener('pagehide', () => gone.abort());
}

/** A new frame for each run: loading another page into an old one would add to the history. */
export function createFrame(source, title, report, editor) {
  return Object.assign(document.createElement('iframe'), {
    title,
    src: new URL('frame.html', import.meta.url),
    // frame.html calls this before anything else runs in it.
    start(view) {
      reportProblems(view, report);
      stayOnPage(view, report);
      if (editor) leaveFocusIn(editor, view);
      return withoutLoader(source);
    },
  });
}
