import { shared } from '../core/page/shared.js';
import { Overrides } from '../core/page/overrides.js';
import { adoptRules } from './rules.js';

// A released copy of the script on the same page reads this too, so it keeps its shape.
const marks = shared('marks', () => new WeakMap<Element, Map<object, string>>());
const attributes = shared('mark-attributes', () => new WeakMap<Element, Overrides>());

/** One owner's words in an element's `data-scrollwork` attribute, and the rules they need. */
export class Marks {
  #element: Element;
  #release?: () => void;

  /** The words go when `signal` aborts. */
  constructor(element: Element, signal: AbortSignal) {
    this.#element = element;
    signal.addEventListener('abort', () => this.set());
  }

  /** Replaces this owner's words. With none, nothing of it is left. */
  set(...words: (string | false | undefined)[]): void {
    const element = this.#element;
    const own = words.filter(Boolean).join(' ');
    const owners = marks.get(element) ?? new Map<object, string>();
    const attribute = attributes.get(element) ?? new Overrides(element);
    marks.set(element, owners);
    attributes.set(element, attribute);
    if (own) {
      owners.set(this, own);
      if (element.isConnected)
        this.#release ??= adoptRules(element.getRootNode() as Document, 'marks');
    } else {
      owners.delete(this);
      this.#release?.();
      this.#release = undefined;
    }
    attribute.set({ 'data-scrollwork': [...owners.values()].join(' ') || undefined });
  }
}
