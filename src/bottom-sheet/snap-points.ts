import { readNumber, unquote, type Converter } from '../core/element/converters.js';
import { clamp } from '../physics/clamp.js';

/** A fraction of the available height, px above 1, or the content's own height. */
export type SnapPoint = number | 'content';

export interface Stop {
  point: SnapPoint;
  height: number;
}

export interface Room {
  available: number;
  /** The height at which nothing needs to scroll. */
  content: number;
  /** The handle, header and footer. */
  chrome: number;
}

/** A release is taken to go on at its speed for this many seconds. */
const PROJECTION = 0.2;

export const snapPoint: Converter<SnapPoint> = {
  accepts: 'a fraction such as 0.5 or 50%, a length such as 200px, or content',
  read(value) {
    if (typeof value === 'string' && unquote(value).toLowerCase() === 'content') return 'content';
    const number = readNumber(value, { px: 1, '%': 0.01, vh: 0.01, dvh: 0.01 });
    const isTooBig = number! > 1 && /%|vh/i.test(String(value));
    return number! > 0 && !isTooBig ? number : undefined;
  },
};

export const snapPoints: Converter<SnapPoint[]> = {
  accepts: `a list in which each is ${snapPoint.accepts}`,
  read(value) {
    // A comma separates, unless it is the decimal one of "0,5".
    const typed =
      typeof value === 'string'
        ? unquote(value)
            .replace(/(?<![\d.])0,(?=\d+(?![\d.]))/g, '0.')
            .replace(/\s+(?=px|%)/gi, '')
            .split(/[\s,;]+/)
            .filter(Boolean)
        : [value].flat();
    const points = typed.map(snapPoint.read);
    return points.length && points.every(Boolean) ? (points as SnapPoint[]) : undefined;
  },
};

/** Points listed before `content` are no taller than it: a short sheet shows no empty room. */
export function heightOf(point: SnapPoint, points: SnapPoint[], room: Room): number {
  const { available, content, chrome } = room;
  const wanted = point === 'content' ? content : point > 1 ? point : point * available;
  const capped = points.includes(point) && points.indexOf(point) < points.indexOf('content');
  return Math.min(available, Math.ceil(clamp(wanted, chrome, capped ? content : available)));
}

/** Lowest first. Of points with one height, the first listed stands for all. */
export function stopsOf(points: SnapPoint[], room: Room): Stop[] {
  return points
    .map((point) => ({ point, height: heightOf(point, points, room) }))
    .filter(({ height }, index, all) => all.findIndex((stop) => stop.height === height) === index)
    .sort((a, b) => a.height - b.height);
}

/** Where a sheet let go at `velocity` px/s upward comes to rest; undefined if it is dismissed. */
export function landing(stops: Stop[], height: number, velocity: number): Stop | undefined {
  const aim = height + velocity * PROJECTION;
  // From above the lowest stop, a fling only gets that far.
  if (height < stops[0].height && aim < stops[0].height / 2) return undefined;
  return stops.reduce((best, stop) =>
    Math.abs(stop.height - aim) < Math.abs(best.height - aim) ? stop : best,
  );
}
