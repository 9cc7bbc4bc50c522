import { css, LitElement, type CSSResult } from 'lit';
import { windowOf } from '../page/dom.js';

/** For wrappers that only add behaviour, and so leave layout as it was. */
export const wrapperStyles = /* @__PURE__ */ css`
  :host {
    display: contents;
  }
  :host([hidden]) {
    display: none;
  }
`;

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

  /** @internal Attached at once: that fails after a move to a document that lacks the tag. */
  protected readonly internals: ElementInternals = this.attachInternals();

  /** Held, because WebKit's `has` forgets every state once this object has been collected. */
  #states?: CustomStateSet;

  /** @internal Turns `:state(name)` on or off. Returns whether it was on. */
  protected toggleState(name: string, on: boolean): boolean {
    const states = (this.#states ??= this.internals.states);
    const was = states.has(name);
    if (was !== on) states[on ? 'add' : 'delete'](name);
    return was;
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
    root.adoptedStyleSheets = (this.constructor as typeof LitElement).elementStyles.map((style) => {
      const sheet = new (windowOf(this).CSSStyleSheet)();
      sheet.replaceSync((style as CSSResult).cssText);
      return sheet;
    });
  }
}
