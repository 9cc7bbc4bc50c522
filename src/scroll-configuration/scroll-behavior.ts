import type { Axis, Edge } from '../core/scroll/axis.js';
import { flag, oneOf, unquote, type Converter } from '../core/element/converters.js';
import type { EdgePullDetail, PullHandler } from '../core/gestures/edge-pull.js';
import { describe } from '../core/element/report.js';
import { createFor } from '../core/element/registry.js';
import { hasOverlayScrollbars, isApple } from './device.js';
import type { OverscrollIndicator } from '../overscroll-indicator/overscroll-indicator.js';
import type { ScrollBar } from '../scroll-bar/scroll-bar.js';
import { configurationOf } from '../decoration/lookup.js';

export type DragDevice = 'touch' | 'pen' | 'mouse';

interface ScrollSettings {
  scrollbars: 'auto' | 'always' | 'thin' | 'none' | 'auto-hide';
  overscroll: 'auto' | 'none' | 'glow' | 'stretch';
  physics: 'auto' | 'clamping' | 'bouncing' | 'never';
  alwaysScrollable: boolean;
  chaining: 'auto' | 'contain';
  dragDevices: readonly DragDevice[];
  autoScroll: boolean;
  platform: 'auto' | 'android' | 'ios' | 'macos' | 'windows' | 'linux';
}

export interface ScrollableDetails {
  scroller: Element;
  axis: Axis;
  /** The way from the axis's start to its end. */
  direction: 'down' | 'left' | 'right';
  /** The resolved behaviour, with the attributes and every `copyWith` applied. */
  behavior: ScrollBehavior;
}

export interface OverscrollDetails extends ScrollableDetails {
  edge: Edge;
  source: EdgePullDetail['source'];
}

type Builders = Pick<ScrollBehavior, 'buildScrollbar' | 'buildOverscrollIndicator'>;

export type ScrollBehaviorOptions = Partial<ScrollSettings & Builders>;

const device = oneOf(['touch', 'pen', 'mouse'], { stylus: 'pen' });

const devices: Converter<readonly DragDevice[]> = {
  accepts: 'any of touch, pen and mouse, separated by spaces',
  read(value) {
    const words = typeof value === 'string' ? unquote(value).match(/[^\s,]+/g) : value;
    if (!Array.isArray(words) && !(words instanceof Set)) return undefined;
    const read = [...words].map(device.read);
    return read.includes(undefined) ? undefined : (read as DragDevice[]);
  },
};

export const CONVERTERS: { [Name in keyof ScrollSettings]: Converter<ScrollSettings[Name]> } = {
  scrollbars: oneOf(['auto', 'always', 'thin', 'none', 'auto-hide']),
  overscroll: oneOf(['auto', 'none', 'glow', 'stretch']),
  physics: oneOf(['auto', 'clamping', 'bouncing', 'never']),
  alwaysScrollable: flag,
  chaining: oneOf(['auto', 'contain']),
  dragDevices: devices,
  autoScroll: flag,
  platform: oneOf(['auto', 'android', 'ios', 'macos', 'windows', 'linux']),
};

export const SETTINGS = Object.keys(CONVERTERS) as (keyof ScrollSettings)[];
const BUILDERS = ['buildScrollbar', 'buildOverscrollIndicator'] as const;

const createAround = <T extends HTMLElement>(scroller: Element, tag: string): T =>
  createFor(configurationOf(scroller) ?? scroller, tag);

/** Defines rather than assigns, since a subclass may have made a setting a getter. */
function put(behavior: ScrollBehavior, name: string, value: unknown): void {
  Object.defineProperty(behavior, name, {
    value,
    enumerable: true,
    configurable: true,
    writable: true,
  });
}

function applyOptions(behavior: ScrollBehavior, options: ScrollBehaviorOptions): void {
  for (const [name, given] of Object.entries(options)) {
    if (given === undefined || given === null) continue;
    const converter = CONVERTERS[name as keyof ScrollSettings];
    const isBuilder = BUILDERS.some((builder) => builder === name) && typeof given === 'function';
    const value = isBuilder ? given : converter?.read(given);
    if (value === undefined) {
      const accepts = converter?.accepts ?? `${SETTINGS.join(', ')} and the two build functions`;
      throw new TypeError(
        `ScrollBehavior: ${name} cannot be ${describe(given)}. It accepts ${accepts}.`,
      );
    }
    put(behavior, name, value);
  }
}

/** How scrollers behave and what is drawn on them. Treat it as immutable, and use `copyWith`. */
export class ScrollBehavior implements ScrollSettings {
  declare readonly scrollbars: ScrollSettings['scrollbars'];
  declare readonly overscroll: ScrollSettings['overscroll'];
  declare readonly physics: ScrollSettings['physics'];
  declare readonly alwaysScrollable: boolean;
  declare readonly chaining: ScrollSettings['chaining'];
  declare readonly dragDevices: readonly DragDevice[];
  declare readonly autoScroll: boolean;
  declare readonly platform: ScrollSettings['platform'];

