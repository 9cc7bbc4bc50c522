import { devtools, engine, mouse } from '../support/input.js';
import { afterTest, expect, frames, recordWarnings, rectOf, until } from '../support/page.js';
import { createList, OWN, PAGE, rowOf } from '../sticky-list/harness.js';
import '../../src/list/elements/sticky-infinite-grid.define.ts';
import { openQuery, tableOf } from '../query-tools/harness.js';
import {
  cellsOf,
  createTable,
  headOf,
  labelsOf,
  leftsOf,
  products,
  textRectOf,
  textsOf,
  WIDE,
} from './harness.js';

const column = (field, attributes = '', content = '') =>
  `<table-column field="${field}" ${attributes}>${content}</table-column>`;
/** The engines' default fonts differ in size. */
const FONT = 'font: 16px/18px Times New Roman';
const rowsOf = (count, itemAt) => Array.from({ length: count }, (_, at) => itemAt(at));
const LONG =
  'The price includes materials and the removal of waste, and was the lowest of four tenders. '.repeat(
    3,
  );
const PAYMENTS = rowsOf(50, (at) => ({
  day: '15/03/2026',
  who: `Supplier number ${at}`,
  cost: `£${at},000.00`,
  ref: 'Reference of some length',
  text: LONG,
}));
const hitAt = ({ left, top, width, height }, root = document) =>
  root.elementFromPoint(left + width / 2, top + height / 2);

describe('a table’s cells', () => {
  it('show two lines as two', async () => {
    const table = await createTable({ items: [{ a: 'one' }, { a: 'one\ntwo' }] });
    expect(textRectOf(cellsOf(table, 1)[0]).height).to.be.above(
      textRectOf(cellsOf(table, 0)[0]).height * 1.8,
    );
  });

  it('stay under their labels when the page hides some of them', async () => {
    const table = await createTable(
      { items: products(5) },
      '<style>[data-field=kind] { display: none }</style>',
    );
    expect(leftsOf(cellsOf(table, 0))[2]).to.equal(leftsOf(labelsOf(table))[2]);
  });

  it('read as typed on a right-to-left page, and line up with their labels', async () => {
    const table = await createTable({ dir: 'rtl', items: [{ a: '-25', b: '2026-03-15 14:30' }] });
    const leftOf = (cell, at) => {
      const range = new Range();
      range.setStart(cell.firstChild, at);
      range.setEnd(cell.firstChild, at + 1);
      return range.getBoundingClientRect().left;
    };
    const [number, date] = cellsOf(table, 0);
    expect([leftOf(number, 0) < leftOf(number, 1), leftOf(date, 0) < leftOf(date, 12)]).to.eql([
      true,
      true,
    ]);
    expect(textRectOf(number).left).to.be.closeTo(
      textRectOf(labelsOf(table)[0].firstChild).left,
      20,
    );
  });

  it('let a menu in a pinned one lie on top', async () => {
    const menu =
      '<template><details><summary data-text="price"></summary><p style="position: absolute; margin: 0; width: 60px; height: 90px"></p></details></template>';
    const table = await createTable(
      { items: products(9) },
      column('price', 'pinned', menu) + WIDE.replaceAll('pinned="start"', ''),
    );
    await mouse.click(table.querySelector('summary'));
    const opened = table.querySelector('[open] p');
    expect(hitAt(rectOf(opened)) === opened).to.equal(true);
  });

  it('are links where a column has addresses, or asks for them, and never for script', async () => {
    const items = [
      { a: 'https://example.org/a', b: 'jo@town.example', c: 'javascript:alert(1)' },
      { a: 'n/a', b: 'www.example.org', c: 'https://example.org/c' },
    ];
    const table = await createTable(
      { items },
      column('a') + column('b') + column('c', 'format="link"') + column('a', 'type="text"'),
    );
    const hrefs = () =>
      [0, 1].flatMap((at) => cellsOf(table, at).map((cell) => cell.querySelector('a')?.href ?? ''));
    expect(hrefs()).to.eql([
      'https://example.org/a',
      'mailto:jo@town.example',
      '',
      '',
      '',
      'https://www.example.org/',
      'https://example.org/c',
      '',
    ]);
  });

  it('show only so many lines, with a button for the rest', async () => {
    const table = await createTable(
      { items: [{ a: LONG }, { a: 'short' }] },
      column('a', 'lines="2"'),
    );
    const heightOf = () => rectOf(rowOf(table, 0)).height;
    const closed = heightOf();
    expect([
      closed < rectOf(rowOf(table, 1)).height * 2,
      table.querySelectorAll('button').length,
    ]).to.eql([true, 1]);
    await mouse.click(table.querySelector('button'));
    await until(
      () => heightOf() > closed * 1.5 && table.querySelector('button').ariaExpanded === 'true',
    );
    expect(rowOf(table, 0).textContent).to.equal(LONG);
    await mouse.click(table.querySelector('button'));
    await until(() => heightOf() === closed);
  });
});

