import { NAMES, type Axis } from '../../../core/scroll/axis.js';
import { guard } from '../../../core/element/report.js';
import { clamp } from '../../../physics/clamp.js';
import {
  headerPlace,
  stickyState,
  type StickyGeometry,
  type StickyState,
} from '../../model/sticky-geometry.js';
import type { HeaderOptions } from './header-options.js';
import { cssReadsState } from './state-readers.js';

/** A frame may be in the light DOM, where the page's rules for every `div` must not shift it. */
const RESET =
  'margin:0;padding:0;border:0;float:none;background:none;position:static;overflow:visible;min-width:0;max-width:none;';

/** The viewport as a header needs to know it, in the px of the element that holds the frame. */
export interface StickyView {
  start: number;
  size: number;
  inset: number;
  /** The scroller's padding, which the browser adds to a sticky offset. */
  padding: { start: number; end: number };
  /** False when a clipping ancestor keeps `position: sticky` from seeing the scroller. */
  native: boolean;
  atRest: boolean;
}

const flex = (column: boolean): string =>
  `display:flex;flex-direction:${column ? 'column' : 'row'}`;

/** A box with a header that sticks within it, and the state of that header. */
export class StickyFrame {
  readonly box: HTMLElement;
  readonly holder: HTMLElement;
  readonly body: HTMLElement;
  options: HeaderOptions = {};
  state?: StickyState;

  /** As last measured. `bodyStart` is from the same origin as the view's `start`. */
  headerSize = 0;
  bodyStart = 0;
  bodySize = 0;
  /** The size of content that is not mounted, on each side. */
  hiddenBefore = 0;
  hiddenAfter = 0;
  /** Whether something that hangs out of the header has to lie over the other headers. */
  hasMenu = false;
  /** Its `z-index`, without and with a menu. An outer header lies over those that leave beneath it. */
  layer = 1;
  menuLayer = 2;

  #host: HTMLElement;
  #bodyStyle: string;
  #axis?: Axis;
  #layout = '';
  #written = new Map<string, string>();
  #published?: { state: StickyState; target: Element; eager?: boolean };

  constructor(host: HTMLElement, bodyStyle = '') {
    this.#host = host;
    this.#bodyStyle = bodyStyle;
    const create = (): HTMLElement => host.ownerDocument.createElement('div');
    (this.box = create()).append((this.holder = create()), (this.body = create()));
  }

  get atEnd(): boolean {
    return this.options.headerAlign === 'end';
  }

  get inLane(): boolean {
    return this.options.positionAxis === 'cross';
  }

  /** Whether the header comes before or after the content, and so adds to the item's size. */
  get inFlow(): boolean {
    return !this.options.overlay && !this.inLane;
  }

