import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { controlStyles } from '../core/element/control-styles.js';
import { flag, text } from '../core/element/converters.js';
import { childBoxes, windowOf } from '../core/page/dom.js';
import { ScrollworkElement, wrapperStyles } from '../core/element/element.js';
import { emit, listen } from '../core/element/events.js';
import { CHROME, findScroller } from '../core/scroll/find-scroller.js';
import { schedule, type FrameTask } from '../core/page/frame.js';
import { describe, warn } from '../core/element/report.js';
import { ScrollerLink } from '../core/scroll/scroller-link.js';
import { setting } from '../core/element/setting.js';
import { SizeWatcher } from '../core/page/size-watcher.js';
import { watchCommands } from './commands.js';
import { showDialog, watchKeys } from './sheet-dialog.js';
import { watchGrips } from './sheet-grips.js';
import { SheetMotion } from './sheet-motion.js';
import { watchBodyTouches } from './sheet-touch.js';
import { watchWheel } from './sheet-wheel.js';
import { snapPoint, snapPoints, type SnapPoint } from './snap-points.js';
import { sheetStyles } from './styles.js';

export interface SheetSnapDetail {
  point: SnapPoint;
  /** In px. */
  height: number;
}

export interface SheetCancelDetail {
  reason: 'escape' | 'backdrop' | 'drag' | 'button';
}

declare global {
  interface HTMLElementTagNameMap {
    'scroll-bottom-sheet': ScrollBottomSheet;
  }
  interface HTMLElementEventMap {
    'sheet-snap': CustomEvent<SheetSnapDetail>;
    'sheet-cancel': CustomEvent<SheetCancelDetail>;
    'sheet-close': CustomEvent<null>;
  }
}

/**
 * A dialog that rises from the bottom, and shares each drag with the content that scrolls in it.
 *
 * @tag scroll-bottom-sheet
 * @fires sheet-snap - It came to rest at another snap point: `{ point, height }`.
 * @fires sheet-cancel - The user is dismissing it: `{ reason }`. Cancel the event to keep it open.
 * @fires sheet-close - It has closed.
 * @fires scroller-change - Its `scroller` is another element now: `{ scroller }`.
 * @slot - The content, or its scroller.
 * @slot header - Stays above the content, drags the sheet and names it.
 * @slot footer - Stays below the content at every snap point.
 * @csspart backdrop - What dims the page.
 * @csspart sheet - The panel.
 * @csspart handle - The grip at the top.
 * @csspart body - The scroller around the content.
 * @cssprop --sheet-fraction - Set on the header, footer, handle and backdrop: the share of the available height that shows.
 * @cssprop [--sheet-background=--scroll-background] - The panel's background.
 * @cssprop [--sheet-backdrop=#0007] - The backdrop's background.
 * @cssprop [--sheet-radius=16px] - The radius of the top corners.
 * @cssprop [--sheet-max-width=640px] - The panel's greatest width.
 */
export class ScrollBottomSheet extends ScrollworkElement {
  static override tag = 'scroll-bottom-sheet';
  static override styles = [wrapperStyles, controlStyles, sheetStyles];

  /** The id of the scroller, if it is not the one that would be found. */
  @setting(text) for: string | undefined = undefined;

  /** Whether it is open. The attribute follows the property. */
  @setting(flag) open: boolean = false;

  /** The heights it rests at: fractions of the available height, px, or `content`. */
  @setting(snapPoints) snapPoints: SnapPoint[] = [0.5, 'content'];

  /** The height it opens at; by default the first snap point. */
  @setting(snapPoint) initialSnap: SnapPoint | undefined = undefined;

  /** Leaves the page usable. */
  @setting(flag) nonModal: boolean = false;

  /** Keeps Escape, the backdrop and drags from closing it. */
  @setting(flag) noDismiss: boolean = false;

  /** The dialog's accessible name; by default the header's text. */
  @setting(text) label: string | undefined = undefined;

  /** The handle's accessible name. */
  @setting(text) handleLabel: string = 'Sheet height';

  /** The text of the close button, which shows when it has the keyboard's focus. */
  @setting(text) closeLabel: string = 'Close';