describe('a table’s columns', () => {
  it('suit their typical value, and their labels wrap', async () => {
    const label = 'Number of households in temporary accommodation at the end of the quarter';
    const items = rowsOf(100, (at) => ({
      [label]: 10 + (at % 50),
      day: at === 2 ? `Postponed, ${LONG.slice(0, 70)}` : '15/03/2026',
      rest: LONG,
    }));
    const table = await createTable(
      { items },
      '',
      OWN.replace('width: 400px', `width: 760px; ${FONT}`),
    );
    const [count, day] = labelsOf(table).map(rectOf);
    expect([count.width < 240, day.width < 140, rectOf(headOf(table)).height < 110]).to.eql([
      true,
      true,
      true,
    ]);
    const note = cellsOf(table, 2)[1];
    expect(note.scrollWidth).to.be.at.most(note.clientWidth);
  });

  it('leave rows of a sensible height on a phone', async () => {
    const table = await createTable(
      { items: PAYMENTS },
      '',
      OWN.replace('width: 400px', `width: 390px; ${FONT}`),
    );
    expect(rectOf(rowOf(table, 0)).height).to.be.below(130);
  });

  it('are left out with hidden, and with hide-below while the table is narrow', async () => {
    const table = await createTable(
      { items: products(5) },
      column('name') + column('kind', 'hide-below="500"') + column('price', 'hidden'),
    );
    const shown = () =>
      [labelsOf(table), cellsOf(table, 0)]
        .map((cells) => textsOf(cells.filter((cell) => cell.offsetWidth)))
        .join('|');
    expect(shown()).to.equal('name|Item 0');
    table.style.width = '600px';
    table.querySelector('table-column[hidden]').hidden = false;
    await until(() => shown() === 'name,kind,price|Item 0,Kind 0,0', shown);
    await table.layoutComplete;
    expect(leftsOf(cellsOf(table, 0))).to.eql(leftsOf(labelsOf(table)));
    expect(cellsOf(table, 0)[1].offsetWidth).to.be.above(60);
  });

  it('have their own content in the head with a template', async () => {
    const table = await createTable(
      { items: products(5) },
      column('price', 'label="Price"', '<template data-label><abbr>€</abbr></template>'),
    );
    expect([
      labelsOf(table)[0].querySelector('abbr').textContent,
      labelsOf(table)[0].ariaLabel,
      textsOf(cellsOf(table, 1)),
    ]).to.eql(['€', 'Price', ['37']]);
  });

  it('show at rest that they sort', async () => {
    const table = await createTable({ items: products(5) });
    expect(Number(getComputedStyle(labelsOf(table)[0].firstChild, '::after').opacity)).to.be.above(
      0.2,
    );
  });

  (engine === 'chromium' ? it : it.skip)(
    'keep a short label free of the handle on a touch screen',
    async () => {
      await devtools('Emulation.setTouchEmulationEnabled', { enabled: true });
      afterTest(() => devtools('Emulation.setTouchEmulationEnabled', { enabled: false }));
      const table = await createTable({ items: [{ n: 1, m: 2 }] });
      const [label, handle] = labelsOf(table)[0].children;
      expect(rectOf(label).right).to.be.at.most(rectOf(handle).left);
    },
  );

  for (const [place, markup] of [
    ['the page', tableOf('', WIDE).replace('height: 300px', 'width: 400px')],
    ['its own box', tableOf('', WIDE).replace('300px', '300px; width: 400px')],
  ])
    it(`stay where they were through a search with no match, in ${place}`, async () => {
      const { list, set } = await openQuery('<input type="search">', {
        items: products(9),
        list: markup,
      });
      (place === 'the page' ? list.shadowRoot.querySelector('.runway') : list).scrollLeft = 300;
      await frames(3);
      const before = leftsOf(labelsOf(list));
      await set('input', 'nothing');
      const message = textRectOf(list.shadowRoot.querySelector('[name=empty]'));
      expect([message.left > rectOf(list).left, message.right < rectOf(list).right]).to.eql([
        true,
        true,
      ]);
      await set('input', '');
      expect([leftsOf(labelsOf(list)), leftsOf(cellsOf(list, 0))]).to.eql([before, before]);
    });
});

