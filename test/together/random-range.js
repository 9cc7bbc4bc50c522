// A list of bare indices that turns every way: along either axis, reversed, and below zero.
import '../../src/index.ts';
import {
  faultIn,
  headerOf,
  rowOf,
  sectionsOf,
  sizeOf,
  spanOf,
  unevenSize,
  visibleRows,
} from '../sticky-list/harness.js';
import { insert } from '../support/page.js';
import { anyInputs, anyMoves, anyStillChanges } from './random-actions.js';
import { HEADER, RandomSubject } from './random-subject.js';

const SECTION = 13;
const COUNTS = [40, 600, 40_000, 1e9, undefined];
const sectionAt = (index) => Math.floor(index / SECTION);

const STYLE = `<style>
  .range [data-size] { height: var(--size); overflow: hidden }
  .range [axis=horizontal] [data-size] { width: var(--size); height: 30px }
</style>`;

function sized(size, text = '') {
  const element = Object.assign(document.createElement('div'), { textContent: text });
  element.dataset.size = '';
  element.style.setProperty('--size', `${size}px`);
  return element;
}

export class RandomRange extends RandomSubject {
  #sizes = new Map();

  constructor(seed, left, top) {
    super(seed, left, top);
    Object.assign(this.root, { className: 'range' }).style.overflow = 'auto';
    insert(STYLE);
    this.root.innerHTML = `
      <scroll-configuration auto-scroll><detect-scroll>
        <sticky-infinite-list style="height: 100%"></sticky-infinite-list>
      </detect-scroll></scroll-configuration>`;
    this.findElements();
    Object.assign(this.list, {
      count: this.pick(...COUNTS),
      direction: this.pick('forward', 'multi'),
      ...sectionsOf(SECTION),
      renderHeader: () => sized(HEADER),
      renderItem: (index) => sized(this.#sizes.get(index) ?? unevenSize(index), index),
    });
  }

  findElements() {
    this.configuration = this.root.firstElementChild;
    this.list = this.root.querySelector('sticky-infinite-list');
  }

  get #range() {
    const { count = Infinity, negativeCount = Infinity, direction } = this.list;
    return [direction === 'multi' ? -negativeCount : 0, count - 1];
  }

  someIndex() {
    const [lowest, highest] = this.#range;
    const reach = this.pick(30, 1e4, 1e12);
    return this.between(Math.max(lowest, -reach), Math.min(highest, reach));
  }

  stillChanges(keep) {
    const { list, between, pick } = this;
    const { index } = list.position;
    return {
      ...anyStillChanges(this),
      count: () => (list.count = pick(undefined, Math.max(40, index + pick(1, 30, 1e5)))),
      negativeCount: () => (list.negativeCount = pick(undefined, Math.max(0, pick(0, 30) - index))),
      direction: () => (list.direction = index < 0 ? 'multi' : pick('forward', 'multi')),
      axis: () => list.setAttribute('axis', pick('vertical', 'horizontal')),
      ownScroller: () => (list.style.height = pick('100%', '')),
      headerAlign: () => (list.headerAlign = pick('start', 'end')),
      overlay: () => (list.overlay = pick(true, false, false)),
      positionAxis: () => (list.positionAxis = pick('cross', 'main', 'main')),
      restyleRow: () => {
        const row = pick(...list.querySelectorAll('[data-index]'));
        const at = Number(row?.dataset.index);
        if (!row || at === keep) return;
        this.#sizes.set(at, between(10, 150));
        row.firstChild.style.setProperty('--size', `${this.#sizes.get(at)}px`);
      },
    };
  }

  moves() {
    const { list, pick } = this;
    return {
      ...anyMoves(this),
      anyCount: () => (list.count = pick(...COUNTS)),
      anyNegativeCount: () => (list.negativeCount = pick(0, ...COUNTS)),
      anchor: () => (list.anchor = pick(0, 0.25, 0.5)),
      anyDirection: () => (list.direction = pick('forward', 'multi')),
    };
  }

  inputs() {
    return anyInputs(this);
  }

  #showsAnEnd() {
    return visibleRows(this.list).some(({ index }) => this.#range.includes(index));
  }

  noteReading() {
    const { list } = this;
    const keep = list.position.index;
    const place = () => (rowOf(list, keep) ? spanOf(list, rowOf(list, keep)).start : NaN);
    const before = place();
    // At an end of the range, the row may have to move.
    const moved = () =>
      !this.#showsAnEnd() &&
      !(Math.abs(place() - before) <= 1) &&
      `row ${keep}, being read, moved from ${before} to ${place()}`;
    return { keep, moved };
  }

  fault() {
    const { list } = this;
    const fault = faultIn(list, this.#room);
    if (fault) return fault;
    const rows = visibleRows(list);
    for (const [at, { index, element, start }] of rows.entries()) {
      if (element.textContent !== String(index)) return `row ${index} shows another`;
      const room = at && sectionAt(rows[at - 1].index) !== sectionAt(index) ? this.#room : 0;
      if (at && Math.abs(start - rows[at - 1].end - room) > 0.6) return `a gap at row ${index}`;
    }
    const { first, last } = list.visibleRange;
    const shown = rows.map(({ index }) => index);
    if (first < Math.min(...shown) - 1 || last > Math.max(...shown) + 1)
      return `visibleRange is ${first} to ${last}, with ${shown} in view`;

    const sections = new Set(shown.map(sectionAt));
    return [...sections].map((section) => this.#headerFault(section)).find(Boolean);
  }

  /** The room that a header takes between rows. */
  get #room() {
    return this.list.overlay || this.list.positionAxis === 'cross' ? 0 : HEADER;
  }

  /** A header is at its edge of the viewport, or as near to it as its section reaches. */
  #headerFault(section) {
    const { list } = this;
    const [lowest, highest] = this.#range;
    const ends = [
      Math.max(lowest, section * SECTION),
      Math.min(highest, (section + 1) * SECTION - 1),
    ];
    const header = headerOf(list, ends[0]);
    if (!header) return `section ${section} has no header`;
    const [first, last] = (list.reverse ? ends.toReversed() : ends).map((index) =>
      rowOf(list, index),
    );
    const atEnd = list.headerAlign === 'end';
    const from = first ? spanOf(list, first).start - (atEnd ? 0 : this.#room) : -Infinity;
    const to = last ? spanOf(list, last).end + (atEnd ? this.#room : 0) : Infinity;
    // An overlay may be longer than its section.
    if (to - from < HEADER) return undefined;
    const expected = Math.min(Math.max(atEnd ? sizeOf(list) - HEADER : 0, from), to - HEADER);
    const { start } = spanOf(list, header);
    return (
      !(Math.abs(start - expected) <= 1) && `header ${ends[0]} is at ${start}, not ${expected}`
    );
  }
}
