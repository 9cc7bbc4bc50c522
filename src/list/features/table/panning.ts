import { createPart } from '../../dom/create-part.js';
import type { ListFeature, ListHandle } from '../../dom/list-handle.js';
import type { ListParts } from '../../dom/parts.js';
import { writeAttribute } from '../../dom/semantics.js';

/**
 * Lets a table that is too wide scroll sideways within a scroller that it shares. A sideways
 * scroller around its head would keep that from sticking, so the head and the rows scroll apart,
 * in step. The rows' own scrollbar could be a million px down, so one that sticks stands in.
 */
export function panning(
  host: HTMLElement,
  list: ListHandle,
  parts: ListParts,
  overflows: () => boolean,
): ListFeature {
  const { content, runway, head } = parts;
  const bar = Object.assign(createPart(host, 'bar', createPart(host, '')), {
    ariaHidden: 'true',
    tabIndex: -1,
  });
  runway.after((parts.foot = bar));
  const boxes = [head!, runway, bar];
  let offset = 0;
  for (const box of boxes)
    box.onscroll = () => {
      // Focus may scroll a box that only clips.
      if (box.scrollTop) box.scrollTop = 0;
      // Without rows there is nothing to scroll, which is not the reader's doing.
      if (Math.abs(box.scrollLeft - offset) < 1 || box.scrollWidth <= box.clientWidth) return;
      offset = box.scrollLeft;
      for (const other of boxes) if (other !== box) other.scrollLeft = offset;
    };

  let [isPanned, hasRows] = [false, false];
  return {
    afterLayout() {
      const wanted = overflows() && list.layout.position.reading.scroller !== 'own';
      if (wanted && hasRows !== (hasRows = list.layout.rows.length > 0)) runway.scrollLeft = offset;
      if (wanted === isPanned) return;
      content.classList.toggle('panned', (isPanned = wanted));
      offset = 0;
      // Keys can then scroll it.
      writeAttribute(runway, 'tabindex', wanted ? 0 : undefined);
      writeAttribute(runway, 'role', wanted ? 'rowgroup' : undefined);
      list.restyle();
    },
  };
}
