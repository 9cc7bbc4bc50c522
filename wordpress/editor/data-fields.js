// Learns the data's columns from a hidden table, so that they are named exactly as readers' tables name them.
import { loadScripts } from './preview.js';
import { useEffect, useState } from './wordpress.js';

/** Resolves to the fields, or to none if the data cannot be read or `signal` aborts. */
async function readFields({ source, scripts, lang }, signal) {
  const probe = Object.assign(document.createElement('div'), {
    className: 'scrollwork-probe',
    lang,
    innerHTML: source,
  });
  const table = probe.firstElementChild;
  const hasEnded = new Promise((resolve) => {
    const read = table.hasAttribute('src') ? 'items-load' : 'range-change';
    for (const type of [read, 'scrollwork-error']) table.addEventListener(type, resolve);
    signal.addEventListener('abort', resolve);
  });
  document.body.append(probe);
  loadScripts(document, scripts);
  await hasEnded;
  if (!signal.aborted) await table.layoutComplete;
  const cells =
    table.querySelector('[data-index]')?.querySelectorAll(':scope > [data-field]') ?? [];
  probe.remove();
  return [...cells].map(({ dataset }) => dataset.field);
}

/** The fields of the preview's data, or undefined until they are known. The data is read once it `isWanted`. */
export function useDataFields(preview, isWanted) {
  const [known, setKnown] = useState({});
  const { source, scripts } = preview;
  const needsReading = Boolean(isWanted && source && scripts) && known.source !== source;

  useEffect(() => {
    if (!needsReading) return undefined;
    const stop = new AbortController();
    readFields(preview, stop.signal).then(
      (fields) => stop.signal.aborted || setKnown({ source, fields }),
    );
    return () => stop.abort();
  }, [source, needsReading]);
  return known.source === source ? known.fields : undefined;
}
