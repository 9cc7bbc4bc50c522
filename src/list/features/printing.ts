import { css } from 'lit';
import { listen } from '../../core/element/events.js';
import { warn } from '../../core/element/report.js';
import { windowOf } from '../../core/page/dom.js';
import type { Axis } from '../../core/scroll/axis.js';
import type { Bookmark, ListFeature, ListHandle } from '../dom/list-handle.js';
import { MISSING } from '../model/item-source.js';

/** With the overscan before them, this many still fit in a window. */
const MAX_PRINTED = 2500;

/** On paper there is no scrolling, and so no room for rows that are not mounted. */
export const printStyles = css`
  @media print {
    :host(:not(:state(horizontal))) {
      height: auto !important;
      max-height: none !important;
      overflow: visible !important;
    }
    .printing .runway {
      --_sticky: static;
      height: auto !important;
      overflow: visible !important;
    }
    .printing .window {
      margin: 0 !important;
    }
  }
`;

/** Mounts every row for as long as the page is being printed. `show` tells the styles of that. */
export function printing(
  host: HTMLElement & { axis: Axis },
  list: ListHandle,
  show: (isPrinting: boolean) => void,
): ListFeature {
  let held: number[] | undefined;
  let bookmark: Bookmark | undefined;

  function before(): void {
    const { position, content } = list.layout;
    const { min, max, endlessBefore, endlessAfter, indexAt } = content.shape.order;
    if (held || host.axis !== 'vertical' || position.state === 'hidden') return;
    const isEndless = endlessBefore || endlessAfter;
    let start = position.place;
    let end = start;
    // Nothing is fetched while the page prints, and placeholders would only fill sheets.
    const fits = (place: number): boolean =>
      end - start < MAX_PRINTED && content.source.itemAt(indexAt(place)) !== MISSING;
    while (end < max && fits(end)) end++;
    while (start > min && fits(start - 1)) start--;
    if (end - start < max - min && !isEndless)
      warn(host, `only ${end - start} of its rows are printed.`);
    ({ bookmark } = list);
    held = isEndless || start === end ? [] : [start, end - 1];
    list.layOut();
    show(true);
  }

  function after(): void {
    if (!held) return;
    held = undefined;
    show(false);
    // The paper's layout may have cost the scroller its offset.
    if (bookmark) list.restore(bookmark);
    list.requestLayout();
  }

  return {
    held: () => held ?? [],
    connect(signal) {
      listen(windowOf(host), 'beforeprint', before, signal, { capture: true });
      listen(windowOf(host), 'afterprint', after, signal);
      signal.addEventListener('abort', after);
    },
  };
}
