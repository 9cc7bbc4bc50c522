import { emit } from '../../core/element/events.js';
import { describe } from '../../core/element/report.js';
import { decode, parseItems } from './read-json.js';

/** Browsers cannot hold a string of much more than twice this. */
const MAX_MEGABYTES = 256;

/** JSON-LD is for search engines. */
const DATA_SCRIPT = 'script[type*="json" i]:not([type*="ld+json" i])';

export type LoadState = 'idle' | 'loading' | 'error';

interface Host extends HTMLElement {
  src?: string;
  itemsPath?: string;
}

async function fetchItems(
  url: URL,
  path: string | undefined,
  init: RequestInit,
): Promise<unknown[]> {
  const response = await fetch(url, init);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);

  let received = 0;
  let refusal: Error | undefined;
  const check = (bytes: number): void => {
    if (bytes > MAX_MEGABYTES * 2 ** 20)
      throw (refusal = new Error(`it is over ${MAX_MEGABYTES} MB`));
  };
  check(Number(response.headers.get('content-length')));
  const counted = response.body?.pipeThrough(
    new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, stream) {
        check((received += chunk.length));
        stream.enqueue(chunk);
      },
    }),
  );
  // A failed stream rejects with the browser's own words.
  const bytes = await new Response(counted)
    .arrayBuffer()
    .catch((error) => Promise.reject(refusal ?? error));
  const type = response.headers.get('content-type') ?? '';
  const isLines = /ndjson|jsonl/i.test(`${type} ${url.pathname}`);
  return parseItems(decode(new Uint8Array(bytes), type), path, isLines);
}

/** Gets a list's items from its `src` or from a JSON script inside it. The newest request wins. */
export class JsonLoader {
  state: LoadState = 'idle';

  #host: Host;
  #changed: (items?: unknown[]) => void;
  #request?: AbortController;
  #inline?: string;

  /** `changed` is called with new items, or with none when only the state has changed. */
  constructor(host: Host, changed: (items?: unknown[]) => void) {
    this.#host = host;
    this.#changed = changed;
  }

  cancel(): void {
    this.#request?.abort();
    this.state = 'idle';
  }

  /** Resolves to whether these items were loaded. */
  load(cache: RequestCache = 'default'): Promise<boolean> {
    const { src, itemsPath, baseURI } = this.#host;
    this.cancel();
    if (!src) return Promise.resolve(false);
    const request = (this.#request = new AbortController());
    const { signal } = request;
    this.state = 'loading';
    this.#changed();
    const load = async (): Promise<unknown[]> =>
      fetchItems(new URL(src, baseURI), itemsPath, { signal, cache });
    return load().then(
      (items) => !signal.aborted && this.#loaded(items),
      (error) => !signal.aborted && this.#failed(describe(src), error),
    );
  }

  /** Reads the JSON script, if there is one and it has changed. */
  readInline(): void {
    const { src, itemsPath, ownerDocument, children } = this.#host;
    const script = [...children].find((child) => child.matches(DATA_SCRIPT));
    const version = script && `${itemsPath} ${script.textContent}`;
    if (src || !script || version === this.#inline) return;
    try {
      const isLines = script.matches('[type*="ndjson" i], [type*="jsonl" i]');
      this.#loaded(parseItems(script.textContent!, itemsPath, isLines));
    } catch (error) {
      // The rest of the script may still be on its way.
      if (ownerDocument.readyState === 'loading') return void (this.state = 'loading');
      this.#failed('the JSON script', error);
    }
    this.#inline = version;
  }

  #loaded(items: unknown[]): true {
    this.cancel();
    this.#changed(items);
    emit(this.#host, 'items-load', { items });
    return true;
  }

  #failed(what: string, cause: unknown): false {
    const error = new Error(`Could not load ${what}: ${describe(cause)}.`, { cause });
    this.cancel();
    this.state = 'error';
    this.#changed();
    console.warn(`<${this.#host.localName}>: ${error.message}`);
    emit(this.#host, 'scrollwork-error', { error, source: 'src' });
    return false;
  }
}
