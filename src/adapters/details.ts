// The table creates a box for each open detail. React and Vue render into that box through a portal.

export interface Detail {
  key: number;
  box: HTMLElement;
  item: unknown;
  index: number;
}

export interface Details {
  /** For the table's `renderDetail`. */
  render(item: unknown, index: number, cell?: HTMLElement): Node;
  /** Those that the table has not closed since. */
  current(): Detail[];
}

export function detailBoxes(changed: () => void): Details {
  const byCell = new Map<HTMLElement, Detail>();
  let count = 0;
  return {
    render(item, index, cell) {
      const { key, box } = byCell.get(cell!) ?? {
        key: count++,
        box: cell!.ownerDocument.createElement('div'),
      };
      byCell.set(cell!, { key, box, item, index });
      changed();
      return box;
    },
    current() {
      for (const cell of byCell.keys()) if (!cell.parentNode) byCell.delete(cell);
      return [...byCell.values()];
    },
  };
}
