import type { Row } from '../../dom/row.js';
import type { Arrangement, Style } from './arrangement.js';

/** The rows of a host that renders them may lie in a shadow root. */
export const parentOf = (box: HTMLElement): HTMLElement =>
  box.parentElement ?? ((box.parentNode as ShadowRoot).host as HTMLElement);

function restyle({ style }: HTMLElement, old: Style = {}, next: Style = {}): void {
  for (const name in old) if (!(name in next)) style.removeProperty(name);
  for (const name in next) style.setProperty(name, next[name]);
}

/** Returns a way to give the mounted rows, and the boxes that hold them, the styles of an arrangement. */
export function cellStyler(): (rows: Row[], arrangement: Arrangement) => void {
  const cells = new WeakMap<HTMLElement, Style>();
  let parents = new Map<HTMLElement, Style>();

  return (rows, arrangement) => {
    const groups = new Map<HTMLElement, Row[]>();
    for (const row of rows) {
      const { box, parked } = row;
      if (!box) continue;
      // Even with no size it would take a cell.
      if (parked) box.style.position = 'absolute';
      if (parked) continue;
      const parent = parentOf(box);
      const group = groups.get(parent) ?? groups.set(parent, []).get(parent)!;
      const style = arrangement.cellStyle(row, group.push(row) === 1);
      const old = cells.get(box);
      if (style === old) continue;
      restyle(box, old, style);
      cells.set(box, style);
    }

    const old = parents;
    parents = new Map();
    for (const [parent, group] of groups) parents.set(parent, arrangement.parentStyle(group));
    for (const parent of new Set([...old.keys(), ...groups.keys()]))
      restyle(parent, old.get(parent), parents.get(parent));
  };
}
