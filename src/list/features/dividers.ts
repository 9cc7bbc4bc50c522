import { guard } from '../../core/element/report.js';
import type { ListFeature } from '../dom/list-handle.js';
import { RenderedRows, type RenderingHost } from '../dom/rendered-rows.js';
import type { Measure, Previous, Row } from '../dom/row.js';
import { contains } from '../model/order.js';
import type { StickyContext } from './context.js';
import { toggled } from './toggled.js';

interface Host extends RenderingHost {
  reverse?: boolean;
  renderDivider?: (index: number) => unknown;
}

/** Rows with dividers are built differently, so they are replaced when those come or go. */
export function dividers(context: StickyContext<Host>): ListFeature {
  const { host, list } = context;
  context.DividedRows = DividedRows;
  return {
    willUpdate(changed) {
      if (toggled(changed, host, 'renderDivider')) list.revise({ replaceRows: true });
    },
  };
}

/** Rows whose boxes hold the item and then a divider. */
class DividedRows extends RenderedRows<Host> {
  #size = 0;

  override show(row: Row, previous: Previous): void {
    super.show(row, previous);
    const { host, list } = this;
    const { range } = list.layout.content.source;
    // A divider is named by the lower of its neighbours' indices.
    const between = host.reverse ? row.index - 1 : row.index;
    const wanted = contains(range, between) && contains(range, between + 1);
    guard(host, 'renderDivider', () =>
      list.contents.set(
        row.box!.lastChild as HTMLElement,
        wanted ? host.renderDivider?.(between) : null,
      ),
    );
  }

  override remove(row: Row): void {
    if (row.box) this.list.contents.release(row.box.lastChild as Element);
    super.remove(row);
  }

  override contentOf(box: HTMLElement): HTMLElement {
    if (!box.firstChild) box.append(document.createElement('div'), document.createElement('div'));
    return box.firstChild as HTMLElement;
  }

  dividerOf(rows: Row[], measure: Measure): number {
    // The last row may be the list's last, which has none.
    const row = rows.slice(0, -1).findLast(({ box }) => box);
    if (!row) return this.#size;
    const [box, content] = [row.box!, row.box!.firstChild as Element].map((part) => measure(part));
    return (this.#size = Math.max(0, box.start + box.size - content.start - content.size));
  }
}
