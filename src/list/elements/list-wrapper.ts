import type { CSSResultGroup } from 'lit';
import { WrapperElement, wrapperStyles } from '../../core/element/element.js';
import { listen } from '../../core/element/events.js';
import { LIST_PORT } from '../dom/list-port.js';
import type { InfiniteList } from './infinite-list.js';

/** An element that adds to the first list within it, whenever that comes, and until it goes. */
export abstract class ListWrapper extends WrapperElement {
  static override styles: CSSResultGroup = wrapperStyles;

  /** @internal The key that tells the kind of list that it works with. */
  protected readonly listMark: symbol = LIST_PORT;

  #attached?: AbortController;
  #list?: InfiniteList;

  /** @internal Takes on a list, until `signal` aborts. */
  protected abstract attachList(list: InfiniteList, signal: AbortSignal): void;

  /** @internal */
  protected override connected(signal: AbortSignal): void {
    super.connected(signal);
    const later = (): void => this.requestUpdate();
    listen(this, 'list-connect', later, signal);
    listen(this.renderRoot, 'slotchange', later, signal);
    later();
  }

  /** @internal */
  protected override disconnected(): void {
    super.disconnected();
    this.#use(undefined);
  }

  protected override willUpdate(): void {
    this.findList();
  }

  /** @internal */
  protected findList(): void {
    const isList = (element: Element): element is InfiniteList => this.listMark in element;
    this.#use(this.isRunning ? [...this.querySelectorAll('*')].find(isList) : undefined);
  }

  #use(list: InfiniteList | undefined): void {
    if (list === this.#list) return;
    this.#attached?.abort();
    this.#list = list;
    if (!list) return;
    const { signal } = (this.#attached = new AbortController());
    // It may have been moved out from deep within.
    listen(list, 'list-connect', () => this.requestUpdate(), signal);
    this.attachList(list, signal);
  }
}
