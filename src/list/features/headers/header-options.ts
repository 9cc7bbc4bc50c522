import { callback, flag, length, oneOf, text } from '../../../core/element/converters.js';
import { ScrollworkElement } from '../../../core/element/element.js';
import { givenValue, setting } from '../../../core/element/setting.js';
import type { StickyState } from '../../model/sticky-geometry.js';

const OPTIONS = [
  'overlay',
  'headerAlign',
  'headerCrossAlign',
  'positionAxis',
  'minOffset',
  'minOffsetProvider',
] as const;

export type HeaderOptions = Partial<Pick<StickyElement, (typeof OPTIONS)[number]>>;

/** The options that the author set on `element`, over those it inherits. */
export function optionsOf(element: HeaderOptions, inherited: HeaderOptions = {}): HeaderOptions {
  const options: Record<string, unknown> = { ...inherited };
  // A fixed offset on an item must win over the list's provider.
  if (givenValue(element, 'minOffset') !== undefined) delete options.minOffsetProvider;
  for (const name of OPTIONS) options[name] = givenValue(element, name) ?? options[name];
  return options;
}

/** The settings of an item. A list has the same ones, for all of its sections. */
export class StickyElement extends ScrollworkElement {
  /** The id of the scroller to work in, instead of the nearest. */
  @setting(text) for: string | undefined = undefined;

  /** The direction of scrolling. */
  @setting(oneOf(['vertical', 'horizontal'])) axis: 'vertical' | 'horizontal' = 'vertical';

  /** The header lies over the content and takes no room. */
  @setting(flag) overlay: boolean = false;

  /** The edge that the header sticks to. */
  @setting(oneOf(['start', 'end'])) headerAlign: 'start' | 'end' = 'start';

  /** Shrinks the header to its content and aligns it across the axis. Unset, it stretches. */
  @setting(oneOf(['start', 'center', 'end']))
  headerCrossAlign: 'start' | 'center' | 'end' | undefined = undefined;

  /** `cross` gives the header a lane beside the content. */
  @setting(oneOf(['main', 'cross'])) positionAxis: 'main' | 'cross' = 'main';

  /** The header leaves when this many px of its section remain. Unset, it is the header's size. */
  @setting(length) minOffset: number | undefined = undefined;

  /** Computes `min-offset` from the header's state, and wins over it. */
  @setting(callback)
  minOffsetProvider: ((state: StickyState) => number | null | undefined) | undefined = undefined;
}
