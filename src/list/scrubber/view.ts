import { styleOf } from '../../core/page/dom.js';
import { px } from '../../core/page/overrides.js';
import type { Axis } from '../../core/scroll/axis.js';
import { CHROME } from '../../core/scroll/find-scroller.js';
import { createPart } from '../dom/create-part.js';
import { labelsFitting } from './geometry.js';
import type { Scale } from './scale.js';
import type { Stop } from './stops.js';

/** Longer labels are cut short. */
const MAX_CHARACTERS = 12;

/** What a scrubber shows. */
export interface Look {
  axis: Axis;
  kind: 'rail' | 'thumb';
  /** The px from the frame's start, along it, and from its far side. */
  start: number;
  length: number;
  side: number;
  scale: Scale;
  current: Stop;
  /** How far the list has scrolled, from 0 to 1. */
  progress: number;
}

/** A scrubber's elements: a frame over the viewport, a lane beside the rows, and the slider in that. */
export class ScrubberView {
  /** What the frame is placed from. Having no size, it is nothing to those who measure the list's neighbours. */
  readonly origin: HTMLElement;
  readonly frame: HTMLElement;
  readonly lane: HTMLElement;
  readonly slider: HTMLElement;
  /** The stops that have a label on the rail. */
  marks: Stop[] = [];
  look?: Look;
  /** The characters of the longest label, which give the rail its width. */
  characters = 1;

  #bubble: HTMLElement;
  #labels: HTMLElement[] = [];
  #fontSize = 12;
  #thinned?: { scale?: Scale; count: number };

  constructor(host: Element) {
    this.#bubble = createPart(host, 'bubble');
    this.#bubble.part.value = 'bubble';
    this.slider = Object.assign(createPart(host, '', this.#bubble), {
      role: 'slider',
      tabIndex: 0,
    });
    this.lane = createPart(host, 'lane unused', this.slider);
    this.frame = createPart(host, 'frame', this.lane);
    // The mark keeps bars and sheets from taking it for content beside the list.
    this.origin = Object.assign(createPart(host, 'origin', this.frame), { [CHROME]: true });
  }

  /** Returns the px that the slider takes across the list. */
  measure(axis: Axis): number {
    this.#fontSize = parseFloat(styleOf(this.slider).fontSize);
    return this.slider[axis === 'vertical' ? 'offsetWidth' : 'offsetHeight'];
  }

  /** Writes only what differs from the last look. With none, the lane is hidden. */
  show(look: Look | undefined, isVisible: boolean): void {
    const { lane, slider } = this;
    const old = this.look;
    this.look = look;
    lane.classList.toggle('unused', !look || !isVisible);
    if (!look) return;
    const { axis, kind, start, length, side, scale, current, progress } = look;
    const changed = (...names: (keyof Look)[]): boolean =>
      names.some((name) => look[name] !== old?.[name]);

    if (changed('axis', 'kind')) {
      slider.part.value = slider.className = kind;
      slider.ariaOrientation = axis;
      lane.classList.toggle('horizontal', axis === 'horizontal');
    }
    if (changed('start', 'length', 'side'))
      lane.style.cssText = `--_start:${px(start)};--_length:${px(length)};--_side:${px(side)}`;
    if (kind === 'thumb' && changed('kind', 'progress'))
      slider.style.setProperty('--_progress', progress.toFixed(4));
    if (!this.#thin(look) && !changed('current')) return;

    const share = scale.shareOf(current);
    const { marks } = this;
    const nearest = marks.findLast((mark) => mark.start <= current.start);
    const marked = marks.findIndex((mark) => mark.start === nearest?.start);
    this.#labels.forEach((label, at) => label.part.toggle('current', at === marked));
    slider.ariaValueNow = String(Math.round(share * 100));
    slider.ariaValueText = this.#bubble.textContent = current.label;
    const along = marks.length ? (share * (marks.length - 1) + 0.5) / marks.length : 0.5;
    this.#bubble.style.setProperty('--_along', `${along * 100}%`);
  }

  /** Returns whether the labels are new. */
  #thin({ axis, kind, length, scale }: Look): boolean {
    const across = axis === 'horizontal' ? this.characters : undefined;
    const count = kind === 'rail' ? labelsFitting(length, this.#fontSize, across) : 0;
    const old = this.#thinned;
    if (scale === old?.scale && count === old.count) return false;
    this.#thinned = { scale, count };
    const marks = (this.marks = scale.thinned(count));
    for (const label of this.#labels) label.remove();
    this.#labels = marks.map(({ start, label }, at) => {
      const element = createPart(this.slider, 'label');
      element.part.value = 'label';
      element.textContent = start === marks[at - 1]?.start ? '\xb7' : label;
      return element;
    });
    this.slider.append(...this.#labels);
    // Showing fewer labels never narrows the rail, or the rows would wrap again as the bars move.
    const least = scale === old?.scale ? this.characters : 1;
    const longest = Math.max(least, ...marks.map(({ label }) => label.length));
    this.characters = Math.min(longest, MAX_CHARACTERS);
    this.slider.style.setProperty('--_characters', String(this.characters));
    return true;
  }
}
