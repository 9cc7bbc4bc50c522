import { html } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import '../../src/list/elements/infinite-list.define.ts';
import { mouse, press, type, wheel } from '../support/input.js';
import { expect, frames, record, recordWarnings, steady, until } from '../support/page.js';
import {
  box,
  createList,
  eachPaint,
  endOf,
  evenRows,
  expectCovered,
  expectStill,
  faultIn,
  headerOf,
  headers,
  mountedRows,
  OWN,
  PLACEMENTS,
  recordRows,
  records,
  rowOf,
  sectionsOf,
  spanOf,
  startOf,
  topOfItem,
  unevenRows,
} from './harness.js';

const plain = (markup) => markup.replaceAll('sticky-infinite-list', 'infinite-list');
const TAGS = { 'infinite-list': plain(OWN), 'sticky-infinite-list': OWN };
const indicesOf = (rows) => rows.map(({ dataset }) => Number(dataset.index));

describe('<infinite-list>', () => {
  for (const [placement, markup] of Object.entries(PLACEMENTS)) {
    it(`scrolls, jumps and keeps its place in ${placement}`, async () => {
      const list = await createList({ items: records(5000), ...recordRows }, plain(markup));
      expect(await list.scrollToIndex(3000)).to.equal(true);
      const faults = eachPaint(() => faultIn(list));
      await wheel({ x: 200, y: 200 }, 120);
      await until(() => list.position.index > 3000);
      const { index } = await steady(() => list.position);
      await expectStill(
        list,
        () => topOfItem(list, index),
        () => (list.items = [...records(70, -70), ...list.items]),
      );
      expect(list.visibleRange.first).to.equal(index + 70);
      expect(faults.filter(Boolean)).to.deep.equal([]);
    });
  }

  it('is endless both ways, sideways, reversed and anchored', async () => {
    const list = await createList(
      {
        ...{ direction: 'multi', axis: 'horizontal', reverse: true, anchor: 0.25 },
        renderItem: (index) => box(50, index, 'row', 'width'),
      },
      plain(OWN),
    );
    expect(endOf(list, 0)).to.equal(300);
    await list.scrollToIndex(-1e9);
    expect([startOf(list, -1e9), startOf(list, -1e9 - 1)]).to.deep.equal([0, 50]);
  });

  it('has list semantics, and tells of its range', async () => {
    const list = await createList({ count: 1000, ...evenRows(50) }, plain(OWN));
    const ranges = record(list, 'range-change');
    await list.scrollToIndex(500);
    const { role, ariaPosInSet, ariaSetSize } = rowOf(list, 500);
    expect([list.role, role, ariaPosInSet, ariaSetSize].join()).to.equal('list,listitem,501,1000');
    expect(ranges.at(-1).visible).to.deep.equal({ first: 500, last: 507 });
  });

  it('keeps the focused row, and typing goes back to it', async () => {
    const renderItem = () => html`<div style="height: 50px"><input /></div>`;
    const list = await createList({ count: 1000, renderItem }, plain(OWN));
    const input = rowOf(list, 2).querySelector('input');
    await mouse.click(input);
    await list.scrollToIndex(800);
    await type('a');
    await until(() => list.visibleRange.first <= 2);
    expect(input.value).to.equal('a');
    await press('Tab');
    expect(list.itemOf(document.activeElement).index).to.equal(3);
  });

  it('shows items as text with no renderer, and has an empty state', async () => {
    const list = await createList({}, plain(OWN));
    expect(list.matches(':state(empty)')).to.equal(true);
    list.items = ['<b>one</b>', 2];
    await list.layoutComplete;
    expect(mountedRows(list).map((row) => row.textContent)).to.deep.equal(['<b>one</b>', '2']);
    expect(list.matches(':state(empty)')).to.equal(false);
  });
});

