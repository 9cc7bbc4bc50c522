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
export interface Scale {
  /** The stop around a place, or the nearest. */
  at(place: number): Stop;
  atShare(share: number): Stop;
  shareOf(stop: Stop): number;
  /** Up to `count` stops at even steps, from the first to the last. A long one may come several times. */
  thinned(count: number): Stop[];
  /** The first stop from `place` on, and then from the start, whose label begins with `text`. */
  search(text: string, place: number, lang?: string): Stop | undefined;
}

export async function createScale(content: ListContent, labelOf?: LabelReader): Promise<Scale> {
  let listed: Stop[] | undefined;
  const { source, shape } = content;
  const find = stopFinder(content, labelOf);
  const first = shape.order.min;
  const last = shape.order.max - 1;

  function at(place: number): Stop {
    const within = clamp(place, first, last);
    return listed?.find(({ end }) => within < end) ?? find(within);
  }

  function atShare(share: number): Stop {
    const among = (steps: number): number => Math.round(clamp(share, 0, 1) * steps);
    return listed ? listed[among(listed.length - 1)] : find(first + among(last - first));
  }

  /** The first stop that is not before the text, if the labels are in order, either way. */
  function bisect(side: (stop: Stop) => number, compare: Intl.Collator['compare']): Stop {
    const way = compare(atShare(1).label, atShare(0).label);
    const isBefore = (place: number): boolean => place <= last && side(find(place)) * way < 0;
    return at(runEnd(first - 1, 1, isBefore, doubling) + 1);
  }

  /** Lists the stops if they are few, joining neighbours with one label. */
  async function list(): Promise<void> {
    const limit = source.sections?.levels[0].rangeAt ? MAX_ASKED : MAX_LISTED;
    const isShort = ({ start, end }: Stop): boolean => (end - start) * limit <= last - first;
    // If three samples all find short sections, there are too many sections to list.
    if (source.remote || [0.25, 0.5, 0.75].every((share) => isShort(atShare(share)))) return;
    const pause = slicer();
    const stops: Stop[] = [];
    for (let place = first, count = 0; place <= last; await pause()) {
      if (++count > limit) return;
      const stop = { ...find(place) };
      if (stop.label === stops.at(-1)?.label) stop.start = stops.pop()!.start;
      stops.push(stop);
      place = stop.end;
    }
    listed = stops;
  }

  await list();
  return {
    at,
    atShare,

    shareOf(stop: Stop): number {
      const share = listed
        ? listed.indexOf(stop) / (listed.length - 1)
        : (stop.start - first) / (last - first);
      return share || 0;
    },

    thinned(count: number): Stop[] {
      const most = listed?.length ?? last - first + 1;
      return evenShares(Math.min(count, most)).map(atShare);
    },

    search(text: string, place: number, lang?: string): Stop | undefined {
      const { compare } = new Intl.Collator(lang, { sensitivity: 'base' });
      const side = ({ label }: Stop): number => compare(label.slice(0, text.length), text);
      const found = (listed ?? [bisect(side, compare), at(place)]).filter((stop) => !side(stop));
      return found.find(({ start }) => start >= place) ?? found[0];
    },
  };
}
