// `renderLabel`. Its content lies in the page's own tree, where the page's styles reach it, and is slotted into the head.
import { guard } from '../../../core/element/report.js';
import type { ListFeature } from '../../dom/list-handle.js';
import { columnElementsOf } from './find-columns.js';
import type { TableToolContext } from './tool-context.js';

const MARK = 'data-rendered-label';

export function renderedLabels({ host, list }: TableToolContext): ListFeature {
  const boxes = new Map<Element, { box: HTMLElement; render?: unknown }>();
  // A copy of the page, as for Back, has the boxes already.
  for (const copy of host.querySelectorAll(`:scope > [${MARK}]`)) copy.remove();

  return {
    updated(_, revised) {
      const columns = columnElementsOf(host).filter(({ hidden }) => !hidden);
      for (const [column, { box }] of boxes) {
        if (columns.find((each) => each === column)?.renderLabel) continue;
        list.contents.release(box);
        box.remove();
        boxes.delete(column);
      }
      columns.forEach((column, at) => {
        const render = column.renderLabel;
        if (!render) return;
        const { box = host.ownerDocument.createElement('span'), render: last } =
          boxes.get(column) ?? {};
        boxes.set(column, { box, render });
        box.toggleAttribute(MARK, true);
        box.slot = `label-${at}`;
        if (!box.parentNode) host.append(box);
        if (render !== last || (revised?.onlyRefresh && revised.refresh?.length))
          list.contents.set(box, guard(host, 'renderLabel', render));
      });
    },
  };
}
