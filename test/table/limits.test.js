import { OWN } from '../sticky-list/harness.js';
import { expect, recordWarnings } from '../support/page.js';
import { cellsOf, createTable, labelsOf, leftsOf, products, textsOf, widthsOf } from './harness.js';

const column = (attributes) => `<table-column field="name" ${attributes}></table-column>`;

describe('a table at its limits', () => {
  it('has a field that only its last item has', async () => {
    const items = [...Array(20_000).fill({ a: 1 }), { b: 1 }, { c: 1 }];
    expect(textsOf(labelsOf(await createTable({ items })))).to.deep.equal(['a', 'b', 'c']);
  });

  it('shows 200 fields with no warning', async () => {
    const warnings = recordWarnings();
    const table = await createTable({ items: [Array(200).fill('x')] });
    expect([cellsOf(table, 0).length, warnings]).to.deep.equal([200, []]);
  });

  for (const [width, sticks] of [
    [280, true],
    [281, false],
  ])
    it(`${sticks ? 'pins' : 'unpins'} a column that takes ${width} px of 400`, async () => {
      const columns = column(`pinned width="${width}"`) + column('width="300"');
      const table = await createTable({ items: products(2) }, columns);
      const [left] = leftsOf(cellsOf(table, 0));
      table.scrollLeft = 50;
      expect(leftsOf(cellsOf(table, 0))[0]).to.equal(sticks ? left : left - 50);
    });

  for (const [room, beyond] of [
    [220, 0],
    [219, 1],
  ])
    it(`wraps two columns to 11em, and has ${beyond} px to scroll in ${room} px`, async () => {
      const table = await createTable(
        { items: [{ name: 'word '.repeat(20) }] },
        column('').repeat(2),
        OWN.replace('width: 400px', `font: 10px Times New Roman; width: ${room}px`),
      );
      expect(widthsOf(cellsOf(table, 0))).to.deep.equal([110, 110]);
      expect(table.scrollWidth - table.clientWidth).to.equal(beyond);
    });

  for (const count of [100_000, 100_001])
    it(`copies 100,000 of ${count} rows, and warns only of a loss`, async () => {
      const warnings = recordWarnings();
      const table = await createTable({ count }, '<table-column field="$index"></table-column>');
      getSelection().selectAllChildren(table.parentElement);
      let lines;
      const clipboardData = { setData: (_, text) => (lines = text.split('\n')) };
      table.dispatchEvent(Object.assign(new Event('copy', { bubbles: true }), { clipboardData }));
      getSelection().removeAllRanges();
      expect([lines.at(-1), warnings.length]).to.deep.equal(['99999', count - 100_000]);
    });
});
