import { html, nothing, type TemplateResult } from 'lit';
import { controlStyles } from '../core/element/control-styles.js';
import { flag, length, oneOf, text } from '../core/element/converters.js';
import { elementsOf, flatContains, styleOf, windowOf } from '../core/page/dom.js';
import type { EdgePullDetail } from '../core/gestures/edge-pull.js';
import { ScrollworkElement, wrapperStyles } from '../core/element/element.js';
import { emit, listen } from '../core/element/events.js';
import { CHROME, contentBoxes } from '../core/scroll/find-scroller.js';
import { schedule } from '../core/page/frame.js';
import { followPageBackground } from '../core/page/page-background.js';
import { adoptSheet } from '../core/page/adopt-sheet.js';
import { report } from '../core/element/report.js';
import { ScrollerLink } from '../core/scroll/scroller-link.js';
import { labelOf } from '../core/words/label.js';
import { setting } from '../core/element/setting.js';
import { watchTouchPulls } from '../core/gestures/touch-pulls.js';
import { rubberBand } from '../physics/rubber-band.js';
import { PullView } from './pull-view.js';
import { refreshStyles } from './styles.js';

export type RefreshState = 'idle' | 'pulling' | 'armed' | 'refreshing';

export interface RefreshDetail {
  /** Keeps the indicator going until the promise settles. Call it before any `await`. */
  waitUntil(promise: PromiseLike<unknown>): void;
  /** Resolves when the refresh has ended, either way. */
  finished: Promise<void>;
}

declare global {
  interface HTMLElementTagNameMap {
    'refresh-indicator': RefreshIndicator;
  }
  interface HTMLElementEventMap {
    refresh: CustomEvent<RefreshDetail>;
  }
}

/** How far into the content the indicator rests while refreshing, and the most it can be pulled. */
const RESTING = 56;
const FURTHEST = 320;

/**
 * Pull to refresh, for the content within it.
 *
 * @tag refresh-indicator
 * @fires refresh - A refresh began. Pass its promise to `detail.waitUntil`.
 * @fires scrollwork-error - A load failed: `{ error, source }`.
 * @slot - The content, or its scroller.
 * @slot indicator - Replaces the spinner.
 * @csspart spinner - The built-in indicator.
 * @csspart button - The button that shows when it has the keyboard's focus, and after a failure.
 * @csspart error - The box around the message and the button after a failure.
 * @cssprop --refresh-progress - Set on the indicator: from 0 to 1, which is armed.
 * @cssprop [--refresh-color=--scroll-color] - The spinner's colour.
 * @cssprop [--refresh-background=--scroll-background] - The disc behind a clamping spinner.
 * @cssState pulling - Pulled, but not as far as the threshold.
 * @cssState armed - Letting go will refresh.
 * @cssState refreshing - A refresh is under way.
 */
export class RefreshIndicator extends ScrollworkElement {
  static override tag = 'refresh-indicator';
  static override styles = [wrapperStyles, controlStyles, refreshStyles];

  /** The id of the scroller, if it is not the one that would be found. */
  @setting(text) for: string | undefined = undefined;

  /** `clamping` draws over still content, `bouncing` moves it, and `auto` follows the configured physics. */
  @setting(oneOf(['auto', 'clamping', 'bouncing'])) kind: 'auto' | 'clamping' | 'bouncing' = 'auto';

  /** How far the finger must go past the top. */
  @setting(length) threshold: number = 80;

  /** How far below the top of the content the indicator comes out. */
  @setting(length) edgeOffset: number = 0;

  /** Turns off the gesture and the button. `refresh()` still works. */
  @setting(flag) disabled: boolean = false;

  /** The button's text. */
  @setting(text) label: string = 'Refresh';

  /** Announced when a refresh starts. */
  @setting(text) refreshingLabel: string = 'Refreshing';

  /** Announced when it has worked. */
  @setting(text) doneLabel: string = 'Refreshed';

  /** Shown and announced when it has failed. */
  @setting(text) errorLabel: string = 'Could not refresh';

  /** The button's text after a failure. */
  @setting(text) retryLabel: string = 'Try again';

