// The grid and the table are each a full list.
import '../../src/index.ts';
import { asGrid } from '../grid/harness.js';
import {
  box,
  createList,
  endOf,
  expectStill,
  listIn,
  mountedRows,
  OWN,
  PLACEMENTS,
  rowOf,
  sizeOf,
  startOf,
  visibleRows,
} from '../sticky-list/harness.js';
import { people, serve, serveStream } from '../sticky-list/replies.js';
import { describeTouch, mouse, press, touch, type, wheel } from '../support/input.js';
import { afterTest, expect, frames, rectOf, until } from '../support/page.js';
import { asTable, headOf } from '../table/harness.js';

const TEMPLATE =
  '<template data-item><a href="#" data-text="name" style="height: 40px"></a></template>';
const withTemplate = (markup, attributes) =>
  asGrid(markup)
    .replace('<sticky-infinite-grid', `$& ${attributes}`)
    .replace('</sticky-infinite-grid>', `${TEMPLATE}$&`);
const LAYOUTS = {
  grid: (markup) => withTemplate(markup, 'columns="3"'),
  'justified grid': (markup) =>
    withTemplate(markup, 'layout="justified" line-size="60" aspect-ratio-of="ratio"'),
  table: (markup) =>
    asTable(
      markup,
      '<table-column field="id"></table-column><table-column label="Name"><template><a href="#" data-text="name"></a></template></table-column>',
    ),
};

const items = (start, end) =>
  people(start, end).map((person) => ({ ...person, ratio: 1.5 + (Math.abs(person.id) % 3) / 4 }));
const nameAt = (list, index) => rowOf(list, index)?.querySelector('a')?.textContent;
/** The px between the viewport's start, or the head, and an item. */
const depthOf = (list, index) => Math.round(startOf(list, index) - coverOf(list)) || 0;
const coverOf = (list) => (headOf(list) ? rectOf(headOf(list)).height : 0);