  configure(axis: Axis, options: HeaderOptions): void {
    this.options = options;
    const { overlay, headerCrossAlign } = options;
    const { inLane, atEnd } = this;
    const layout = [axis, overlay, headerCrossAlign, inLane, atEnd].join();
    if (layout === this.#layout) return;
    this.#layout = layout;
    this.#axis = axis;
    this.#written.clear();

    const vertical = axis === 'vertical';
    const along = atEnd ? 'end' : 'start';
    const across = headerCrossAlign ?? (inLane ? 'start' : 'stretch');
    const last = inLane ? across === 'end' : atEnd;
    const [box, holder] = overlay
      ? ['display:grid', `place-self:${vertical ? `${along} ${across}` : `${across} ${along}`}`]
      : [flex(vertical !== inLane), `align-self:${inLane ? along : across};order:${Number(last)}`];
    const cell = `${RESET}grid-area:1/1;`;
    this.box.style.cssText = `${RESET}${box};flex:none;box-sizing:border-box;padding:var(--sticky-item-padding,0)`;
    this.holder.style.cssText = `${cell}display:${vertical ? 'flow-root' : 'grid'};${holder};flex:none;z-index:1;break-after:avoid`;
    this.body.style.cssText = `${cell}display:${vertical ? 'flow-root' : 'flex'};flex:auto;--sticky-item-padding:0px;${this.#bodyStyle}`;
  }

  /** How far the stuck header has moved from the start of the mounted content. */
  travel(view: StickyView): number {
    const geometry = this.#geometry(view);
    return Math.max(0, headerPlace(geometry, geometry.header) - this.hiddenBefore);
  }

  /** Places the header for this view. Returns the state if it has changed. */
  update(index: unknown, view: StickyView): StickyState | undefined {
    const geometry = this.#geometry(view);
    const { header, size, atEnd } = geometry;
    const { minOffset, minOffsetProvider: provider } = this.options;
    const wanted = provider
      ? guard(this.#host, 'minOffsetProvider', () => provider(stickyState(index, geometry, header)))
      : minOffset;
    const reserve = Number.isFinite(wanted) ? clamp(wanted!, 0, size) : header;

    const { logical } = NAMES[this.#axis!];
    const edge = atEnd ? 'end' : 'start';
    const inner = atEnd ? 'start' : 'end';
    const inset = (atEnd ? 0 : view.inset) - view.padding[edge];
    // A sticky box stops where its margin meets the item's edge; the content takes the margin back.
    this.#write(this.holder, `margin-${logical}-${inner}`, `${reserve - header}px`);
    if (this.inFlow) this.#write(this.body, `margin-${logical}-${edge}`, `${header - reserve}px`);
    this.#write(this.holder, 'position', `var(--_sticky,${view.native ? 'sticky' : 'relative'})`);
    // Bars have to stay on top of a header that is leaving beneath them.
    const isUnderBars = view.inset > 0 && geometry.top + headerPlace(geometry, reserve) < -0.5;
    this.#write(
      this.holder,
      'z-index',
      `calc(var(--_layer,0) + ${this.hasMenu && !isUnderBars ? this.menuLayer : this.layer})`,
    );
    const natural = atEnd ? size - this.hiddenAfter - header : this.hiddenBefore;
    const moved = (headerPlace(geometry, reserve) - natural) * (atEnd ? -1 : 1);
    this.#write(this.holder, `inset-${logical}-${edge}`, `${view.native ? inset : moved}px`);

    const old = this.state;
    const state = stickyState(index, geometry, reserve);
    const same =
      old &&
      Object.is(old.index, index) &&
      old.sticky === state.sticky &&
      Math.abs(old.offset - state.offset) + Math.abs(old.contentSize - size) < 0.01;
    return same ? undefined : (this.state = state);
  }

  /** Sets the CSS properties in each frame if some CSS reads them, and otherwise only when that costs nothing. */
  publish(target: HTMLElement, atRest: boolean): void {
    const { state } = this;
    const last = this.#published?.target === target ? this.#published : undefined;
    if (!state || last?.state === state) return;
    const optional = last && !atRest && last.state.sticky === state.sticky;
    if (optional && !(last.eager ??= cssReadsState(target))) return;
    // Style sheets come and go, so each gesture looks again.
    this.#published = { state, target, eager: atRest ? undefined : last?.eager };
    target.style.setProperty('--sticky-position', String(state.position));
    target.style.setProperty('--sticky-offset', `${state.offset}px`);
  }

  #geometry(view: StickyView): StickyGeometry {
    const { headerSize: header, atEnd } = this;
    const extra = this.inFlow ? header : 0;
    return {
      top: this.bodyStart - this.hiddenBefore - (atEnd ? 0 : extra) - view.start - view.inset,
      viewport: view.size - view.inset,
      header,
      size: this.hiddenBefore + this.bodySize + this.hiddenAfter + extra,
      atEnd,
    };
  }

  #write(element: HTMLElement, name: string, value: string): void {
    if (this.#written.get(name) === value) return;
    this.#written.set(name, value);
    element.style.setProperty(name, value);
  }
}
