// Builds lists, and reads them as a user would see them: by the rectangles of their rows.
import '../../src/list/elements/sticky-infinite-list.define.ts';
import { afterTest, expect, insert, painted, rectOf } from '../support/page.js';

/** 24 to 72 px, with no pattern that an estimate could follow. */
export const unevenSize = (index) => 24 + (Math.abs(Math.imul(index % 1e9, 2654435761) >>> 7) % 49);

export function box(size, text, className = 'row', dimension = 'height') {
  const element = Object.assign(document.createElement('div'), { className, textContent: text });
  element.style.cssText = `${dimension}: ${size}px; overflow: hidden`;
  return element;
}

export const evenRows = (size = 50) => ({ renderItem: (_, index) => box(size, `Row ${index}`) });
export const unevenRows = { renderItem: (_, index) => box(unevenSize(index), `Row ${index}`) };
export const headers = (size = 30) => ({
  renderHeader: (_, index) => box(size, `Header ${index}`, 'header'),
});
export const sectionsOf = (rows) => ({
  sectionOf: (index) => ({
    start: Math.floor(index / rows) * rows,
    end: (Math.floor(index / rows) + 1) * rows,
  }),
});

/** Items with ids from `first`, each rendered at its own uneven size. */
export const records = (count, first = 0) =>
  Array.from({ length: count }, (_, at) => ({ id: first + at, size: unevenSize(first + at) }));
export const recordRows = {
  keyOf: ({ id }) => id,
  renderItem: ({ id, size }) => Object.assign(box(size, `Item ${id}`), { id: `item${id}` }),
};

export const OWN =
  '<sticky-infinite-list style="width: 400px; height: 400px"></sticky-infinite-list>';
export const NESTED = `<div style="width: 400px; height: 400px; overflow: auto">
  <div style="height: 100px"></div><sticky-infinite-list></sticky-infinite-list><div style="height: 60px"></div>
</div>`;
export const PAGE = `<main style="width: 400px">
  <div style="height: 100px"></div><sticky-infinite-list></sticky-infinite-list><div style="height: 60px"></div>
</main>`;
export const PLACEMENTS = {
  'its own scroller': OWN,
  'a scroller around it': NESTED,
  'the page': PAGE,
};

export function listIn(markup, parent) {
  const root = insert(markup, parent);
  const lists = 'infinite-list, sticky-infinite-list, sticky-infinite-grid, sticky-infinite-table';
  return root.matches(lists) ? root : root.querySelector(lists);
}

export async function createList(properties, markup = OWN, parent = undefined) {
  const list = Object.assign(listIn(markup, parent), properties);
  await list.layoutComplete;
  return list;
}

/** The viewport's rectangle, without borders and scrollbars. */
export function viewportOf({ scroller }) {
  const { clientLeft, clientTop, clientWidth, clientHeight, ownerDocument } = scroller;
  if (scroller === ownerDocument.scrollingElement)
    return new DOMRect(0, 0, clientWidth, clientHeight);
  const { left, top, width } = rectOf(scroller);
  const scale = width / scroller.offsetWidth;
  const [x, y] = [left + clientLeft * scale, top + clientTop * scale];
  return new DOMRect(x, y, clientWidth * scale, clientHeight * scale);
}

/** An element's edges along the list's axis, from the viewport's start edge. */
export function spanOf(list, element) {
  const [view, rect] = [viewportOf(list), rectOf(element)];
  if (list.axis === 'vertical') return { start: rect.top - view.top, end: rect.bottom - view.top };
  return list.matches(':dir(rtl)')
    ? { start: view.right - rect.right, end: view.right - rect.left }
    : { start: rect.left - view.left, end: rect.right - view.left };
}

export const sizeOf = (list) => viewportOf(list)[list.axis === 'vertical' ? 'height' : 'width'];
export const rowOf = (list, index) => list.querySelector(`[data-index="${index}"]`);
export const headerOf = (list, index) => list.querySelector(`[data-header-index="${index}"]`);
export const startOf = (list, index) => spanOf(list, rowOf(list, index)).start;
export const endOf = (list, index) => spanOf(list, rowOf(list, index)).end;
export const mountedRows = (list) => [...list.querySelectorAll('[data-index]')];
export const topOfItem = (list, id) => spanOf(list, list.querySelector(`#item${id}`)).start;

