import { flag, oneOf, text } from '../core/element/converters.js';
import { flatContains } from '../core/page/dom.js';
import { DEFER, ScrollworkElement } from '../core/element/element.js';
import { ConnectionLayout } from './connection-layout.js';
import { BarGroup } from './bar-group.js';
import { emit, listen } from '../core/element/events.js';
import { describe, warn } from '../core/element/report.js';
import { ScrollerLink } from '../core/scroll/scroller-link.js';
import { setting } from '../core/element/setting.js';
import { uncoverLanding } from '../core/page/uncover-landing.js';
import { dropCopiedOverrides } from '../core/page/overrides.js';
import { SizeWatcher } from '../core/page/size-watcher.js';
import { AppBar } from './app-bar.js';
import { connectionStyles } from './appbar-connection.styles.js';
import { watchBarFocus } from './bar-focus.js';
import { forwardInput } from './forward-input.js';
import { BarStack } from './bar-stack.js';
import type { ScrollPosition } from '../core/scroll/scroll-position.js';
import type { AppBarPosition } from './behavior.js';
import type { BarHost } from './hosts.js';

declare global {
  interface HTMLElementTagNameMap {
    'appbar-connection': AppbarConnection;
  }
}

// Checks members instead of `instanceof`, because each CDN file has its own copy of the class.
const isBar = (value: unknown): value is AppBar => Boolean((value as AppBar | null)?.barState);

/**
 * Shares each scroll between its `<app-bar>` children and the body that follows them.
 *
 * @tag appbar-connection
 * @fires scroller-change - The connection started or stopped being a scroller.
 * @slot - One or more `<app-bar>` elements, then the body.
 * @cssprop --scroll-inset-start - The bars stick this far from the top. On the body it is set to that plus their extent, for the `top` of sticky headers.
 * @cssState scrolls - The connection is itself the scroller.
 */
export class AppbarConnection extends ScrollworkElement {
  static override tag = 'appbar-connection';
  /** @internal */
  static override requires = [AppBar];
  static override styles = connectionStyles;

  /** The `fixedScrollableHeight` of connections created from now on. */
  static defaultFixedScrollableHeight: boolean = false;

  /** The id of the scroller to follow, if it is not the one that would be found. */
  @setting(text) for: string | undefined = undefined;

  /** With `next`, what one bar leaves of a gesture goes to the next; with `stop`, to the content. */
  @setting(oneOf(['next', 'stop'])) propagation: 'next' | 'stop' = 'next';

  /** Whether these bars or an outer connection's move first. `directional` collapses the outer first and opens it last. */
  @setting(oneOf(['directional', 'self-first', 'ancestor-first']))
  nested: 'directional' | 'self-first' | 'ancestor-first' = 'directional';

  /** Gives the body the room that the collapsed bars leave, so that it is never resized. */
  @setting(flag) fixedScrollableHeight: boolean = AppbarConnection.defaultFixedScrollableHeight;