for (const [tag, markup] of Object.entries(TAGS)) {
  describe(`what every list has, on <${tag}>`, () => {
    it('keeps `overscan` px mounted beyond each side, and no more', async () => {
      const list = await createList({ count: 1000, ...evenRows(50) }, markup);
      await list.scrollToIndex(500, { offset: 10 });
      for (const [overscan, first, last] of [
        ['1000', 480, 528],
        ['0', 500, 508],
        ['200px', 496, 512],
      ]) {
        list.setAttribute('overscan', overscan);
        await list.layoutComplete;
        const indices = indicesOf(mountedRows(list));
        expect([indices[0], indices.at(-1)], overscan).to.deep.equal([first, last]);
      }
    });

    it('paints no blank frame with no overscan', async () => {
      const list = await createList({ count: 1000, overscan: 0, ...unevenRows }, markup);
      const faults = eachPaint(() => faultIn(list));
      for (const px of [130, 700, -90, -400]) {
        await frames(1);
        list.scrollTop += px;
      }
      await frames(2);
      expect(faults.filter(Boolean)).to.deep.equal([]);
    });

    it('renders only the rows in the range that `refresh` is given', async () => {
      const rendered = [];
      const renderItem = ({ size }, index) => (rendered.push(index), box(size, index));
      const list = await createList({ items: records(5), renderItem }, markup);
      const after = (range) => ((rendered.length = 0), list.refresh(range), rendered);
      list.items[1].size = 100;
      expect(after({ start: 1, end: 3 })).to.deep.equal([1, 2]);
      expect(endOf(list, 1) - startOf(list, 1)).to.equal(100);
      expect(after({ start: 3 })).to.deep.equal([3, 4]);
      expect(after({ end: 1 })).to.deep.equal([0]);
      expect(after({ start: 50, end: 60 })).to.deep.equal([]);
      expect(after()).to.deep.equal([0, 1, 2, 3, 4]);

      const warnings = recordWarnings();
      for (const range of [{ start: 3, end: 1 }, { start: 'x' }, 2])
        expect(after(range)).to.deep.equal([0, 1, 2, 3, 4]);
      expect(warnings.join()).to.contain('refresh takes { start, end }');
    });

    it('finds the item of any node in a row', async () => {
      const items = records(1000);
      const list = await createList({ items, ...recordRows }, markup);
      await list.scrollToIndex(300);
      const found = [];
      list.addEventListener('click', ({ target }) => found.push(list.itemOf(target)));
      await mouse.click(rowOf(list, 302));
      const content = list.querySelector('#item302');
      const text = content.firstChild;
      found.push(list.itemOf(text));
      found.push(list.itemOf(content.attachShadow({ mode: 'open' }).appendChild(box(9, ''))));
      expect(found).to.deep.equal(Array(3).fill({ item: items[302], index: 302 }));

      list.items = items.slice(2);
      await list.layoutComplete;
      expect(list.itemOf(content)).to.deep.equal({ item: items[302], index: 300 });
      // The row with the caret would stay mounted.
      getSelection().removeAllRanges();
      await list.scrollToIndex(900);
      await list.layoutComplete;
      for (const other of [content, list, document, window, null, undefined, 'text'])
        expect(list.itemOf(other)).to.equal(null);
    });

    for (const axis of ['vertical', 'horizontal']) {
      it(`puts --list-gap between rows, and follows a change of it: ${axis}`, async () => {
        const dimension = axis === 'vertical' ? 'height' : 'width';
        const renderItem = (index) => box(40, index, 'row', dimension);
        const gapped = markup.replace('style="', 'style="--list-gap: 0.5em; font-size: 20px; ');
        const list = await createList({ count: 100, axis, renderItem }, gapped);
        const length = () => (axis === 'vertical' ? list.scrollHeight : list.scrollWidth);
        expect([startOf(list, 0), startOf(list, 1), length()]).to.deep.equal([0, 50, 4990]);
        await list.scrollToIndex(50);
        await expectStill(
          list,
          () => startOf(list, 50),
          () => list.style.setProperty('--list-gap', '20px'),
        );
        expect([startOf(list, 51), length()]).to.deep.equal([60, 5980]);
        expectCovered(list, 20);
      });
    }

    it('leaves no gap for a focused row that is out of sight', async () => {
      const renderItem = () => html`<div style="height: 40px"><input /></div>`;
      const gapped = markup.replace('style="', 'style="--list-gap: 10px; ');
      const list = await createList({ count: 100, renderItem }, gapped);
      rowOf(list, 1).querySelector('input').focus();
      await list.scrollToIndex(60);
      await list.layoutComplete;
      expect([list.scrollTop, list.scrollHeight, startOf(list, 60)]).to.deep.equal([3000, 4990, 0]);
    });

    it('marks every other row with data-odd, wherever it is and as data changes', async () => {
      const list = await createList({ items: records(1000), ...recordRows }, markup);
      const expectStripes = async () => {
        await list.layoutComplete;
        const rows = mountedRows(list);
        expect(indicesOf(rows.filter((row) => row.matches('[data-odd]')))).to.deep.equal(
          indicesOf(rows).filter((index) => index % 2),
        );
      };
      await list.scrollToIndex(501);
      await expectStripes();
      list.items = list.items.slice(1);
      await expectStripes();
      Object.assign(list, { items: undefined, keyOf: undefined, direction: 'multi' }, evenRows());
      await list.scrollToIndex(-7);
      await expectStripes();
    });

    it("disconnects rows' async directives with the list, and connects them again", async () => {
      const connected = new Set();
      const tracked = directive(
        class extends AsyncDirective {
          render() {
            if (this.isConnected) connected.add(this);
          }
          disconnected() {
            connected.delete(this);
          }
          reconnected() {
            connected.add(this);
          }
        },
      );
      const content = () => html`<div style="height: 50px">${tracked()}</div>`;
      const list = await createList(
        { count: 1000, renderItem: content, renderHeader: content, renderDivider: content },
        markup,
      );
      const each = tag === 'infinite-list' ? 1 : 3;
      await list.scrollToIndex(500);
      await list.layoutComplete;
      expect(connected.size).to.equal(each * mountedRows(list).length);

      const { parentNode } = list;
      list.remove();
      expect(connected.size).to.equal(0);
      list.refresh();
      await frames(2);
      expect(connected.size).to.equal(0);
      parentNode.append(list);
      await list.layoutComplete;
      expect(connected.size).to.equal(each * mountedRows(list).length);
    });
  });
}

