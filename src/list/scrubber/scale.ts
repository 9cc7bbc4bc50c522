import { slicer } from '../../core/page/slicer.js';
import { clamp } from '../../physics/clamp.js';
import { evenShares } from '../../physics/even-shares.js';
import type { ListContent } from '../dom/row.js';
import { runEnd } from '../model/runs.js';
import { doubling, stopFinder, type LabelReader, type Stop } from './stops.js';

/** The most stops that are listed: about one for each px of a rail, but few of the author's `sectionOf`. */
const MAX_LISTED = 500;
const MAX_ASKED = 64;

/**
 * Spreads one version of a list's stops over shares from 0 to 1. A few are listed, and have equal
 * room. Many are only sampled, and have room by their rows.
 */
export class Scale {
  readonly content: ListContent;

  #find: (place: number) => Stop;
  #listed?: Stop[];
  #first: number;
  #last: number;

  constructor(content: ListContent, labelOf?: LabelReader) {
    const { min, max } = content.shape.order;
    this.content = content;
    this.#find = stopFinder(content, labelOf);
    this.#first = min;
    this.#last = max - 1;
  }

  /** Lists the stops if they are few, joining neighbours with one label. */
  async list(): Promise<void> {
    const { source } = this.content;
    const limit = source.sections?.levels[0].rangeAt ? MAX_ASKED : MAX_LISTED;
    const isShort = ({ start, end }: Stop): boolean =>
      (end - start) * limit <= this.#last - this.#first;
    // Where three probes all find short stops, there are too many to try.
    if (source.remote || [0.25, 0.5, 0.75].every((share) => isShort(this.atShare(share)))) return;
    const pause = slicer();
    const listed: Stop[] = [];
    for (let place = this.#first, count = 0; place <= this.#last; await pause()) {
      if (++count > limit) return;
      const stop = { ...this.#find(place) };
      if (stop.label === listed.at(-1)?.label) stop.start = listed.pop()!.start;
      listed.push(stop);
      place = stop.end;
    }
    this.#listed = listed;
  }

  /** The stop around a place, or the nearest. */
  at(place: number): Stop {
    const within = clamp(place, this.#first, this.#last);
    return this.#listed?.find(({ end }) => within < end) ?? this.#find(within);
  }

  atShare(share: number): Stop {
    const listed = this.#listed;
    const among = (steps: number): number => Math.round(clamp(share, 0, 1) * steps);
    return listed
      ? listed[among(listed.length - 1)]
      : this.#find(this.#first + among(this.#last - this.#first));
  }

  shareOf(stop: Stop): number {
    const listed = this.#listed;
    const share = listed
      ? listed.indexOf(stop) / (listed.length - 1)
      : (stop.start - this.#first) / (this.#last - this.#first);
    return share || 0;
  }

  /** Up to `count` stops at even steps, from the first to the last. A long one may come several times. */
  thinned(count: number): Stop[] {
    const most = this.#listed?.length ?? this.#last - this.#first + 1;
    return evenShares(Math.min(count, most)).map((share) => this.atShare(share));
  }

  /** The first stop from `place` on, and then from the start, whose label begins with `text`. */
  search(text: string, place: number, lang?: string): Stop | undefined {
    const { compare } = new Intl.Collator(lang, { sensitivity: 'base' });
    const side = ({ label }: Stop): number => compare(label.slice(0, text.length), text);
    const found = (this.#listed ?? [this.#bisect(side, compare), this.at(place)]).filter(
      (stop) => !side(stop),
    );
    return found.find(({ start }) => start >= place) ?? found[0];
  }

  /** The first stop that is not before the text, if the labels are in order, either way. */
  #bisect(side: (stop: Stop) => number, compare: Intl.Collator['compare']): Stop {
    const way = compare(this.atShare(1).label, this.atShare(0).label);
    const isBefore = (place: number): boolean =>
      place <= this.#last && side(this.#find(place)) * way < 0;
    return this.at(runEnd(this.#first - 1, 1, isBefore, doubling) + 1);
  }
}
