// The full nest, and what must hold after each thing that happens to it.
import '../../src/index.ts';
import { box, headerOf, unevenSize, viewportOf } from '../sticky-list/harness.js';
import { engine } from '../support/input.js';
import { insert, rectOf } from '../support/page.js';
import { anyInputs, anyMoves, anyStillChanges } from './random-actions.js';
import { HEADER, RandomSubject } from './random-subject.js';

export const groupOf = ({ id }) => Math.floor(id / 13);

export class RandomNest extends RandomSubject {
  #nextId = 0;
  #folded = new Set();

  static listTag = 'sticky-infinite-list';

  constructor(seed, left, top, tag) {
    super(seed, left, top, tag);
    const { listTag } = new.target;
    const list = `<${listTag} foldable key-of="id"></${listTag}>`;
    const selectable = `<scroll-scrubber kind="${this.pick('index', 'thumb')}" label-of="size">
      <list-selection mode="multiple">${list}</list-selection></scroll-scrubber>`;
    this.root.append(
      insert(`
      <scroll-configuration auto-scroll><detect-scroll>
        <appbar-connection style="height: ${tag ? 'auto' : '100%'}">
          <app-bar min-extent="20" max-extent="70" align-animation="false" style="background: silver"></app-bar>
          <refresh-indicator><infinite-scroll-pagination>
            ${Math.floor(seed / 5) % 2 ? selectable : list}
          </infinite-scroll-pagination></refresh-indicator>
        </appbar-connection>
      </detect-scroll></scroll-configuration>`),
    );
    this.findElements();
    this.root.addEventListener('refresh', ({ detail }) => detail.waitUntil(Promise.resolve()));
    this.root.addEventListener('load-more', ({ detail }) =>
      detail.waitUntil(Promise.resolve(false)),
    );
    this.root.addEventListener('section-toggle', ({ detail: { index, folded } }) =>
      this.#folded[folded ? 'add' : 'delete'](groupOf(this.list.items[index])),
    );
    Object.assign(this.list, {
      items: this.fresh(this.pick(40, 600, 40_000)),
      groupBy: groupOf,
      renderHeader: () => box(HEADER, '', 'header'),
      renderItem: ({ id, size }) => Object.assign(box(size, id), { title: id }),
    });
  }

  findElements() {
    const tags = ['scroll-configuration', 'app-bar', this.constructor.listTag];
    [this.configuration, this.bar, this.list] = tags.map((tag) => this.root.querySelector(tag));
    this.selection = this.list.closest('list-selection');
    this.#folded.clear();
  }

  fresh(count) {
    return Array.from({ length: count }, () => ({
      id: this.#nextId,
      size: unevenSize(this.#nextId++),
    }));
  }

  someIndex() {
    return this.between(0, this.list.items.length - 1);
  }

  stillChanges(keep) {
    const { list, between, pick, random } = this;
    const { items } = list;
    return {
      prepend: () => (list.items = [...this.fresh(between(1, 120)), ...items]),
      append: () => (list.items = [...items, ...this.fresh(between(1, 120))]),
      insert: () =>
        (list.items = items.toSpliced(
          Math.max(0, list.position.index + between(-8, 8)),
          0,
          ...this.fresh(between(1, 20)),
        )),
      remove: () =>
        (list.items = items.filter(
          ({ id }, at) =>
            id === keep || at < 20 || Math.abs(at - list.position.index) > 60 || random() < 0.6,
        )),
      rotate: () =>
        ((cut) => (list.items = [...items.slice(cut), ...items.slice(0, cut)]))(
          between(0, items.length),
        ),
      resizeRows: () =>
        (list.items = items.map((item, at) =>
          Math.abs(at - list.position.index) < 30 && item.id !== keep && random() < 0.5
            ? { ...item, size: between(10, 150) }
            : item,
        )),
      restyleRow: () => {
        const row = pick(...list.querySelectorAll('.row'));
        const item = row && items.find(({ id }) => id === Number(row.title));
        if (item && item.id !== keep) row.style.height = `${(item.size = between(10, 150))}px`;
      },
      ...anyStillChanges(this),
      ...(this.selection && {
        select: () =>
          (this.selection.selected = items
            .slice(list.position.index)
            .slice(0, 30)
            .filter(() => random() < 0.5)
            .map(({ id }) => id)),
      }),
    };
  }

  moves() {
    const { list, bar, between, pick } = this;
    return {
      ...anyMoves(this),
      barExtent: () =>
        Object.assign(bar, { minExtent: between(0, 30), maxExtent: between(40, 90) }),
      replace: () => (list.items = this.fresh(pick(40, 600, 40_000))),
      fold: () =>
        list.toggleSection(
          Math.max(0, Math.min(list.items.length - 1, list.position.index + between(-20, 20))),
        ),
      ...(this.selection && { activate: () => (this.selection.activeIndex = this.someIndex()) }),
      floating: () => (bar.floating = !bar.floating),
    };
  }

  inputs() {
    return anyInputs(this);
  }

  /** The part of the scroller that the bar and the pagination's status leave. */
  view() {
    const { top, bottom } = viewportOf(this.list);
    return {
      top: Math.max(top, rectOf(this.bar).bottom),
      bottom: Math.min(bottom, rectOf(this.list).bottom),
    };
  }

  boxes(selector) {
    const view = this.view();
    return [...this.list.querySelectorAll(selector)]
      .map((element) => ({
        element,
        index: Number(element.dataset.index ?? element.dataset.headerIndex),
        ...rectOf(element).toJSON(),
      }))
      .filter(({ height }) => height > 0)
      .filter(({ top, bottom }) => bottom > view.top + 0.5 && top < view.bottom - 0.5);
  }

  isFolded(group) {
    return this.#folded.has(group);
  }

  /** A folded row has only its section's header to show. */
  #boxOf(id) {
    const { list } = this;
    const group = groupOf({ id });
    const sectionStart = () => {
      const index = list.items.findIndex((item) => item.id === id);
      return list.items.findLastIndex((item, at) => at < index && groupOf(item) !== group) + 1;
    };
    return this.isFolded(group)
      ? headerOf(list, sectionStart())
      : list.querySelector(`[title="${id}"]`);
  }