export function visibleRows(list) {
  const size = sizeOf(list);
  return mountedRows(list)
    .filter((element) => element.checkVisibility({ opacityProperty: true }))
    .map((element) => ({ element, index: Number(element.dataset.index), ...spanOf(list, element) }))
    .filter(({ start, end }) => end > 0.5 && start < size - 0.5);
}

/** What is wrong with the rows in view, if anything. `gap` is the room a header may take. */
export function faultIn(list, gap = 0) {
  const rows = visibleRows(list);
  const size = sizeOf(list);
  const count = list.items?.length ?? list.count;
  const lowest = list.direction === 'multi' ? -list.negativeCount : 0;
  const [head, foot] = list.reverse ? [count - 1, lowest] : [lowest, count - 1];
  if (!rows.length) return 'no row shows';
  for (const [at, row] of rows.entries()) {
    const before = rows[at - 1];
    if (!before) continue;
    if (row.index !== before.index + (list.reverse ? -1 : 1))
      return `${row.index} follows ${before.index}`;
    const between = row.start - before.end;
    if (between < -0.6 || between > gap + 0.6) return `${between} px before row ${row.index}`;
  }
  if (rows[0].start > gap + 1 && rows[0].index !== head) return `blank before row ${rows[0].index}`;
  if (rows.at(-1).end < size - gap - 1 && rows.at(-1).index !== foot)
    return `blank after row ${rows.at(-1).index}`;
  return undefined;
}

export const expectCovered = (list, gap) => expect(faultIn(list, gap)).to.equal(undefined);

/** Samples `read()` in each frame, after all other work before its paint, until the test ends. */
export function eachPaint(read) {
  const samples = [];
  const outer = insert(
    '<div style="position: fixed; width: 1px"><div style="width: 1px"></div></div>',
  );
  const nudge = ({ style }) => (style.width = style.width === '1px' ? '2px' : '1px');
  // A deeper element that changes in a resize callback is delivered in a second round, after all of the first.
  const observer = new ResizeObserver((entries) => {
    if (entries[0].target === outer) nudge(outer.firstChild);
    else samples.push(read());
  });
  observer.observe(outer);
  observer.observe(outer.firstChild);
  let handle = requestAnimationFrame(function next() {
    nudge(outer);
    handle = requestAnimationFrame(next);
  });
  afterTest(() => {
    cancelAnimationFrame(handle);
    observer.disconnect();
  });
  return samples;
}

/** Runs `change`, and expects `read()` to stay within 1 px in every painted frame. */
export async function expectStill(list, read, change) {
  const before = read();
  let watching = true;
  const samples = eachPaint(() => (watching ? read() : before));
  await change();
  await list.layoutComplete;
  await painted();
  watching = false;
  expect(samples.length).to.be.above(1);
  expect(
    samples.filter((sample) => !(Math.abs(sample - before) <= 1)),
    `was ${before}`,
  ).to.deep.equal([]);
}

/** Counts script's writes to the offset of `scroller`. */
export function recordWrites(scroller) {
  const writes = [];
  for (const name of ['scrollBy', 'scrollTo', 'scroll']) {
    scroller[name] = (...args) => (
      writes.push(name),
      Element.prototype[name].apply(scroller, args)
    );
  }
  const { get, set } = Object.getOwnPropertyDescriptor(Element.prototype, 'scrollTop');
  Object.defineProperty(scroller, 'scrollTop', {
    configurable: true,
    get,
    set(value) {
      writes.push('scrollTop');
      set.call(scroller, value);
    },
  });
  afterTest(() =>
    ['scrollBy', 'scrollTo', 'scroll', 'scrollTop'].forEach((name) => delete scroller[name]),
  );
  return writes;
}
