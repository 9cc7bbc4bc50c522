import { violations } from '../support/axe.js';
import { devtools, engine, press, wheel } from '../support/input.js';
import { afterTest, expect, rectOf, steady, until } from '../support/page.js';
import {
  headerOf,
  NESTED,
  OWN,
  PAGE,
  PLACEMENTS,
  rowOf,
  spanOf,
  startOf,
} from '../sticky-list/harness.js';
import { serve } from '../sticky-list/replies.js';
import { cellsOf, createTable, headOf, labelsOf, leftsOf, products, WIDE } from './harness.js';

const GROUPED = { items: products(2000), groupBy: 'kind' };
const isOnTop = (element) => {
  const { x, y, width, height } = rectOf(element);
  return element.contains(element.getRootNode().elementFromPoint(x + width / 2, y + height / 2));
};

function expectStacked(table, inset = 0) {
  const [head, header] = [headOf(table), headerOf(table, 1000)].map((element) =>
    spanOf(table, element),
  );
  expect(head.start).to.be.closeTo(inset, 1);
  expect(header.start).to.be.closeTo(head.end, 1);
  expect(startOf(table, 1005)).to.be.closeTo(header.end, 1);
}

describe('a table’s head', () => {
  const clipped = PAGE.replace('style="', 'style="overflow: hidden; ');
  for (const [name, markup] of Object.entries({ ...PLACEMENTS, 'a box that clips': clipped }))
    it(`sticks below bars, with headers below it, in ${name}`, async () => {
      const table = await createTable(GROUPED, '', markup);
      table.style.setProperty('--scroll-inset-start', '25px');
      await table.layoutComplete;
      await table.scrollToIndex(1005);
      expectStacked(table, 25);
      expect([headerOf(table, 1000).textContent, table.position.index]).to.deep.equal([
        'Kind 50',
        1005,
      ]);
      await table.scrollToIndex(1019, { offset: 55 });
      expect(labelsOf(table).every(isOnTop)).to.equal(true);
    });

  it('hides no row from Page Down, or from Shift+Tab', async () => {
    const table = await createTable(
      { items: products(200) },
      '<table-column label="A"><template><button data-text="name"></button></template></table-column>',
    );
    const { last } = table.visibleRange;
    table.focus();
    await press('PageDown');
    await until(() => table.position.index > 0);
    await steady(() => table.scrollTop);
    expect(table.position.index).to.be.at.most(last);
    await table.scrollToIndex(100);
    rowOf(table, 100).querySelector('button').focus();
    await press('Shift', 'Tab');
    await until(() => isOnTop(document.activeElement));
    expect(document.activeElement.textContent).to.equal('Item 99');
  });

  it('leaves the table at its top as it is laid out, and as it grows', async () => {
    const table = await createTable({ items: products(500) });
    Object.assign(table, { items: products(600), resizeLabel: 'Size' }).style.fontSize = '30px';
    await table.layoutComplete;
    expect([table.scrollTop, Math.round(startOf(table, 0))]).to.deep.equal([
      0,
      headOf(table).offsetHeight,
    ]);
  });

  it('takes the focus without a scroll', async () => {
    const table = await createTable(GROUPED);
    await table.scrollToIndex(1005);
    await table.layoutComplete;
    table.focus();
    await press('Tab');
    await steady(() => table.scrollTop);
    expect(table.shadowRoot.activeElement).to.equal(labelsOf(table)[0].firstChild);
    expectStacked(table);
  });

  it('is dark in a dark scheme', async () => {
    const table = await createTable(GROUPED);
    const lightness = () =>
      parseFloat(getComputedStyle(headOf(table)).backgroundColor.split(' ')[1]);
    expect(lightness()).to.be.above(0.8);
    Object.assign(table.style, { colorScheme: 'dark', color: 'CanvasText' });
    expect(lightness()).to.be.below(0.3);
  });
});

it('a table leaves everyday property names to the page', async () => {
  const table = await createTable({ ...GROUPED, data: [1], slots: 2, controller: {} });
  await table.scrollToIndex(1005);
  expectStacked(table);
});