  #view = new PullView(this);
  #link = new ScrollerLink(this, {
    bodyOnly: true,
    changed: (position) => {
      this.#view.position = position;
      this.#listen();
      if (this.#view.showing) schedule(this.#view);
    },
    read: () => this.#view.showing && this.#view.read(),
    write: () => this.#view.showing && this.#view.write(),
  });
  #listening?: AbortController;
  #state: RefreshState = 'idle';
  #progress = 0;
  #announcement = '';
  #running?: Promise<void>;
  #pressedAtTop = false;

  /** The element that really scrolls. */
  get scroller(): Element | null {
    return this.#link.scroller;
  }

  /** `idle`, `pulling`, `armed` or `refreshing`. */
  get state(): RefreshState {
    return this.#state;
  }

  /** Refreshes as a pull would, or joins the refresh under way. Resolves when it ends, either way. */
  refresh(): Promise<void> {
    if (this.#state !== 'refreshing') this.#running = this.#run();
    return this.#running ?? Promise.resolve();
  }

  /** @internal */
  protected override connected(signal: AbortSignal): void {
    super.connected(signal);
    followPageBackground(this, signal);
    this.#view.moveTo(this.#state === 'refreshing' ? RESTING : 0);
  }

  /** @internal */
  protected override disconnected(): void {
    super.disconnected();
    this.#view.moveTo(0);
  }

  protected override render(): TemplateResult {
    const failed = this.#view.showsFailure;
    return html`<div class="frame">
        <div class="indicator" aria-hidden="true" hidden>
          <slot name="indicator">
            <div class="spinner" part="spinner">
              <svg viewBox="0 0 22 22"><circle cx="11" cy="11" r="9" /></svg>
            </div>
          </slot>
        </div>
        <div class=${failed ? 'failure' : ''} part=${failed ? 'error' : nothing}>
          <span class=${failed ? '' : 'unseen'} role="status">${this.#announcement}</span>
          <button
            class=${failed ? '' : 'unseen'}
            part="button"
            ?hidden=${this.disabled}
            @click=${this.refresh}
            @focus=${this.#focused}
            @blur=${this.#redraw}
          >
            ${labelOf(this, failed ? 'retryLabel' : 'label')}
          </button>
        </div>
      </div>
      <slot @slotchange=${this.#redraw} @click=${this.#dismissFailure}></slot>`;
  }

  protected override updated(changed: Map<string, unknown>): void {
    const frame = Object.assign(this.renderRoot.firstElementChild as HTMLElement, {
      [CHROME]: true,
    });
    frame.style.setProperty('--refresh-progress', String(this.#progress));
    if (changed.has('disabled')) this.#listen();
  }

  #redraw(): void {
    schedule(this.#view);
  }

  /** A button in the content, such as a pagination's retry, has a purpose of its own. */
  #dismissFailure(event: Event): void {
    const { showsFailure, hasLeftFailure } = this.#view;
    const isOnButton = elementsOf(event).some(({ localName }) => localName === 'button');
    if (showsFailure && !hasLeftFailure && !isOnButton) this.#enter(this.#state, this.#progress);
  }

  #focused(): void {
    // The browser does not scroll to what is fixed.
    const boxes = contentBoxes(this);
    const inView = boxes.some((box) => {
      const { top, bottom } = box.getBoundingClientRect();
      return bottom > 0 && top < windowOf(this).innerHeight - RESTING;
    });
    if (!inView) boxes[0]?.scrollIntoView({ block: 'nearest' });
    this.#redraw();
  }

  #listen(): void {
    this.#listening?.abort();
    const { position } = this.#link;
    if (this.#state !== 'refreshing' && this.#state !== 'idle') this.#retract();
    if (!position || this.disabled) return;
    const { signal } = (this.#listening = new AbortController());
    const { scroller } = position;
    // The scroller too, for the empty room below short content.
    for (const area of new Set([this, scroller])) {
      watchTouchPulls(area, signal);
      listen(area, 'scroll-edge-pull', this.#offered, signal, { passive: false });
    }
    listen(scroller, 'pointerdown', () => (this.#pressedAtTop = this.#view.atContentTop), signal);
    // Turns off the browser's own pull-to-refresh.
    if (position.isPage && styleOf(scroller).overscrollBehaviorY === 'auto') {
      adoptSheet(this.ownerDocument, ':where(html){overscroll-behavior-y:contain}', signal);
    }
  }

  #offered = (event: CustomEvent<EdgePullDetail>): void => {
    const { scroller, axis, edge, source, scrolled, reaches, claim } = event.detail;
    const position = this.#link.position!;
    const { signal } = this.#listening!;
    const [origin] = elementsOf(event);
    if (!reaches(position.scroller)) return;
    const beside =
      flatContains(position.scroller, this) &&
      !flatContains(this, origin) &&
      !flatContains(origin, this);
    if (axis !== 'vertical' || edge !== 'start' || source === 'fling' || beside) return;
    position.measure();
    // A drag that only opened the bars may go on to refresh; one from within the content may not.
    const fromTop = !scrolled || (scroller === position.scroller && this.#pressedAtTop);
    if (!fromTop || !position.vertical.atStart || this.#physics === 'never') return;

    // A pull during a refresh is taken all the same, so that nothing else acts on it.
    const late = this.#state === 'refreshing';
    const live = (): boolean => !late && !signal.aborted && this.#state !== 'refreshing';
    const claimed = claim({
      move: (distance) => {
        if (!live()) return;
        const armed = distance > 0 && distance >= this.threshold;
        this.#enter(armed ? 'armed' : 'pulling', armed ? 1 : distance / (this.threshold || 1));
        this.#view.moveTo(rubberBand(distance, FURTHEST, 1));
      },
      end: (_, cancelled) => {
        if (!live()) return;
        if (this.#state === 'armed' && !cancelled) void this.refresh();
        else this.#retract();
      },
    });
    if (claimed && !late) this.#chooseKind();
  };

  /** Asked each time, since a configuration may be defined or changed at any moment. */
  get #physics(): string | undefined {
    let physics: string | undefined;
    const request = Object.assign(new Event('context-request', { bubbles: true, composed: true }), {
      context: Symbol.for('scrollwork.scroll-behavior'),
      contextTarget: this,
      callback: (behavior?: { resolvedPhysics: string }) => (physics = behavior?.resolvedPhysics),
    });
    this.dispatchEvent(request);
    return physics ?? (/Mac|iP(hone|ad)/.test(navigator.platform) ? 'bouncing' : 'clamping');
  }

  #chooseKind(): void {
    const kind = this.kind === 'auto' ? this.#physics : this.kind;
    this.#view.bouncing = kind === 'bouncing';
  }

  async #run(): Promise<void> {
    this.#chooseKind();
    this.#announcement = labelOf(this, 'refreshingLabel');
    this.#enter('refreshing', 1);
    this.#view.settleAt(RESTING);

    const promises: PromiseLike<unknown>[] = [];
    let finish!: () => void;
    const detail: RefreshDetail = {
      waitUntil: (promise) => void promises.push(promise),
      finished: new Promise((resolve) => (finish = resolve)),
    };
    emit(this, 'refresh', detail);
    const reloads = !promises.length;
    if (reloads) emit(this, 'reload-request', detail);

    let failed = false;
    for (const result of await Promise.allSettled(promises)) {
      if (result.status === 'rejected') report(this, 'refresh', result.reason);
      // What reloads itself reports its own error, and resolves to false.
      failed ||= result.status === 'rejected' || (reloads && result.value === false);
    }
    this.#announcement = labelOf(this, failed ? 'errorLabel' : 'doneLabel');
    this.#retract();
    this.#view.showsFailure = failed;
    finish();
  }

  #retract(): void {
    this.#enter('idle', this.#progress);
    this.#view.settleAt(0);
  }

  #enter(state: RefreshState, progress: number): void {
    this.toggleState(this.#state, false);
    this.toggleState((this.#state = state), state !== 'idle');
    this.#progress = progress;
    this.#view.showsFailure = false;
    this.requestUpdate();
  }
}
