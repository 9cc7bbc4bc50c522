import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { controlStyles } from '../core/element/control-styles.js';
import { watchBodyTouches } from './sheet-touch.js';
import { flag, text } from '../core/element/converters.js';
import { ScrollworkElement, wrapperStyles } from '../core/element/element.js';
import { emit, listen } from '../core/element/events.js';
import { CHROME, findScroller } from '../core/scroll/find-scroller.js';
import { schedule, type FrameTask } from '../core/page/frame.js';
import { describe, warn } from '../core/element/report.js';
import { ScrollerLink } from '../core/scroll/scroller-link.js';
import { sheetStyles } from './styles.js';
import { labelOf } from '../core/words/label.js';
import { setting } from '../core/element/setting.js';
import { followPageBackground } from '../core/page/page-background.js';
import { watchCommands } from './commands.js';
import { watchContent } from './sheet-content.js';
import { watchGrips } from './sheet-grips.js';
import { sheetMotion, type SheetMotion } from './sheet-motion.js';
import { watchWheel } from './sheet-wheel.js';
import { ignoreRepeatedClick, showDialog, watchKeys } from './sheet-dialog.js';
import { snapPoint, snapPoints, type SnapPoint } from './snap-points.js';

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
 * @csspart close-button - The close button.
 * @csspart body - The scroller around the content.
 * @cssprop --sheet-fraction - Set on the header, footer, handle and backdrop: the share of the available height that shows.
 * @cssprop [--sheet-background=--scroll-background] - The panel's background.
 * @cssprop [--sheet-backdrop=#0007] - The backdrop's background.
 * @cssprop [--sheet-padding=16px] - The room beside text that has none of its own.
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

  /** Shows a close button. Without it, that button shows only when it has the keyboard's focus. */
  @setting(flag) closeButton: boolean = false;

  /** The close button's name. */
  @setting(text) closeLabel: string = 'Close';

  /** What `close(result)` was last given, or the `value` of the button that closed it, as on a `<dialog>`. */
  get returnValue(): string {
    return this.#returnValue;
  }

  set returnValue(value: string) {
    this.#returnValue = String(value);
  }

  #returnValue = '';

  #link: ScrollerLink = new ScrollerLink(this, {
    find: () => findScroller(this.renderRoot.querySelector('.body slot') ?? this, true),
  });
  #motion?: SheetMotion;
  /** From opening until it has slid away. */
  #shown?: AbortController;
  #modal = false;
  /** Whether it has been closed in this page. A sheet that comes with the page was opened by nobody. */
  #wasClosed = false;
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

  /** Closes it, with no `sheet-cancel`. A `result` becomes its `returnValue`. */
  close(result?: string): void {
    if (this.open && result !== undefined) this.returnValue = result;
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
    this.#wasClosed ||= !this.open;
    followPageBackground(this, signal);
    watchCommands(this, (command, value) => this.#run(command, value), signal);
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
    const closable = this.closeButton;
    return html`<dialog
      aria-label=${this.label ?? nothing}
      aria-labelledby=${this.label ? nothing : 'header'}
    >
      <div class="backdrop" part="backdrop" @click=${() => this.#dismiss('backdrop')}></div>
      <div class="sheet ${closable ? 'closable' : ''}" part="sheet">
        <div
          class="handle"
          part="handle"
          role="slider"
          tabindex="0"
          aria-orientation="vertical"
          aria-label=${labelOf(this, 'handleLabel')}
        ></div>
        <div class="header" id="header"><slot name="header"></slot></div>
        <div class="body" part="body">
          <slot></slot>
          <div class="end"></div>
        </div>
        <div class="footer"><slot name="footer"></slot></div>
        <button
          class=${closable ? '' : 'unseen'}
          part="close-button"
          aria-label=${labelOf(this, 'closeLabel')}
          ?hidden=${this.noDismiss && !closable}
          @click=${() => this.#dismiss('button')}
        >
          ${closable ? html`<svg viewBox="0 0 20 20"><path d="M4 4l12 12M16 4L4 16" /></svg>` : this.closeLabel}
        </button>
        <div class="guard" tabindex="0" ?hidden=${this.nonModal}></div>
      </div>
    </dialog>`;
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('open')) this.#reflects = this.hasAttribute('open') !== this.open;
    this.toggleAttribute('open', this.open);
    const motion = (this.#motion ??= sheetMotion(this, () => this.#dismiss('drag')));
    if (!this.isConnected) return;
    const requested = this.#requested;
    this.#requested = undefined;
    if (!this.open) {
      this.#wasClosed = true;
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
    showDialog(box.dialog, this.#modal, this.#modal || this.#wasClosed, signal);
    ignoreRepeatedClick(box.dialog, signal);
    this.querySelector<HTMLElement>('[autofocus]')?.focus({ preventScroll: true });
    Reflect.set(box.part('end'), CHROME, true);
    this.#link.invalidate();
    emit(this, 'scroller-change', { scroller: this.scroller! });

    watchGrips(motion, signal);
    watchBodyTouches(motion, signal);
    watchWheel(motion, signal);
    watchKeys(box, () => this.#dismiss('escape'), signal);
    watchContent(this, box, () => schedule(this.#fit), signal);
  }

  #run(command: string, value?: string): void {
    if (/^(show|open)/.test(command)) this.show();
    else if (/^(close|hide)/.test(command)) this.close(value);
    else if (/^(toggle|$)/.test(command)) this.open = !this.open;
    else if (command === 'request-close') this.#dismiss('button', value);
    else warn(this, `command cannot be "${command}". It accepts --show, --close, --toggle.`);
  }

  /** Returns whether it closes. */
  #dismiss(reason: SheetCancelDetail['reason'], result?: string): boolean {
    const isAllowed = !this.noDismiss || (reason === 'button' && this.closeButton);
    if (this.open && isAllowed && emit(this, 'sheet-cancel', { reason }, { cancelable: true }))
      this.close(result);
    return !this.open;
  }

  #closed(): void {
    this.#shown?.abort();
    this.#motion!.box.moveTo(0);
    emit(this, 'sheet-close', null);
  }
}
