// When the list's own rows replace those that the server wrote, the reader keeps the place and the focus.
import { CONTROLS, focusedIn, styleOf } from '../../core/page/dom.js';
import type { Axis } from '../../core/scroll/axis.js';
import { viewportOf } from '../../core/scroll/viewport.js';
import type { ListFeature } from '../dom/list-handle.js';
import { findListScroller } from '../dom/list-scroller.js';
import type { BasicContext } from './context.js';
import type { WrittenRows } from './written-rows.js';

type Host = HTMLElement & { axis: Axis } & Record<'controlled' | 'follow' | 'reverse', boolean>;

interface Place {
  index: number;
  depth: number;
}

export function writtenHandover({
  host,
  list,
  written,
}: BasicContext<Host> & { written: WrittenRows }): ListFeature {
  let place: Place | undefined;
  /** The row that had the focus, and which of its controls. */
  let focus: { selector: string; nth: number } | undefined;

  /** The first row in view and its px into the viewport, if the reader has scrolled into the rows. */
  function readPlace(): Place | undefined {
    if (host.follow || host.reverse) return undefined;
    // Looking for the scroller resizes the list, which may scroll it.
    const boxes = written.elements.map((child) => ({
      index: Number(child.dataset.index || NaN),
      rect: child.getBoundingClientRect(),
    }));
    const scroller = findListScroller(host, list.parts)?.scroller;
    if (!scroller) return undefined;
    const view = viewportOf(scroller);
    const isRtl = styleOf(host).direction === 'rtl';
    const places = boxes.map(({ index, rect: { top, left, right } }) => {
      const across = isRtl ? view.right - right : left - view.left;
      return { index, depth: host.axis === 'vertical' ? top - view.top : across };
    });
    const rows = places.filter(({ index }) => Number.isSafeInteger(index));
    return places[0].depth < 0 ? (rows.find(({ depth }) => depth >= 0) ?? rows.at(-1)) : undefined;
  }

  written.beforeLeaving = () => {
    if (place && !list.layout.awaitsTarget) {
      const { index, depth } = place;
      list.restore({ index, key: undefined, offset: 0, top: ({ start }) => start - depth });
    }
    const focused = focusedIn(host.getRootNode() as Document);
    const child = written.elements.find((element) => element.contains(focused));
    if (!child || host.controlled) return;
    const name = child.dataset.index ? 'data-index' : 'data-header-index';
    focus = {
      selector: `[${name}="${Number(child.getAttribute(name))}"]`,
      nth: [...child.querySelectorAll(CONTROLS)].indexOf(focused!),
    };
  };

  return {
    // This update may be the one that takes the rows away.
    willUpdate: () => void (place = written.shown ? readPlace() : undefined),
    afterLayout() {
      if (!focus || !list.layout.rows.length) return;
      const { selector, nth } = focus;
      focus = undefined;
      const controls = host.querySelector(selector)?.querySelectorAll<HTMLElement>(CONTROLS);
      controls?.[nth]?.focus({ preventScroll: true });
    },
  };
}