  // On the prototype, so that a subclass's fields and getters both override them.
  static {
    Object.assign(this.prototype, {
      scrollbars: 'auto',
      overscroll: 'auto',
      physics: 'auto',
      alwaysScrollable: false,
      chaining: 'auto',
      dragDevices: Object.freeze(['touch', 'pen']),
      autoScroll: false,
      platform: 'auto',
    });
  }

  /** Throws a `TypeError` for an unknown option or an unusable value. */
  constructor(options: ScrollBehaviorOptions = {}) {
    applyOptions(this, options);
  }

  /** `physics`, with `auto` decided by `platform` or else by the device. */
  get resolvedPhysics(): 'clamping' | 'bouncing' | 'never' {
    const { physics, platform, overscroll } = this;
    if (physics !== 'auto') return physics;
    const bounces =
      platform === 'auto' ? overscroll === 'auto' && isApple() : /^(ios|macos)$/.test(platform);
    return bounces ? 'bouncing' : 'clamping';
  }

  /** What an edge shows when it is pulled. `auto` leaves that to the browser. */
  get resolvedOverscroll(): ScrollSettings['overscroll'] | 'bounce' {
    const { physics, platform, overscroll, resolvedPhysics } = this;
    if (overscroll === 'none' || physics === 'never') return 'none';
    if (platform === 'auto' && physics === 'auto') return overscroll;
    if (resolvedPhysics === 'bouncing') return 'bounce';
    if (overscroll !== 'auto') return overscroll;
    if (platform === 'auto') return isApple() ? 'none' : 'auto';
    return platform === 'android' ? 'stretch' : 'none';
  }

  /** `scrollbars`, with `auto` decided by `platform` if that is set. */
  get resolvedScrollbars(): ScrollSettings['scrollbars'] {
    const { scrollbars, platform } = this;
    if (this.physics === 'never') return 'none';
    if (scrollbars !== 'auto' || platform === 'auto') return scrollbars;
    return /^(windows|linux)$/.test(platform) ? 'always' : 'thin';
  }

  /** A behaviour like this one, of the same class, but for `options`. */
  copyWith(options: ScrollBehaviorOptions = {}): this {
    const copy = Object.create(Object.getPrototypeOf(this)) as this;
    for (const name of new Set([...Object.keys(this), ...SETTINGS])) {
      put(copy, name, this[name as keyof this]);
    }
    // Overrides keep running on the original, which alone has its private fields.
    for (const name of BUILDERS) if (overrides(this, name)) put(copy, name, this[name].bind(this));
    applyOptions(copy, options);
    return copy;
  }

  /** The scrollbar to draw for one axis of a scroller, or null to leave it the browser's. */
  buildScrollbar({ scroller, behavior }: ScrollableDetails): ScrollBar | null {
    if (!needsDrawnBars(behavior, scroller.ownerDocument)) return null;
    const autoHide = behavior.resolvedScrollbars === 'auto-hide';
    return Object.assign(createAround<ScrollBar>(scroller, 'scroll-bar'), { autoHide });
  }

  /** What shows one pull at an edge: an indicator, a handler that draws its own, or null. */
  buildOverscrollIndicator(details: OverscrollDetails): OverscrollIndicator | PullHandler | null {
    const { behavior, scroller, source } = details;
    const kind = behavior.resolvedOverscroll;
    if (kind === 'auto' || kind === 'none') return null;
    if (source !== 'mouse' && keepsNativeOverscroll(behavior)) return null;
    return Object.assign(createAround<OverscrollIndicator>(scroller, 'overscroll-indicator'), {
      kind,
    });
  }
}

export const overrides = (behavior: ScrollBehavior, name: keyof Builders): boolean =>
  behavior[name] !== ScrollBehavior.prototype[name];

/** Whether the platform's own scrollbars fall short of what is asked for. */
export const needsDrawnBars = ({ resolvedScrollbars }: ScrollBehavior, page: Document): boolean =>
  resolvedScrollbars === 'auto-hide' ||
  (resolvedScrollbars === 'always' && hasOverlayScrollbars(page));

/** Apple's own bounce is the real thing, and also serves the trackpad. */
export function keepsNativeOverscroll(behavior: ScrollBehavior): boolean {
  const kind = behavior.resolvedOverscroll;
  return (
    !overrides(behavior, 'buildOverscrollIndicator') &&
    (kind === 'auto' || (kind === 'bounce' && isApple() && !behavior.alwaysScrollable))
  );
}