  #layout = new ConnectionLayout(this, () => this.#link.invalidate());
  #group = new BarGroup(this, this.#layout);
  #link: ScrollerLink = new ScrollerLink(this, {
    find: () => this.#layout.findScroller(),
    changed: (position) => this.#follow(position),
    // A tab that CSS alone hides causes no mutation.
    read: ({ vertical }) => {
      if (this.#shown && !vertical.viewport) this.#link.invalidate();
      this.#shown = vertical.viewport > 0;
    },
  });
  #shown = false;
  #insetWatcher = new SizeWatcher(() => this.#link.position?.invalidate());
  #following?: AbortController;
  /** Every scroller that the bars have followed and may come back to. */
  #stacks = new Set<BarStack>();
  #synchronized = new Set<{ source: number | AppBar; target: number | AppBar }>();

  /** The element that really scrolls. */
  get scroller(): Element | null {
    return this.#link.scroller;
  }

  /** The `position` of the bar at this index; null past the end. */
  positionOf(index: number): AppBarPosition | null {
    return this.#bars[index]?.position ?? null;
  }

  /**
   * Makes `target` fire `appbar-change` and get `--appbar-source-expanded` when `source` moves.
   * Each is a bar of this connection or its index. Returns a function that undoes it.
   */
  synchronizeWith(source: number | AppBar, target: number | AppBar): () => void {
    const pair = { source, target };
    for (const bar of [source, target]) {
      const waiting = this.ownerDocument.readyState === 'loading';
      if (!waiting && !this.#bars.some((own) => own === this.#barAt(bar))) {
        warn(
          this,
          `synchronizeWith got ${describe(bar)}, which is not one of its bars or their indices.`,
        );
      }
    }
    this.#synchronized.add(pair);
    this.#link.position?.invalidate();
    return () => {
      this.#synchronized.delete(pair);
      this.#link.position?.invalidate();
    };
  }

  /** @internal */
  sourceOf(bar: BarHost): BarHost | undefined {
    const pair = [...this.#synchronized].findLast(({ target }) => this.#barAt(target) === bar);
    return pair && this.#barAt(pair.source);
  }

  /** @internal */
  findBars(): void {
    if (this.hasAttribute(DEFER)) return;
    const group = this.#group;
    const bars = this.#bars;
    for (const state of group.bars) {
      if (bars.some((bar) => bar === state.host) || isBarOfAnother(state.host)) continue;
      state.scroll = undefined;
      state.host.removeAttribute('slot');
    }
    // Unlike manual assignment, a named slot leaves new content rendered as soon as it is added.
    for (const bar of bars) if (bar.slot !== 'app-bar') bar.slot = 'app-bar';
    group.bars = bars.map((bar) => bar.barState);
    this.#link.position?.invalidate();
  }

  /** @internal */
  protected override connected(signal: AbortSignal): void {
    super.connected(signal);
    dropCopiedOverrides(this);
    const { origin, barSlot, body } = this.#layout;
    if (!body.parentNode) this.renderRoot.append(origin, barSlot, body);
    listen(barSlot, 'slotchange', () => this.findBars(), signal);
    this.#layout.watch(signal);
    this.#insetWatcher.observe(this.#layout.gauge);
    this.findBars();
  }

  /** @internal */
  protected override disconnected(): void {
    super.disconnected();
    this.#insetWatcher.disconnect();
  }

  /** Links before the first frame, in which a list may already be correcting the offset. */
  protected override firstUpdated(): void {
    void this.scroller;
  }

  protected override updated(): void {
    this.#link.position?.invalidate();
  }

  get #bars(): AppBar[] {
    return [...this.children].filter(isBar).filter((bar) => !bar.hasAttribute(DEFER));
  }

  #barAt(bar: number | AppBar): BarHost | undefined {
    return isBar(bar) ? bar : this.#group.bars[bar]?.host;
  }

  #follow(position?: ScrollPosition): void {
    const group = this.#group;
    this.#following?.abort();
    for (const stack of this.#stacks) {
      if (position && flatContains(this, stack.position.scroller)) continue;
      stack.release();
      this.#stacks.delete(stack);
    }
    for (const bar of group.bars) bar.scroll = position;
    if (!position) {
      group.started = false;
      return;
    }

    const { scroller, isPage } = position;
    const { signal } = (this.#following = new AbortController());
    const outside = !isPage && !flatContains(scroller, this);
    const wasScroller = this.toggleState('scrolls', scroller === this);
    this.toggleState('frames', outside && this.#layout.bounded);

    const stack = BarStack.of(position);
    this.#stacks.add(stack);
    // A tab is laid out for a moment as plain content, or the reverse, and its offset is clamped.
    stack.add(group, wasScroller || scroller === this);
    signal.addEventListener('abort', () => stack.remove(group));
    if (location.hash) uncoverLanding(this.#layout.body, position, signal);
    watchBarFocus(group, stack, signal);
    if (outside) forwardInput(this.#layout.barSlot, position, signal);
    if (wasScroller !== (scroller === this)) emit(this, 'scroller-change', { scroller });
  }
}

const isBarOfAnother = (bar: Element): boolean => 'findBars' in (bar.parentElement ?? {});
