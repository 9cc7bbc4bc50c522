import { css, LitElement, type CSSResult, type PropertyValues } from 'lit';
import { adoptSheet } from '../page/adopt-sheet.js';

// Each tag's types then know the events that these declare.
export type {} from '../scroll/scroller-link.js';
export type {} from './report.js';

/** For wrappers that only add behaviour, and so leave layout as it was. */
export const wrapperStyles = /* @__PURE__ */ css`
  :host {
    display: contents;
  }
  :host([hidden]) {
    display: none;
  }
`;

/** While it has this attribute, an element leaves the page as the server wrote it. */
export const DEFER = 'defer-hydration';

/** What every Scrollwork element shares. */
export class ScrollworkElement extends LitElement {
  /** The tag that `define()` uses by default. */
  static tag: string;

  /** @internal The elements this one creates, which are defined along with it. */
  static requires: readonly { define(tag?: string, registry?: CustomElementRegistry): void }[] = [];

  /** Registers the element, unless the tag is taken: a script may well be loaded twice. */
  static define(tag: string = this.tag, registry = globalThis.customElements): void {
    if (!registry || registry.get(tag)) return;
    for (const required of this.requires) required.define(undefined, registry);
    // A registry takes each class once, so a second tag needs a subclass.
    registry.define(tag, registry.getName?.(this) ? class extends this {} : this);
  }

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, DEFER];
  }

  /** @internal Whether it is in a document, and not deferred. */
  isRunning = false;

  /** @internal Attached in the constructor, because attaching fails after a move to a document that lacks the tag. */
  protected readonly internals: ElementInternals = this.attachInternals?.() ?? {};

  #connection?: AbortController;

  /** Keep a reference, because WebKit forgets every state once this object is garbage collected. */
  #states?: CustomStateSet;

  /** Shows the children until the first render: a layout without them would lose the scroll position. */
  #standIn?: HTMLSlotElement;

  /** @internal Turns `:state(name)` on or off. Returns whether it was on. */
  protected toggleState(name: string, on: boolean): boolean {
    const states = (this.#states ??= this.internals.states ?? new Set());
    const was = states.has(name);
    if (was !== on) states[on ? 'add' : 'delete'](name);
    return was;
  }

  override connectedCallback(): void {
    // A DOM for unit tests has no states, and no layout. An element stays as it is there.
    if (this.isRunning || this.hasAttribute(DEFER) || !this.internals.states) return;
    this.isRunning = true;
    this.connected((this.#connection = new AbortController()).signal);
  }

  override disconnectedCallback(): void {
    if (!this.isRunning) return;
    this.isRunning = false;
    this.disconnected();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === DEFER && value === null && this.isConnected) this.connectedCallback();
  }

  /** @internal The signal aborts when the element is disconnected. */
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- It is for subclasses.
  protected connected(_signal: AbortSignal): void {
    super.connectedCallback();
    if (!this.hasUpdated && this.render !== (LitElement.prototype as ScrollworkElement).render)
      this.renderRoot.append((this.#standIn ??= this.ownerDocument.createElement('slot')));
  }

  /** @internal */
  protected disconnected(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
  }

  protected override update(changed: PropertyValues): void {
    this.#standIn?.remove();
    super.update(changed);
  }

  /** @internal Style sheets belong to one document, so a move to another needs new ones. */
  adoptedCallback(): void {
    if (this.shadowRoot) this.#adoptStyles(this.shadowRoot);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    if (this.ownerDocument === document) return super.createRenderRoot();
    const root = this.attachShadow((this.constructor as typeof LitElement).shadowRootOptions);
    this.#adoptStyles(root);
    return root;
  }

  #adoptStyles(root: ShadowRoot): void {
    if (!this.ownerDocument.defaultView) return;
    root.adoptedStyleSheets = [];
    for (const style of (this.constructor as typeof LitElement).elementStyles)
      adoptSheet(root, (style as CSSResult).cssText);
  }
}

/** An element that shows its children and nothing else, so it needs no template engine. */
export class WrapperElement extends ScrollworkElement {
  #slot?: HTMLSlotElement;

  protected override render(): unknown {
    return (this.#slot ??= this.ownerDocument.createElement('slot'));
  }
}
