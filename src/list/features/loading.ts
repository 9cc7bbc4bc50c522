import type { PropertyValues, ReactiveElement } from 'lit';
import { listen } from '../../core/element/events.js';
import { onReloadRequest } from '../../core/element/reload.js';
import type { ListFeature, ListHandle } from '../dom/list-handle.js';
import { JsonLoader, type LoadState } from '../sources/json-loader.js';

interface Host extends ReactiveElement {
  items?: readonly unknown[];
  src?: string;
  itemsPath?: string;
}

/** Gives a list its `items` from its `src` or from a JSON script inside it. */
export class Loading implements ListFeature {
  #host: Host;
  #list: ListHandle;
  #loader: JsonLoader;
  #loaded?: readonly unknown[];
  #show: (state: LoadState) => void;

  constructor(host: Host, list: ListHandle, show: (state: LoadState) => void) {
    this.#host = host;
    this.#list = list;
    this.#show = show;
    this.#loader = new JsonLoader(host, (items) => {
      if (items) host.items = this.#loaded = items;
      host.requestUpdate();
    });
  }

  get state(): LoadState {
    return this.#loader.state;
  }

  get busy(): boolean {
    return this.state === 'loading';
  }

  /** Whether a list with no items is empty for now, rather than endless. */
  get awaitsItems(): boolean {
    return Boolean(this.#host.src) || this.state !== 'idle';
  }

  reload(): Promise<boolean> {
    return this.#loader.load('no-cache');
  }

  connect(signal: AbortSignal): void {
    const host = this.#host;
    // No observer sees a template's content stream in, nor that a script is complete.
    listen(host.ownerDocument, 'DOMContentLoaded', () => this.#list.readChildren(), signal);
    onReloadRequest(host, () => (host.src ? this.reload() : undefined), signal);
  }

  willUpdate(changed: PropertyValues, childrenChanged: boolean): void {
    const host = this.#host;
    const loader = this.#loader;
    if (changed.has('items') && host.items && host.items !== this.#loaded) loader.cancel();
    if (changed.has('src') || changed.has('itemsPath')) void loader.load();
    if (childrenChanged || changed.has('itemsPath')) {
      loader.readInline();
      for (const script of host.querySelectorAll(':scope > script'))
        this.#list.watch(script, { childList: true, characterData: true, subtree: true });
    }
    if (this.awaitsItems && !this.#list.content.source.items) this.#list.revise();
  }

  updated(): void {
    this.#show(this.state);
  }
}
