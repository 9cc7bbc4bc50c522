// The full nest around a grid, a table, or a list with levels. Some of each scroll themselves, or the page.
import { box } from '../sticky-list/harness.js';
import { rectOf } from '../support/page.js';
import { groupOf, RandomNest } from './random-nest.js';
import { HEADER } from './random-subject.js';

class RandomLayout extends RandomNest {
  constructor(seed, left, top) {
    super(seed, left, top, seed % 3 === 1 ? 'iframe' : undefined);
    this.configuration.root = seed % 3 === 1;
    if (seed % 3 === 2) this.list.style.height = '100%';
  }
}

export class RandomGrid extends RandomLayout {
  static listTag = 'sticky-infinite-grid';

  constructor(...args) {
    super(...args);
    this.list.minItemSize = 25;
  }

  /** A line may lose its tallest item, and the item being read then its last px in view. */
  noteReading() {
    const { keep, moved } = super.noteReading();
    const shrinks = this.list.position.offset >= this.shortest(keep) - 1;
    return { keep, moved: () => (shrinks ? undefined : moved()) };
  }

  shortest(id) {
    return this.list.items.find((item) => item.id === id).size;
  }

  stillChanges(keep) {
    const { list, between, pick } = this;
    return {
      ...super.stillChanges(keep),
      columns: () =>
        Object.assign(list, { columns: pick(0, 0, 1, 3, 5), minItemSize: between(15, 50) }),
    };
  }

  sharesLine(row, above) {
    return Math.abs(row.top - above.top) < 0.6;
  }

  fault() {
    const { items, reverse } = this.list;
    const rows = this.boxes('[data-index]');
    const room = rows[0]?.element.parentElement.clientWidth;
    for (const row of rows) {
      const line = rows.filter((other) => this.sharesLine(other, row));
      const { index } = line.at(reverse ? 0 : -1);
      const endsSection = !items[index + 1] || groupOf(items[index + 1]) !== groupOf(items[index]);
      const taken = line.reduce((sum, { width }) => sum + width, 0);
      if (!endsSection && Math.abs(taken - room) > 1.5)
        return `the line of ${index} takes ${taken} of ${room} px`;
    }
    return super.fault();
  }
}

export class RandomJustified extends RandomGrid {
  constructor(...args) {
    super(...args);
    Object.assign(this.list, {
      layout: 'justified',
      lineSize: 35,
      aspectRatioOf: ({ id }) => 0.6 + (id % 5) / 4,
      renderItem: ({ id }) => Object.assign(document.createElement('div'), { title: id }),
    });
  }

  shortest() {
    return 20;
  }
}

export class RandomTable extends RandomLayout {
  static listTag = 'sticky-infinite-table';

  constructor(...args) {
    super(...args);
    const { list } = this;
    list.style.cssText += 'font: 10px/12px sans-serif; --table-cell-padding: 0';
    list.innerHTML =
      '<table-column label="A" width="30" pinned></table-column><table-column label="B" field="id"></table-column>';
    const { renderItem } = list;
    list.renderItem = (item) => {
      const cells = new DocumentFragment();
      cells.append(renderItem(item), box(5, item.id, 'cell'));
      return cells;
    };
    // A header has a rule under it.
    list.renderHeader = () => box(HEADER - 1, '', 'header');
  }

  get head() {
    return this.list.shadowRoot.querySelector('[part=head]');
  }

  stillChanges(keep) {
    const { list, pick } = this;
    return {
      ...super.stillChanges(keep),
      role: () => {},
      width: () => (list.querySelector('[field]').width = pick(undefined, 40, 300)),
    };
  }

  view() {
    const bar = this.list.shadowRoot.querySelector('.bar');
    return { top: rectOf(this.head).bottom, bottom: super.view().bottom - bar.offsetHeight };
  }

  fault() {
    const { top } = rectOf(this.head);
    if (Math.abs(top - super.view().top) > 1)
      return `the head is at ${top}, not ${super.view().top}`;
    const leftOf = ({ children }) => rectOf(children[1]).left;
    const row = this.boxes('[data-index]').find(
      ({ element }) => Math.abs(leftOf(element) - leftOf(this.head.firstChild)) > 1,
    );
    return row ? `row ${row.index} is out of line with the head` : super.fault();
  }
}

const outerOf = (item) => Math.floor(groupOf(item) / 3);

export class RandomLevels extends RandomLayout {
  constructor(...args) {
    super(...args);
    this.list.groupBy = [outerOf, groupOf];
  }

  /** A row that is folded away has nothing to keep still. */
  noteReading() {
    const { keep, moved } = super.noteReading();
    const shows = this.list.querySelector(`[title="${keep}"]`);
    return { keep, moved: () => (shows ? moved() : undefined) };
  }

  moves() {
    const { list, between } = this;
    const near = () =>
      Math.max(0, Math.min(list.items.length - 1, list.position.index + between(-20, 20)));
    return { ...super.moves(), fold: () => list.toggleSection(near(), undefined, between(1, 2)) };
  }

  /** The base class knows only folds of its one level. */
  isFolded() {
    return false;
  }

  fault() {
    const { items } = this.list;
    const view = this.view();
    const rows = this.boxes('[data-index]');
    let reached = view.top;
    for (const { top, bottom } of [...rows, ...this.boxes('[data-header-index]')].sort(
      (a, b) => a.top - b.top,
    ))
      if (top <= reached + 1) reached = Math.max(reached, bottom);
    if (reached < view.bottom - 1 && this.list.scroller.scrollTop > 100)
      return `blank from ${reached}`;

    for (const { element, index } of rows) {
      if (element.firstChild.title !== String(items[index].id))
        return `row ${index} shows another item`;
      const inner = element.parentElement.parentElement;
      const sections = [inner.parentElement.parentElement, inner];
      for (const [at, keyOf] of [outerOf, groupOf].entries()) {
        const header = sections[at].querySelector(`[data-header-level="${at + 1}"]`);
        const first = Number(header.dataset.headerIndex);
        if (keyOf(items[first]) !== keyOf(items[index]))
          return `row ${index} is under the header of ${first}`;
        const stuck = Math.min(view.top + at * HEADER, rectOf(sections[at]).bottom - HEADER);
        const expected = Math.max(stuck, rectOf(sections[at]).top);
        if (Math.abs(rectOf(header).top - expected) > 1)
          return `level ${at + 1} of row ${index} is at ${rectOf(header).top}, not ${expected}`;
      }
    }
    return undefined;
  }
}
