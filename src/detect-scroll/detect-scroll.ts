import { css } from 'lit';
import { flag, oneOf, text } from '../core/element/converters.js';
import { adoptSheet } from '../core/page/adopt-sheet.js';
import { WrapperElement, wrapperStyles } from '../core/element/element.js';
import { emit } from '../core/element/events.js';
import { ScrollerLink } from '../core/scroll/scroller-link.js';
import { setting } from '../core/element/setting.js';
import { watchTreeUntil } from '../core/page/until.js';
import { flatClosest } from '../core/page/closest.js';
import { lateFeature } from './late-feature.js';
import { sameMetrics, watchMetrics, type ScrollMetrics } from './metrics.js';

declare global {
  interface HTMLElementTagNameMap {
    'detect-scroll': DetectScroll;
  }
  interface HTMLElementEventMap {
    'scroll-metrics-change': CustomEvent<ScrollMetrics>;
  }
}

/** Known to every copy of the class, which `instanceof` is not. */
const DETECTOR = Symbol.for('scrollwork.detector');

/**
 * Tells CSS and script whether content can scroll, which edges it is at, and how much room its
 * scrollbars take. It can also mark the edges with more, make the scroller a tab stop, and scroll it for buttons.
 *
 * @tag detect-scroll
 * @slot - The scroller, or content within one.
 * @fires scroll-metrics-change - At the first measurement and on each change. `detail` has all the metrics.
 * @fires scrollwork-error - The code for `edges`, `focusable` or the commands could not be fetched: `{ error, source }`.
 * @cssprop --scroll-edge-size - How deep an edge's mark is: 16px for a shadow, 32px for a fade.
 * @cssprop --scroll-edge-color - A shadow's colour at the edge. By default a tint of the text's.
 * @cssprop --scroll-edge-inset - How far down the top mark starts, as below a sticky header of your own.
 * @cssprop --can-scroll - Set by the element: 1 if either axis can scroll, else 0.
 * @cssprop --can-scroll-x - Set by the element: 1 or 0.
 * @cssprop --can-scroll-y - Set by the element: 1 or 0.
 * @cssprop --scrollbar-width - Set by the element: the vertical scrollbar's width.
 * @cssprop --scrollbar-height - Set by the element: the horizontal scrollbar's height.
 * @cssState can-scroll - Either axis can scroll.
 * @cssState can-scroll-x - The content can scroll sideways.
 * @cssState can-scroll-y - The content can scroll up or down.
 * @cssState at-top - Nothing is hidden above.
 * @cssState at-bottom - Nothing is hidden below.
 * @cssState at-start - Nothing is hidden on the side where lines start.
 * @cssState at-end - Nothing is hidden on the side where lines end.
 */
export class DetectScroll extends WrapperElement {
  static override tag = 'detect-scroll';

  static override styles = [
    wrapperStyles,
    css`
      :host {
        --can-scroll: 0;
        --can-scroll-x: 0;
        --can-scroll-y: 0;
        --scrollbar-width: 0px;
        --scrollbar-height: 0px;
      }
    `,
  ];

  /** The nearest detector at or around `node`, through slots and shadow roots. */
  static of(node: Node | null): DetectScroll | null {
    return flatClosest<DetectScroll>(node, (around) => DETECTOR in around) ?? null;
  }

  /** The id of the scroller to measure. */
  @setting(text) for: string | undefined = undefined;

  /** Keeps this detector's events, and those of detectors inside it, from its ancestors. */
  @setting(flag) cancelBubbling = false;

  /** Draws a shadow, or fades the content out, on each side where there is more. */
  @setting(oneOf(['none', 'shadow', 'fade']))
  edges: 'none' | 'shadow' | 'fade' = 'none';

  /** Makes the scroller a tab stop while it overflows, unless it has a `tabindex` of its own. */
  @setting(flag) focusable = false;

