import type { Axis } from '../../../core/scroll/axis.js';
import { runAt } from '../../layouts/grid.js';
import { within } from '../../model/order.js';
import type { ItemSource } from '../../model/item-source.js';
import { innermostSection, type Arrangement, type Style } from './arrangement.js';

const SINGLE = 'minmax(0,1fr)';

/** Cells in a CSS grid. All of a section's have one parent, so a new count moves no element. */
export function equalColumns(
  { axis, reverse, columns }: { axis: Axis; reverse: boolean; columns?: number },
  source: ItemSource,
  count: number,
): Arrangement {
  const [across, along] = axis === 'vertical' ? ['column', 'row'] : ['row', 'column'];
  const parent = {
    '--_display': 'grid',
    'grid-auto-flow': along,
    [`grid-template-${across}s`]: `repeat(${count},${SINGLE})`,
    [`grid-auto-${along}s`]: 'max-content',
  };
  const cell: Style = { display: 'grid', [`grid-template-${across}s`]: SINGLE };
  // If the number of items in a line depends on the height, the height must not depend on that number.
  if (axis === 'horizontal' && !columns) Object.assign(cell, { height: '0', 'min-height': '100%' });

  return {
    lineAt(index) {
      const section = innermostSection(source, index);
      return within(runAt(index, count, section), section ?? source.range);
    },
    parentStyle: () => parent,
    cellStyle({ index }, isFirst) {
      if (!isFirst) return cell;
      // The first line is short in a reversed grid, or before index 0.
      const { start, end } = runAt(index, count, innermostSection(source, index));
      const column = reverse ? end - index : index - start + 1;
      return column > 1 ? { ...cell, [`grid-${across}-start`]: String(column) } : cell;
    },
  };
}
