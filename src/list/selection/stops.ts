// Where the arrow keys can stop in a list. It has no DOM.
import type { ListShape } from '../model/list-model.js';

/** A row, or with a `level` the header of that level before it. */
export interface Stop {
  place: number;
  level?: number;
}

export class Stops {
  #shape: ListShape;
  #hasHeaders: boolean;

  /** `hasHeaders` says that headers are stops too, as in a tree. */
  constructor(shape: ListShape, hasHeaders: boolean) {
    this.#shape = shape;
    this.#hasHeaders = hasHeaders;
  }

  /** In the order shown. */
  at(place: number): Stop[] {
    const { order, sectionsAt } = this.#shape;
    const folded = order.foldedLevel?.(order.indexAt(place));
    const headers = (this.#hasHeaders ? sectionsAt(place).slice(0, folded) : []).flatMap(
      ({ start }, at) => (start === place ? { place, level: at + 1 } : []),
    );
    return folded ? headers : [...headers, { place }];
  }

  /** The first stop from this place on, going in `direction`. */
  from(place: number, direction: number): Stop | undefined {
    const { min, max } = this.#shape.order;
    for (; place >= min && place < max; place += direction) {
      const stop = this.at(place).at(direction > 0 ? 0 : -1);
      if (stop) return stop;
    }
    return undefined;
  }

  next({ place, level }: Stop, direction: number): Stop | undefined {
    const here = this.at(place);
    const at = here.findIndex((stop) => stop.level === level);
    return here[at + direction] ?? this.from(place + direction, direction);
  }

  /** The nearest stop in the next line. */
  nextLine(stop: Stop, direction: number): Stop | undefined {
    const { start, end } = this.#shape.lineAt(stop.place);
    return this.next(stop.level ? stop : { place: direction > 0 ? end - 1 : start }, direction);
  }

  /** The last stop in `direction`. An endless side has none. */
  edge(direction: number): Stop | undefined {
    const { min, max, endlessBefore, endlessAfter } = this.#shape.order;
    if (direction > 0 ? endlessAfter : endlessBefore) return undefined;
    return this.from(direction > 0 ? max - 1 : min, -direction);
  }

  /** The header of the section around a stop. */
  parent({ place, level }: Stop): Stop | undefined {
    const around = this.#hasHeaders ? this.#shape.sectionsAt(place) : [];
    const depth = (level ?? around.length + 1) - 1;
    return depth ? { place: around[depth - 1].start, level: depth } : undefined;
  }

  /** What shows of a stop: itself, or the header of the folded section that hides it. */
  shown({ place, level }: Stop): Stop | undefined {
    const { order, sectionsAt } = this.#shape;
    const folded = order.foldedLevel?.(order.indexAt(place));
    const depth = Math.min(level ?? Infinity, folded ?? Infinity);
    const section = this.#hasHeaders ? sectionsAt(place)[depth - 1] : undefined;
    if (section) return { place: section.start, level: depth };
    return folded ? undefined : { place };
  }
}