  #link: ScrollerLink = new ScrollerLink(this, {
    find: () => findScroller(this.renderRoot.querySelector('.body slot') ?? this, true),
  });
  #motion?: SheetMotion;
  /** From opening until it has slid away. */
  #shown?: AbortController;
  #modal = false;
  /** Whether the `open` attribute is as the sheet wrote it, and so says nothing of the server's markup. */
  #reflects = false;
  #requested?: SnapPoint;
  #fit: FrameTask = { write: () => this.#shown && this.#motion!.fit() };

  /** The element that really scrolls the content. */
  get scroller(): Element | null {
    return this.#link.scroller;
  }

  /** Opens it. */
  show(): void {
    this.open = true;
  }

  /** Closes it, with no `sheet-cancel`. */
  close(): void {
    this.open = false;
  }

  /** Moves to a height written as a snap point is, opening first if need be. */
  snapTo(point: SnapPoint | string): void {
    const requested = snapPoint.read(point);
    if (!requested) {
      throw new TypeError(`snapTo takes ${snapPoint.accepts}; it got ${describe(point)}.`);
    }
    this.#requested = requested;
    this.open = true;
    this.requestUpdate();
  }

  /** @internal */
  protected override connected(signal: AbortSignal): void {
    super.connected(signal);
    watchCommands(this, (command) => this.#run(command), signal);
    const onMorph = (event: CustomEvent<{ attributeName: string }>): void => {
      const isOurs = event.target === this && event.detail.attributeName === 'open';
      if (isOurs && this.#reflects) event.preventDefault();
    };
    listen(this, 'turbo:before-morph-attribute', onMorph, signal, { passive: false });
    this.requestUpdate();
  }

  /** @internal */
  protected override disconnected(): void {
    super.disconnected();
    if (this.#shown && !this.open) this.#closed();
    else this.#shown?.abort();
  }

  protected override render(): TemplateResult {
    return html`<dialog
      aria-label=${this.label ?? nothing}
      aria-labelledby=${this.label ? nothing : 'header'}
    >
      <div class="backdrop" part="backdrop" @click=${() => this.#dismiss('backdrop')}></div>
      <div class="sheet" part="sheet">
        <div
          class="handle"
          part="handle"
          role="slider"
          tabindex="0"
          aria-orientation="vertical"
          aria-label=${this.handleLabel}
        ></div>
        <div class="header" id="header"><slot name="header"></slot></div>
        <div class="body" part="body">
          <slot></slot>
          <div class="end"></div>
        </div>
        <div class="footer"><slot name="footer"></slot></div>
        <button class="unseen" ?hidden=${this.noDismiss} @click=${() => this.#dismiss('button')}>
          ${this.closeLabel}
        </button>
        <div class="guard" tabindex="0" ?hidden=${this.nonModal}></div>
      </div>
    </dialog>`;
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('open')) this.#reflects = this.hasAttribute('open') !== this.open;
    this.toggleAttribute('open', this.open);
    const motion = (this.#motion ??= new SheetMotion(this, () => this.#dismiss('drag')));
    if (!this.isConnected) return;
    const requested = this.#requested;
    this.#requested = undefined;
    if (!this.open) {
      if (this.#shown && changed.has('open')) motion.leave(() => this.#closed());
      return;
    }
    const opening = !this.#shown || changed.has('open');
    if (this.#modal === this.nonModal) this.#shown?.abort();
    if (!this.#shown) this.#present(motion);
    if (opening) motion.enter(requested ?? this.initialSnap ?? this.snapPoints[0]);
    else if (requested) motion.goTo(requested);
    else if (changed.has('snapPoints') || changed.has('nonModal')) motion.goToNearest();
  }

  #present(motion: SheetMotion): void {
    const { box } = motion;
    const { signal } = (this.#shown = new AbortController());
    signal.addEventListener('abort', () => {
      this.#shown = undefined;
      box.moveTo(box.height);
    });
    this.#modal = !this.nonModal;
    showDialog(box.dialog, this.#modal, signal);
    this.querySelector<HTMLElement>('[autofocus]')?.focus({ preventScroll: true });
    Reflect.set(box.part('end'), CHROME, true);
    this.#link.invalidate();
    emit(this, 'scroller-change', { scroller: this.scroller! });

    watchGrips(motion, signal);
    watchBodyTouches(motion, signal);
    watchWheel(motion, signal);
    watchKeys(box, () => this.#dismiss('escape'), signal);
    this.#watchSizes([box.dialog, ...box.grips], signal);
  }

  #watchSizes(parts: Element[], signal: AbortSignal): void {
    const view = windowOf(this);
    const slot = this.renderRoot.querySelector('.body slot')!;
    const fit = (): void => schedule(this.#fit);
    const sizes = new SizeWatcher(fit);
    let watched: Element[] = [];
    const watch = (): void => {
      const boxes = new Set([...parts, ...childBoxes(slot)]);
      for (const box of watched) if (!boxes.has(box)) sizes.unobserve(box);
      for (const box of (watched = [...boxes])) sizes.observe(box);
      fit();
    };
    // Changes inside a watched box show in its size; others may bring new boxes.
    const mutations = new MutationObserver((records) => {
      if (records.some(({ target }) => !watched.some((box) => box.contains(target)))) watch();
    });
    mutations.observe(this, { childList: true, characterData: true, subtree: true });
    watch();
    listen(slot, 'slotchange', watch, signal);
    listen(view.visualViewport ?? view, 'resize scroll', fit, signal);
    signal.addEventListener('abort', () => {
      sizes.disconnect();
      mutations.disconnect();
    });
  }

  #run(command: string): void {
    if (/^(show|open)/.test(command)) this.show();
    else if (/^(close|hide)/.test(command)) this.close();
    else if (/^(toggle|$)/.test(command)) this.open = !this.open;
    else if (command === 'request-close') this.#dismiss('button');
    else warn(this, `command cannot be "${command}". It accepts --show, --close, --toggle.`);
  }

  /** Returns whether it closes. */
  #dismiss(reason: SheetCancelDetail['reason']): boolean {
    if (
      this.open &&
      !this.noDismiss &&
      emit(this, 'sheet-cancel', { reason }, { cancelable: true })
    ) {
      this.close();
    }
    return !this.open;
  }

  #closed(): void {
    this.#shown?.abort();
    this.#motion!.box.moveTo(0);
    emit(this, 'sheet-close', null);
  }
}
