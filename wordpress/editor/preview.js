// Shows the block as readers get it: the server's markup, run by the tags themselves.
import { __, apiFetch, h, useEffect, useLayoutEffect, useRef, useState } from './wordpress.js';

/** Typing in a setting asks the server only once it pauses. */
const PAUSE_MS = 250;

/** The editor's canvas may be a frame, which needs the scripts for itself. */
export function loadScripts(document, urls) {
  for (const src of urls)
    if (![...document.scripts].some((script) => script.src === src))
      document.head.append(Object.assign(document.createElement('script'), { src, async: false }));
}

/** The server's newest answer: `{ html, source, fileName, problem, scripts, lang }`. It is empty at first. */
export function usePreview(attributes, cells) {
  const [answer, setAnswer] = useState({});
  const isFirst = useRef(true);
  const request = JSON.stringify({ attributes, cells });

  useEffect(() => {
    let isStale = false;
    async function ask() {
      const next = await apiFetch({
        path: '/scrollwork/v1/preview',
        method: 'POST',
        data: JSON.parse(request),
      }).catch((error) => ({
        problem: error.message || __('The table could not be previewed.', 'scrollwork'),
      }));
      if (isStale) return;
      // The list of columns stays while a setting is half typed.
      setAnswer((old) => (old.fileName === next.fileName ? { source: old.source, ...next } : next));
    }
    const timer = setTimeout(ask, isFirst.current ? 0 : PAUSE_MS);
    isFirst.current = false;
    return () => {
      isStale = true;
      clearTimeout(timer);
    };
  }, [request]);
  return answer;
}

/** `onFindings` gets the `missing` columns, or the `failure` to read the file. */
export function LiveTable({ preview: { html, scripts, lang }, onFindings }) {
  const ref = useRef();

  useLayoutEffect(() => {
    const box = ref.current;
    const stop = new AbortController();
    const on = (type, listener) =>
      box.addEventListener(type, listener, { capture: true, signal: stop.signal });
    on('scrollwork-missing', ({ detail }) => onFindings({ missing: detail }));
    on('scrollwork-error', ({ detail }) => onFindings({ failure: detail.error.message }));
    // A link in a cell would lead away from the editor.
    on('click', (event) => event.target.closest('a') && event.preventDefault());

    // The blocks below stay where they are until the new rows are there.
    box.style.minHeight = `${box.offsetHeight}px`;
    for (const type of ['scrollwork-missing', 'items-load', 'scrollwork-error'])
      on(type, () => (box.style.minHeight = ''));
    box.innerHTML = html;
    loadScripts(box.ownerDocument, scripts);
    return () => {
      stop.abort();
      onFindings({});
    };
  }, [html]);

  return h('div', { ref, lang, className: 'scrollwork-preview' });
}