describe('what every list has, with sections and a host', () => {
  it('puts --list-gap between sections, and none under a header', async () => {
    const gapped = OWN.replace('style="', 'style="--list-gap: 10px; ');
    const settings = { count: 90, ...evenRows(40), ...headers(30), ...sectionsOf(3) };
    const list = await createList(settings, gapped);
    const starts = [startOf(list, 0), startOf(list, 1), spanOf(list, headerOf(list, 3)).start];
    expect([...starts, list.scrollHeight]).to.deep.equal([30, 80, 180, 30 * 180 - 10]);
  });

  it('renders a header again only if `refresh` names its first row', async () => {
    const rendered = [];
    const renderHeader = (index) => (rendered.push(index), box(30, index, 'header'));
    const list = await createList({ count: 6, ...evenRows(), ...sectionsOf(3), renderHeader });
    rendered.length = 0;
    list.refresh({ start: 1, end: 4 });
    expect(rendered).to.deep.equal([3]);
  });

  it("gives a host's rows their gap, stripes and items", async () => {
    const rows = [0, 1, 2].map((index) => `<div data-index="${index}" style="height: 40px"></div>`);
    const list = await createList(
      { items: ['a', 'b', 'c'] },
      `<sticky-infinite-list controlled style="height: 300px; --list-gap: 10px">
        <div slot="rows">${rows.join('')}</div></sticky-infinite-list>`,
    );
    expect([0, 1, 2].map((index) => startOf(list, index))).to.deep.equal([0, 50, 100]);
    expect(indicesOf([...list.querySelectorAll('[data-odd]')])).to.deep.equal([1]);
    expect(list.itemOf(rowOf(list, 2))).to.deep.equal({ item: 'c', index: 2 });
  });
});