describe('narrow="stack"', () => {
  it('makes labelled cards that can be sorted, and columns again where they fit', async () => {
    const table = await createTable(
      { items: PAYMENTS, narrow: 'stack' },
      '',
      PAGE.replace('400px', `375px; ${FONT}`),
    );
    const cells = cellsOf(table, 0);
    expect(new Set(leftsOf(cells)).size).to.equal(1);
    expect(cells.map(({ dataset }) => dataset.label)).to.eql(Object.keys(PAYMENTS[0]));
    expect([
      Math.max(...cells.map((cell) => rectOf(cell).right)) <= rectOf(table).right,
      rectOf(headOf(table)).height < 70,
    ]).to.eql([true, true]);
    for (let press = 0; press < 2; press++) await mouse.click(labelsOf(table)[2]);
    await until(() => cellsOf(table, 0)[2].textContent === '£49,000.00');
    table.parentElement.style.width = '1100px';
    await until(() => new Set(leftsOf(cellsOf(table, 0))).size === 5);
  });
});

describe('<table-column total>', () => {
  it('adds a row that sticks below the rows, and follows the query', async () => {
    const { list, set } = await openQuery('<input type="search">', {
      items: PAYMENTS,
      list: tableOf('', column('who') + column('cost', 'total="sum"')),
    });
    const foot = list.shadowRoot.querySelector('[part=foot]');
    expect([foot.textContent, Math.round(rectOf(list).bottom - rectOf(foot).bottom)]).to.eql([
      'Total£1,225,000.00',
      0,
    ]);
    await list.scrollToIndex(30, { align: 'end' });
    expect(rectOf(rowOf(list, 30)).bottom).to.be.closeTo(rectOf(foot).top, 1);
    await set('input', '"number 7"');
    expect(foot.textContent).to.equal('Total£7,000.00');
  });
});

(engine === 'chromium' ? describe : describe.skip)('a table on paper', () => {
  async function onPaper(width, read) {
    await devtools('Emulation.setEmulatedMedia', { media: 'print' });
    document.body.style.width = `${width}px`;
    dispatchEvent(new Event('beforeprint'));
    try {
      return read();
    } finally {
      dispatchEvent(new Event('afterprint'));
      document.body.style.width = '';
      await devtools('Emulation.setEmulatedMedia', { media: '' });
    }
  }
  const FULL = '<sticky-infinite-list style="height: 300px"></sticky-infinite-list>';

  for (const count of [10, 16])
    it(`has ${count} columns of seven digits whole, each on one line`, async () => {
      const table = await createTable(
        { items: rowsOf(5, () => Array(count).fill(1_234_567)) },
        '',
        FULL,
      );
      const fits = await onPaper(700, () =>
        cellsOf(table, 0).map((cell) => {
          const [text, box] = [textRectOf(cell), rectOf(cell)];
          return (
            text.left >= box.left &&
            text.right <= Math.min(box.right, rectOf(table).right) &&
            text.height < box.height * 0.7
          );
        }),
      );
      expect(fits).to.eql(Array(count).fill(true));
    });

  it('has its head on each sheet', async () => {
    await createTable(
      { items: products(100) },
      column('name', '', '<template data-label><a href="/head">Name</a></template>'),
      FULL,
    );
    const pdf = atob((await devtools('Page.printToPDF', {})).data);
    const sheets = pdf.match(/\/Type \/Page\b/g).length;
    expect([sheets > 2, pdf.match(/\/head\)/g).length >= sheets]).to.eql([true, true]);
  });

  it('says which rows are left out', async () => {
    recordWarnings();
    const table = await createTable({ items: products(20_000) }, column('name'), FULL);
    expect(await onPaper(700, () => headOf(table).innerText)).to.match(
      /Only rows 1 to 2,5\d\d of 20,000 are printed/,
    );
    await Object.assign(table, { items: products(100) }).layoutComplete;
    expect(await onPaper(700, () => headOf(table).innerText)).not.to.include('Only');
  });
});

describe('a justified picture’s caption', () => {
  it('is not covered by the next line', async () => {
    const grid = await createList(
      { items: rowsOf(12, () => ({ width: 3, height: 2 })) },
      `<sticky-infinite-grid layout="justified" line-size="100" style="width: 400px; height: 400px">
        <template data-item><figure><img alt=""><figcaption>Dawn</figcaption></figure></template></sticky-infinite-grid>`,
    );
    const caption = grid.querySelector('figcaption');
    expect([
      hitAt(rectOf(caption)) === caption,
      rectOf(caption).bottom <= rectOf(rowOf(grid, 0)).bottom + 0.5,
    ]).to.eql([true, true]);
  });
});
