// The classic script that fetches the code of the tags that a page has, now or later.
import { earlyRequests } from '../core/page/early-requests.js';
import { shared } from '../core/page/shared.js';
import { watchTags } from './watch-tags.js';

/** From the build: the files in `chunks/`, and those that each tag needs, imports first, counted in characters from `0`. */
declare const CHUNKS: string;
declare const HASH: string;
declare const NEEDS: Record<string, string>;
declare const READERS: string;

const files = CHUNKS.split(' ');
const address = (document.currentScript as HTMLScriptElement | null)?.src;
/** Whether each tag's code came. Another copy of the loader must not fetch it again. */
const loads = shared('loads', () => new Map<string, Promise<boolean>>());
const reported = new Set<string>();

/** A list whose first request is for its `src` as it stands. */
const PLAIN_SOURCE =
  '[src]:not([src=""],[offset-param],[page-param],[defer-hydration],[sort-param],:is([search-param],[sort-param]) *)';

/** The data and its reader then come along with the list's code, and not a round trip after it. */
function requestData(list: Element): void {
  const url = list.getAttribute('src')!;
  // After the requests for code, which a large file would otherwise hold up.
  const response = new Promise((resolve) => setTimeout(resolve, 20))
    .then(() => fetch(url, { priority: 'low' }))
    .catch(() => {});
  earlyRequests().set(list, { url, response });
  import(urlOf(READERS)).catch(() => {});
}

const urlOf = (key: string): string =>
  new URL(`chunks/${files[key.charCodeAt(0) - 48]}-${HASH}.js`, address).href;

async function load(tag: string): Promise<boolean> {
  const urls = [...NEEDS[tag]].map(urlOf);
  // All at once: the browser would learn of a chunk's imports only when that has arrived.
  const results = await Promise.allSettled(urls.map((url) => import(url)));
  // A chunk fails with what it imports, so the first failure is the cause.
  const at = results.findIndex(({ status }) => status === 'rejected');
  const url = urls[at];
  if (url && !reported.has(url)) {
    reported.add(url);
    console.error(
      `Scrollwork could not load ${url} for <${tag}>. Is it there, and allowed by CORS and the Content-Security-Policy?`,
      (results[at] as PromiseRejectedResult).reason,
    );
  }
  return !url;
}

if (address) {
  watchTags(async (element) => {
    const tag = element.localName;
    if (!NEEDS[tag]) return;
    if (!loads.has(tag)) loads.set(tag, load(tag));
    if (/^sticky-inf/.test(tag) && element.matches(PLAIN_SOURCE) && !earlyRequests().has(element))
      requestData(element);
    // The stylesheet then stops hiding what only the script could show.
    if (!(await loads.get(tag))) element.toggleAttribute('data-load-failed', true);
  });
} else {
  console.error('Scrollwork: load loader.js with <script src>, not inline or as a module.');
}
