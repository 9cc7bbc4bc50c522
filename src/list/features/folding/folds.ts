import { contains } from '../../model/order.js';
import type { Sections } from '../../model/sections.js';
import type { ItemSource } from '../../model/item-source.js';
import type { FoldedSection } from './folded-order.js';

/** What is folded of the sections with one key, within one parent. */
class Branch {
  /** Where the folded ones started. Only a list with no items to search needs those. */
  starts: number[] = [];
  readonly within = new Map<unknown, Branch>();
}

/** Which sections are folded. They are remembered by their keys and their parents', and so outlast new data. */
export class Folds {
  #root = new Branch();

  has(sections: Sections, index: number, level: number): boolean {
    return Boolean(this.#branchesAt(sections, index)[level - 1]?.starts.length);
  }

  set({ sections, items }: ItemSource, start: number, level: number, folded: boolean): void {
    const keys = sections!.keysAt(start).slice(0, level);
    const descend = (branch: Branch, at: number): void => {
      if (at === level) {
        const others = items ? [] : branch.starts.filter((other) => other !== start);
        branch.starts = folded ? [...others, start] : others;
        return;
      }
      const next = branch.within.get(keys[at]) ?? new Branch();
      descend(next, at + 1);
      if (next.starts.length || next.within.size) branch.within.set(keys[at], next);
      else branch.within.delete(keys[at]);
    };
    descend(this.#root, 0);
  }

  /** The outermost folded sections of this data. */
  find({ sections, items, range }: ItemSource): FoldedSection[] {
    if (!this.#root.within.size || !sections) return [];
    const found = new Map<number, FoldedSection>();
    /** Returns the next index that could be in another. */
    const consider = (index: number): number => {
      const path = sections.pathAt(index);
      const branches = this.#branchesAt(sections, index);
      const at = branches.findIndex(
        (branch, at) => branch.starts.length && path[at].end - path[at].start < Infinity,
      );
      if (at >= 0) found.set(path[at].start, { ...path[at], level: at + 1 });
      return path[at < 0 ? Math.min(branches.length, path.length - 1) : at].end;
    };
    if (items) for (let index = 0; index < range.end;) index = consider(index);
    else for (const start of startsIn(this.#root)) if (contains(range, start)) consider(start);
    return [...found.values()];
  }

  #branchesAt(sections: Sections, index: number): Branch[] {
    let branch: Branch | undefined = this.#root;
    return sections.keysAt(index).flatMap((key) => (branch = branch?.within.get(key)) ?? []);
  }
}

const startsIn = ({ starts, within }: Branch): number[] => [
  ...starts,
  ...[...within.values()].flatMap(startsIn),
];