for (const [name, as] of Object.entries(LAYOUTS)) {
  const create = (properties, markup = OWN) =>
    createList({ keyOf: 'id', ...properties }, as(markup));
  const COUNTED = {
    keyOf: undefined,
    aspectRatioOf: () => 2,
    renderItem: (index) => box(40, index),
  };

  describe(`a ${name}`, () => {
    for (const [place, markup] of Object.entries(PLACEMENTS))
      it(`reaches any of a billion items, and covers the view under the wheel, in ${place}`, async () => {
        const list = await create({ ...COUNTED, count: 1e9 }, markup);
        await list.scrollToIndex(1e9 - 1, { align: 'end' });
        expect(endOf(list, 1e9 - 1)).to.be.closeTo(sizeOf(list), 1);
        await list.scrollToIndex(5e8);
        expect([depthOf(list, 5e8), list.position.index]).to.deep.equal([0, 5e8]);
        await wheel({ x: 100, y: 200 }, -600);
        await until(() => list.position.index < 5e8 - 5);
        await list.layoutComplete;
        const rows = visibleRows(list);
        expect([rows[0].start <= coverOf(list), rows.at(-1).end >= sizeOf(list) - 1]).to.deep.equal(
          [true, true],
        );
        expect(mountedRows(list).length).to.be.below(400);
      });

    it('is endless both ways', async () => {
      const list = await create({ ...COUNTED, direction: 'multi' });
      expect(depthOf(list, 0)).to.equal(0);
      await list.scrollToIndex(-1e7);
      expect(depthOf(list, -1e7)).to.equal(0);
    });

    it('keeps the item being read through a prepend, and its top through a reversal', async () => {
      const list = await create({ items: items(0, 500) });
      list.items = list.items.toReversed();
      await list.layoutComplete;
      expect([list.scrollTop, nameAt(list, 0)]).to.deep.equal([0, 'P499']);
      await list.scrollToIndex(250, { offset: 4 });
      const row = rowOf(list, 250);
      await expectStill(
        list,
        () => rectOf(row).top,
        () => (list.items = [...items(-7, 0), ...list.items]),
      );
      expect(list.position.index).to.equal(257);
    });

    it('follows its end', async () => {
      const list = await create({ items: items(0, 100), follow: true });
      list.items = items(0, 131);
      await list.layoutComplete;
      expect(endOf(list, 130)).to.be.closeTo(400, 1);
    });

    it('collapses a bar, and goes to an item below it', async () => {
      const list = await create(
        { items: items(0, 2000) },
        '<appbar-connection style="height: 400px; width: 400px"><app-bar min-extent="40" max-extent="120"></app-bar><sticky-infinite-list></sticky-infinite-list></appbar-connection>',
      );
      const bar = list.previousSibling;
      await wheel({ x: 100, y: 200 }, 300);
      await until(() => bar.position.extent === 40);
      await list.scrollToIndex(1000);
      expect(rectOf(rowOf(list, 1000)).top).to.be.closeTo(rectOf(bar).bottom + coverOf(list), 1);
    });

    it('loads pages within a pagination element', async () => {
      serve(({ page = 0 }) =>
        Response.json(items(page * 50, page * 50 + 50), {
          headers: page < 3 ? { Link: `</mock?page=${+page + 1}>; rel="next"` } : {},
        }),
      );
      const list = await create(
        { src: '/mock' },
        `<infinite-scroll-pagination>${OWN}</infinite-scroll-pagination>`,
      );
      expect(list.items.length).to.be.below(200);
      while (list.items.length < 200) await wheel(list, 600);
      await list.scrollToIndex(199);
      expect(nameAt(list, 199)).to.equal('P199');
    });

    it('shows placeholders of a line’s size, which turn real in place', async () => {
      let answer = Promise.resolve();
      const list = await create({
        count: 1e6,
        loadRange: ({ start, end }) => answer.then(() => items(start, end)),
      });
      const { height } = rectOf(rowOf(list, 0));
      let release;
      answer = new Promise((resolve) => (release = resolve));
      const arrival = list.scrollToIndex(600_000);
      await until(() => rowOf(list, 600_000)?.matches('[data-placeholder]'));
      expect(rectOf(rowOf(list, 600_000)).height).to.be.closeTo(height, height / 3);
      release();
      await arrival;
      await list.layoutComplete;
      expect([nameAt(list, 600_000), depthOf(list, 600_000)]).to.deep.equal(['P600000', 0]);
    });

    it('is searched by a <list-query>', async () => {
      const list = await create(
        { items: items(0, 900) },
        `<list-query><input type="search">${OWN}</list-query>`,
      );
      await list.scrollToIndex(500);
      await mouse.click(list.previousSibling);
      await type('p88');
      await until(() => list.parentElement.count === 11);
      await list.layoutComplete;
      expect([nameAt(list, 0), nameAt(list, 10), visibleRows(list)[0].index]).to.deep.equal([
        'P88',
        'P889',
        0,
      ]);
    });

    for (const sort of ['', '-id'])
      it(`is still at its top when a stream has ended${sort && ', sorted'}`, async () => {
        const stream = serveStream();
        const markup = `<list-query sort-by="${sort}">${OWN.replace('; height', '; max-height')}</list-query>`;
        const list = Object.assign(listIn(as(markup)), { src: '/mock' });
        list.insertAdjacentHTML('beforeend', '<p slot="loading">Loading</p>');
        await frames(3);
        for (const start of [0, 30, 60]) {
          stream.send(
            items(start, start + 30)
              .map((item) => `${JSON.stringify(item)}\n`)
              .join(''),
          );
          await until(() => list.items?.length > start + 20);
          await frames(3);
        }
        stream.end();
        await until(() => list.parentElement.count === 90);
        await list.layoutComplete;
        expect([list.scrollTop, nameAt(list, 0)]).to.deep.equal([0, sort ? 'P89' : 'P0']);
      });

    it('comes back to its saved item', async () => {
      afterTest(() => sessionStorage.clear());
      const list = await create({ items: items(0, 900), restoreKey: name });
      await list.scrollToIndex(500, { offset: 7 });
      await list.layoutComplete;
      list.remove();
      const again = await create({ items: items(-2, 900), restoreKey: name });
      expect([again.position.index, Math.round(again.position.offset)]).to.deep.equal([502, 7]);
    });

    it('lets the browser’s find reach an item that is not mounted', async () => {
      const list = await create({ items: items(0, 900), searchable: true });
      const copy = [...list.shadowRoot.querySelectorAll('.search > * > *')].find(
        ({ textContent }) => textContent.endsWith('P700'),
      );
      expect(Boolean(copy)).to.equal('onbeforematch' in list);
      copy?.dispatchEvent(new Event('beforematch', { bubbles: true }));
      if (copy) await until(() => visibleRows(list).some(({ index }) => index === 700));
    });

    it('has every item for the printer', async () => {
      const list = await create({ items: items(0, 600) });
      dispatchEvent(new Event('beforeprint'));
      const shown = mountedRows(list).filter((row) => row.offsetHeight).length;
      dispatchEvent(new Event('afterprint'));
      expect(shown).to.equal(600);
    });

    it('takes Tab through items that were not mounted', async () => {
      const list = await create({ items: items(0, 600), overscan: 0 });
      const last = mountedRows(list).at(-1);
      last.querySelector('a').focus();
      for (let step = 0; step < 8; step++) await press('Tab');
      expect(document.activeElement.textContent).to.equal(`P${Number(last.dataset.index) + 8}`);
    });

    for (const parent of ['the list', 'a box'])
      it(`lays out what a host renders in ${parent}`, async () => {
        const list = await create({ items: items(0, 900), controlled: true });
        const holder =
          parent === 'a box'
            ? list.appendChild(Object.assign(document.createElement('div'), { slot: 'rows' }))
            : list;
        const made = new Map();
        list.addEventListener('range-change', ({ detail: { rows } }) => {
          for (const row of mountedRows(list))
            if (!rows.some(({ index }) => made.get(index) === row)) row.remove();
          for (const { index, item } of rows) {
            const row = made.get(index) ?? made.set(index, box(40, '')).get(index);
            if (!row.firstChild) row.append(box(10, item.id), box(10, item.name));
            row.dataset.index = index;
            if (!row.isConnected) holder.append(row);
          }
        });
        await list.scrollToIndex(600);
        const [first, second] =
          name === 'table'
            ? rowOf(list, 600).children
            : [600, 601].map((index) => rowOf(list, index));
        expect([
          Math.round(rectOf(second).left - rectOf(first).right),
          rectOf(second).top,
        ]).to.deep.equal([0, rectOf(first).top]);
        expect(depthOf(list, 600)).to.equal(0);
      });

    describeTouch('under a finger', () =>
      it('is refreshed by a pull', async () => {
        let first = 0;
        serve(() => Response.json(items(first--, 100)));
        const list = await create(
          { src: '/mock' },
          `<refresh-indicator>${OWN}</refresh-indicator>`,
        );
        await touch.down({ x: 100, y: 80 });
        await touch.moveBy(0, 300);
        await touch.up();
        await until(() => nameAt(list, 0) === 'P-1');
        await list.layoutComplete;
        expect(list.position.index).to.equal(0);
      }),
    );
  });
}