describe('a wide table', () => {
  for (const [name, markup] of Object.entries({
    'its own scroller': OWN,
    'a scroller around it': NESTED,
    'the page': PAGE,
  }))
    for (const dir of ['ltr', 'rtl'])
      it(`scrolls sideways between its pinned columns, in ${name}, ${dir}`, async () => {
        const table = await createTable({ ...GROUPED, dir }, WIDE, markup);
        await table.scrollToIndex(1005);
        const lefts = () => leftsOf(cellsOf(table, 1005));
        const before = lefts();
        const sign = dir === 'rtl' ? -1 : 1;
        await wheel(cellsOf(table, 1007)[2], 0, 120 * sign);
        await until(() => (before[3] - lefts()[3]) * sign > 50);
        const after = await steady(lefts);
        expect([0, 1, 7].map((at) => after[at])).to.deep.equal([0, 1, 7].map((at) => before[at]));
        expect(leftsOf(labelsOf(table))).to.deep.equal(after);
        expect([0, 1, 7].map((at) => isOnTop(cellsOf(table, 1006)[at]))).to.deep.equal([
          true,
          true,
          true,
        ]);
        expect(isOnTop(headerOf(table, 1000).firstChild)).to.equal(true);
        expectStacked(table);
        if (markup !== OWN) expect(table.scroller.scrollWidth).to.equal(table.scroller.clientWidth);

        await wheel(cellsOf(table, 1007)[0], 200);
        await until(() => table.position.index > 1006);
        expect(await violations(table)).to.deep.equal([]);
      });

  it('has a scrollbar in view when the page scrolls it, until it fits', async () => {
    const table = await createTable(GROUPED, WIDE, PAGE);
    await table.scrollToIndex(1005);
    const bar = table.shadowRoot.querySelector('.bar');
    expect(rectOf(bar).bottom).to.be.closeTo(innerHeight, 1);
    await table.scrollToIndex(1005, { align: 'end' });
    expect(rectOf(rowOf(table, 1005)).bottom).to.be.closeTo(rectOf(bar).top, 1);
    const [, , left] = leftsOf(cellsOf(table, 1005));
    bar.scrollLeft = 60;
    await until(() => leftsOf(cellsOf(table, 1005))[2] === left - 60);
    table.parentElement.style.width = '740px';
    await table.layoutComplete;
    expect([bar.checkVisibility(), leftsOf(cellsOf(table, 1005))[2]]).to.deep.equal([false, left]);
  });

  it('unpins columns that would leave no room for the others', async () => {
    const table = await createTable(GROUPED, WIDE, OWN.replace('400', '220'));
    const [left] = leftsOf(cellsOf(table, 0));
    table.scrollLeft = 50;
    expect([leftsOf(cellsOf(table, 0))[0], leftsOf(labelsOf(table))[0]]).to.deep.equal([
      left - 50,
      left - 50,
    ]);
  });

  (engine === 'chromium' ? it : it.skip)('fits the paper', async () => {
    const table = await createTable(GROUPED, WIDE);
    await devtools('Emulation.setEmulatedMedia', { media: 'print' });
    afterTest(() => devtools('Emulation.setEmulatedMedia', { media: '' }));
    expect(rectOf(cellsOf(table, 0)[6]).right).to.be.below(rectOf(table).right);
  });
});

describe('a table’s semantics', () => {
  it('count and number its rows, and are clean with headers, folds and slots', async () => {
    const table = await createTable(
      {
        ...GROUPED,
        groupBy: ['kind', (_, index) => Math.floor(index / 5)],
        foldable: true,
        sortBy: '-price',
      },
      '<p slot="before">Before</p><a slot="after" href="/">After</a>',
    );
    await table.scrollToIndex(1000);
    headerOf(table, 1000).focus();
    await press('Enter');
    await table.layoutComplete;
    expect([table.role, table.ariaRowCount, table.ariaColCount]).to.deep.equal([
      'table',
      '2001',
      '3',
    ]);
    expect([rowOf(table, 1020).role, rowOf(table, 1020).ariaRowIndex]).to.deep.equal([
      'row',
      '1022',
    ]);
    expect(labelsOf(table).map(({ ariaSort }) => ariaSort)).to.deep.equal([
      null,
      null,
      'descending',
    ]);
    expect(headerOf(table, 1000).ariaExpanded).to.equal('false');
    expect(await violations(table)).to.deep.equal([]);
  });

  it('are clean while rows are to come, and with none', async () => {
    const table = await createTable(
      { items: [] },
      '<table-column field="name"></table-column><p slot="empty">None</p>',
    );
    expect(await violations(table)).to.deep.equal([]);
    Object.assign(table, { count: 100, loadRange: () => new Promise(() => {}) });
    await until(() => rowOf(table, 0)?.ariaBusy);
    expect(await violations(table)).to.deep.equal([]);
  });

  it('give no count until the last page has come', async () => {
    serve(({ page }) =>
      Response.json(products(200).splice(page ? 100 : 0, 100), {
        headers: page ? {} : { link: '</mock?page=2>; rel="next"' },
      }),
    );
    const table = await createTable({ src: '/mock' });
    expect(table.ariaRowCount).to.equal('-1');
    await table.scrollToIndex(99);
    await until(() => table.ariaRowCount === '201');
  });

  it('give an endless table no count', async () => {
    const table = await createTable({}, '<table-column field="$index"></table-column>');
    expect([table.ariaRowCount, rowOf(table, 3).textContent]).to.deep.equal(['-1', '3']);
  });
});