  #useEdges = lateFeature(this, 'edges', () => import('./edges/edges.js'));
  #useTabStop = lateFeature(this, 'focusable', () => import('./tab-stop.js'));
  #useCommands = lateFeature(this, 'commands', () => import('./commands.js'));
  #metrics?: ScrollMetrics;
  #sheet?: CSSStyleSheet;
  #properties = '';
  #unwatch?: () => void;
  #link = new ScrollerLink(this, {
    changed: (position) => {
      this.#unwatch?.();
      this.#unwatch = position && watchMetrics(position, (metrics) => this.#measured(metrics));
      this.#useFeatures();
    },
  });

  constructor() {
    super();
    Object.assign(this, { [DETECTOR]: true });
    this.addEventListener('scroll-metrics-change', (event) => {
      if (this.cancelBubbling) event.stopPropagation();
    });
  }

  /** The element that is measured. */
  get scroller(): Element | null {
    return this.#link.scroller;
  }

  /** Whether the user can scroll on either axis. */
  get canScroll(): boolean {
    return this.#metrics?.canScroll ?? false;
  }

  /** Whether the user can scroll sideways. */
  get canScrollX(): boolean {
    return this.#metrics?.canScrollX ?? false;
  }

  /** Whether the user can scroll up or down. */
  get canScrollY(): boolean {
    return this.#metrics?.canScrollY ?? false;
  }

  /** The vertical scrollbar's width in px; 0 for the platform's overlay scrollbars. */
  get scrollbarWidth(): number {
    return this.#metrics?.scrollbarWidth ?? 0;
  }

  /** The horizontal scrollbar's height in px; 0 for the platform's overlay scrollbars. */
  get scrollbarHeight(): number {
    return this.#metrics?.scrollbarHeight ?? 0;
  }

  /** Whether nothing is hidden above. */
  get atTop(): boolean {
    return this.#metrics?.atTop ?? true;
  }

  /** Whether nothing is hidden below. */
  get atBottom(): boolean {
    return this.#metrics?.atBottom ?? true;
  }

  /** Whether nothing is hidden on the side where lines start. */
  get atStart(): boolean {
    return this.#metrics?.atStart ?? true;
  }

  /** Whether nothing is hidden on the side where lines end. */
  get atEnd(): boolean {
    return this.#metrics?.atEnd ?? true;
  }

  /** Measures again before the next paint, after a change that browsers do not announce. */
  refresh(): void {
    this.#link.invalidate();
    this.#link.position?.invalidate();
  }

  /** @internal */
  override adoptedCallback(): void {
    super.adoptedCallback();
    this.#sheet = undefined;
    this.#properties = '';
  }

  /** @internal */
  protected override connected(signal: AbortSignal): void {
    super.connected(signal);
    // A button that names it may come later, anywhere in the page.
    const changes = { attributeFilter: ['id', 'commandfor'] };
    if (this.id) watchTreeUntil(this.getRootNode(), () => this.#useFeatures(), signal, changes);
  }

  protected override updated(): void {
    this.#useFeatures();
  }

  #useFeatures(): void {
    const { position } = this.#link;
    this.#useEdges(this.edges !== 'none' && this.edges, position);
    this.#useTabStop(this.focusable, position);
    const button = `[commandfor="${CSS.escape(this.id)}"]`;
    this.#useCommands(this.id && !!(this.getRootNode() as Element).querySelector(button), position);
  }

  #measured(metrics: ScrollMetrics): void {
    const isNews = !sameMetrics(metrics, this.#metrics);
    this.#metrics = metrics;
    let properties = '';
    for (const [key, value] of Object.entries(metrics)) {
      const name = key.replace(/[A-Z]/g, '-$&').toLowerCase();
      if (typeof value === 'number') properties += `--${name}:${value}px;`;
      else this.toggleState(name, value);
      if (key.startsWith('can')) properties += `--${name}:${Number(value)};`;
    }
    if (properties !== this.#properties) this.#publish(properties);
    if (isNews) emit(this, 'scroll-metrics-change', { ...metrics });
  }

  /** In a sheet, because the style attribute is the author's, and frameworks overwrite it. */
  #publish(properties: string): void {
    this.#properties = properties;
    (this.#sheet ??= adoptSheet(this.shadowRoot!, '')).replaceSync(`:host{${properties}}`);
  }
}
