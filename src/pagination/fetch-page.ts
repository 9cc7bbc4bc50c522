const REPLACEMENT = '\uFFFD';

// Unlike DOMParser, this decodes as the page declares and needs no Trusted Types policy.
function request(
  url: string,
  signal: AbortSignal,
  fresh: boolean,
  charset?: string,
): Promise<XMLHttpRequest> {
  return new Promise((resolve, reject) => {
    const xhr = new XMLHttpRequest();
    xhr.open('GET', url);
    xhr.responseType = 'document';
    xhr.setRequestHeader('accept', 'text/html, application/xhtml+xml');
    if (fresh) xhr.setRequestHeader('cache-control', 'no-cache');
    if (charset) xhr.overrideMimeType(`text/html; charset=${charset}`);
    xhr.onload = () => resolve(xhr);
    xhr.onerror = xhr.onabort = () =>
      reject(
        new Error(
          `${url} could not be fetched: the network failed, or it redirects to another origin.`,
        ),
      );
    signal.addEventListener('abort', () => xhr.abort());
    xhr.send();
  });
}

/** The encoding that a `content-type` or a `<meta>` names, if there is such an encoding. */
function encodingIn(declaration?: string | null): string | undefined {
  try {
    return new TextDecoder(/charset=["'\s]*([\w-]+)/i.exec(declaration!)![1]).encoding;
  } catch {
    return undefined;
  }
}

/** The page at `url`, parsed but not run, or nothing for a 204. It must be of the same origin as `host`. */
export async function fetchPage(
  url: string,
  host: Document,
  signal: AbortSignal,
  fresh: boolean,
  charset?: string,
): Promise<Document | undefined> {
  const xhr = await request(url, signal, fresh, charset);
  const { status, responseURL, responseXML: page } = xhr;
  if (status >= 400) throw new Error(`${url} answered with status ${status}.`);
  if (new URL(responseURL).origin !== new URL(url).origin) {
    throw new Error(`${url} redirects to another origin.`);
  }
  if (status === 204) return undefined;
  if (!page) throw new Error(`${url} is not an HTML page, or is empty.`);
  if (!page.body?.hasChildNodes()) throw new Error(`${url} is empty.`);
  if (charset || page.characterSet !== 'UTF-8' || !page.body.innerHTML.includes(REPLACEMENT)) {
    return page;
  }

  // It may not be UTF-8 after all: it declares its encoding late, or leaves it to be the site's.
  const declared =
    encodingIn(xhr.getResponseHeader('content-type')) ??
    encodingIn(page.querySelector('meta[charset], meta[content*=charset i]')?.outerHTML);
  const encoding = declared ?? host.characterSet;
  // A <meta> that could be read is not in UTF-16, so HTML takes that name to mean UTF-8.
  if (!/^utf/i.test(encoding)) return fetchPage(url, host, signal, fresh, encoding);
  // A page that says it is UTF-8 is shown as the browser would show it.
  if (declared) return page;
  throw new Error(`${url} is not UTF-8 and declares no known encoding. Give it a <meta charset>.`);
}