  #topOf(id) {
    return this.#boxOf(id)?.getBoundingClientRect().top ?? NaN;
  }

  /** The px of rows that lie beyond the viewport. */
  get #beyond() {
    const { list } = this;
    return list.scroller === list
      ? list.scrollHeight - list.clientHeight - list.scrollTop
      : rectOf(list).bottom - viewportOf(list).bottom;
  }

  noteReading() {
    const { list } = this;
    const keep = list.items[list.position.index].id;
    const before = {
      row: this.#topOf(keep),
      bar: rectOf(this.bar).bottom,
      offset: list.scroller.scrollTop,
    };
    const [beyond, { height }] = [this.#beyond, viewportOf(list)];
    const moved = () => {
      // A browser clamps the offset of a viewport that grows, before any rows are laid out anew.
      // Chromium also gives back an offset that it had to clamp, once there is room again.
      const wasAtEnd = beyond < 1.5 + Math.max(0, viewportOf(list).height - height);
      // A bar opens when it is attached again, and the row keeps its place below it.
      // It may also move with a hidden frame, whose offset Chromium drops.
      const last = this.log.at(-1);
      const dropsOffset = engine === 'chromium' && this.frame !== this.root;
      if (last === 'detach' || (last === 'hide' && dropsOffset))
        before.row += rectOf(this.bar).bottom - before.bar;
      // At an end of the range, the row may have had to move.
      const clamped =
        list.scroller.scrollTop < 1 ||
        this.#beyond < 1.5 ||
        list.position.index === (list.reverse ? list.items.length - 1 : 0);
      if (clamped || wasAtEnd || Math.abs(this.#topOf(keep) - before.row) <= 1) return undefined;
      return `the row being read moved from ${before.row} to ${this.#topOf(keep)}; it was ${JSON.stringify(before)}`;
    };
    return { keep, moved };
  }

  /** The next row after `index` that is not folded away, and how many headers come first. */
  #after(index) {
    const { items, reverse } = this.list;
    const step = reverse ? -1 : 1;
    let headers = 0;
    do {
      index += step;
      if (items[index] && groupOf(items[index]) !== groupOf(items[index - step])) headers++;
    } while (items[index] && this.#folded.has(groupOf(items[index])));
    return { index, headers };
  }

  selectionFault() {
    const { selection, list } = this;
    if (!selection) return undefined;
    const { selected, activeIndex } = selection;
    const wrong = this.boxes('[data-index]').find(
      ({ element, index }) =>
        element.hasAttribute('data-selected') !== selected.includes(list.items[index].id),
    );
    if (wrong) return `row ${wrong.index} is marked wrongly`;
    const active = [...list.querySelectorAll('[data-index][data-active]')]
      .map((row) => row.dataset.index)
      .join();
    return active === String(activeIndex ?? '')
      ? undefined
      : `row ${active} is active, not ${activeIndex}`;
  }

  sharesLine() {
    return false;
  }

  fault() {
    const { items } = this.list;
    const view = this.view();
    const rows = this.boxes('[data-index]');
    const headers = this.boxes('[data-header-index]');
    if (!rows.length && !headers.length) return 'nothing shows';

    for (const [at, row] of rows.entries()) {
      const above = rows[at - 1];
      if (row.element.firstChild.title !== String(items[row.index].id))
        return `row ${row.index} shows another item`;
      if (this.#folded.has(groupOf(items[row.index]))) return `folded row ${row.index} shows`;
      if (!above) continue;
      const next = this.#after(above.index);
      if (row.index !== next.index) return `row ${row.index} follows ${above.index}`;
      if (this.sharesLine(row, above)) continue;
      if (Math.abs(row.top - above.bottom - next.headers * HEADER) > 0.6)
        return `${row.top - above.bottom} px before row ${row.index}`;
    }

    let reached = view.top;
    for (const { top, bottom } of [...rows, ...headers].sort((a, b) => a.top - b.top))
      if (top <= reached + 1) reached = Math.max(reached, bottom);
    // With enough sections folded, the whole list is shorter than its view.
    const shows = ({ id }) => this.#topOf(id) >= view.top - 1 && this.#topOf(id) < view.bottom;
    if (reached < view.bottom - 1 && ![items[0], items.at(-1)].every(shows))
      return `blank from ${reached} in ${JSON.stringify(view)}`;

    if (
      !rows.length ||
      headers.some(({ index, top }) => this.#folded.has(groupOf(items[index])) && top < rows[0].top)
    )
      return undefined;

    // The first row's own header is at the bar's edge, unless it is in its place or being pushed out.
    const group = groupOf(items[rows[0].index]);
    const header = headers.find(({ index }) => groupOf(items[index]) === group);
    const end = rows.find((row, at) => !rows[at + 1] || this.#after(row.index).headers).bottom;
    const expected = Math.min(view.top, end - HEADER);
    if (header ? Math.abs(header.top - expected) > 1 : end > view.top + 1)
      return `the stuck header is at ${header?.top}, not ${expected}`;
    return undefined;
  }
}
