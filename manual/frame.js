// Runs an example in a frame, and passes on what a reader would otherwise need the console for.

/** Wherever an example loads Scrollwork from, it gets the frame's own. */
const withoutLoader = (source) =>
  source.replace(/<script[^>]*scrollwork[^>]*><\/script>|<link[^>]*scrollwork[^>]*>/g, '');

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

/** A new frame for each run: loading another page into an old one would add to the history. */
export function createFrame(source, title, report) {
  return Object.assign(document.createElement('iframe'), {
    title,
    src: new URL('frame.html', import.meta.url),
    // frame.html calls this before anything else runs in it.
    start(view) {
      reportProblems(view, report);
      stayOnPage(view, report);
      return withoutLoader(source);
    },
  });
}
