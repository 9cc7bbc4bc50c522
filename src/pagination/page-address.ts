import { listen } from '../core/element/events.js';
import { warn } from '../core/element/report.js';
import { elementsOf, windowOf } from '../core/page/dom.js';
import { isOfThisOrigin, withoutHash } from './addresses.js';
import type { Page } from './page-trail.js';

/** Tells a copy of the element what the addresses in it are relative to. */
const BASE = 'data-scrollwork-base';

/** Changes the document's address and title, while what is in the document keeps its meaning. */
export class PageAddress {
  #host: Element;
  /** The `<base>` that was added, if the page has none. */
  #base?: HTMLBaseElement;
  #baseUrl = '';
  #forbidden = false;

  constructor(host: Element) {
    this.#host = host;
  }

  get current(): string {
    return withoutHash(this.#host.ownerDocument.URL);
  }

  connect(signal: AbortSignal): void {
    const copied = this.#host.getAttribute(BASE);
    if (isOfThisOrigin(copied)) this.#pin(copied);
    const view = windowOf(this.#host);
    listen(view, 'click', (event) => this.#followFragment(event), signal, { capture: true });
    signal.addEventListener('abort', () => this.#base?.remove());
  }

  /** Returns false if it cannot be done without harm. */
  show({ url, title }: Page): boolean {
    const { document, history, location } = windowOf(this.#host);
    if (this.#forbidden || !this.#pin(document.baseURI)) return false;
    // These go to the document's address, whatever its base.
    for (const form of document.querySelectorAll('form:not([action]), form[action=""]')) {
      form.setAttribute('action', this.current);
    }
    history.replaceState(history.state, '', url + location.hash);
    document.title = title;
    return true;
  }

  /** Lets relative addresses follow the document's again, if that is `foreign` or their own. */
  unpin(foreign: boolean): void {
    if (!foreign && this.#baseUrl !== this.current) return;
    this.#base?.remove();
    this.#host.removeAttribute(BASE);
  }

  #pin(url: string): boolean {
    if (this.#base?.isConnected) return true;
    const document = this.#host.ownerDocument;
    const own = document.querySelector<HTMLBaseElement>('base[href]');
    // It may be relative.
    own?.setAttribute('href', url);
    if (own) return true;

    const base = document.head.appendChild(document.createElement('base'));
    // The only way to learn whether a `base-uri` policy allows the `<base>` is to try it.
    base.href = '/?trial';
    this.#forbidden = !document.baseURI.endsWith('/?trial');
    if (this.#forbidden) {
      base.remove();
      warn(this.#host, "update-url needs a <base>, which this page's base-uri policy forbids.");
      return false;
    }
    this.#base = base;
    this.#host.setAttribute(BASE, (base.href = this.#baseUrl = withoutHash(url)));
    return true;
  }

  /** With the `<base>`, a link to a fragment would leave the page. */
  #followFragment(event: Event): void {
    const base = this.#base;
    const link = elementsOf(event).find(({ localName }) => /^a(rea)?$/.test(localName));
    if (!base || !link?.getAttribute('href')?.startsWith('#')) return;
    base.href = this.current;
    setTimeout(() => (base.href = this.#baseUrl));
  }
}
