import { mouse, press, type, wheel } from '../support/input.js';
import { expect, frames, rectOf, until } from '../support/page.js';
import {
  box,
  eachPaint,
  endOf,
  evenRows,
  expectStill,
  headerOf,
  headers,
  OWN,
  PLACEMENTS,
  recordRows,
  records,
  rowOf,
  sectionsOf,
  startOf,
  topOfItem,
  unevenRows,
  unevenSize,
  visibleRows,
} from '../sticky-list/harness.js';
import { createGrid, indicesOf, linesOf, lineWith } from './harness.js';

const withStyle = (style) => OWN.replace('400px"', `400px; ${style}"`);
const square = (index) => {
  const element = Object.assign(document.createElement('button'), { textContent: index });
  return (Object.assign(element.style, { aspectRatio: 1, minWidth: 0 }), element);
};

describe('a grid’s columns', () => {
  it('follow its width and its gap, unless their number is given', async () => {
    const grid = await createGrid({ count: 1000, ...evenRows() }, withStyle('--list-gap: 10px'));
    const counts = [];
    for (const change of [
      () => {},
      () => (grid.style.width = '700px'),
      () => grid.setAttribute('min-item-size', '100px'),
      () => grid.style.setProperty('--list-gap', '60px'),
      () => (grid.columns = 7),
      () => Object.assign(grid, { columns: undefined, minItemSize: 5000 }),
    ]) {
      change();
      await grid.layoutComplete;
      const [first, second] = linesOf(grid);
      const gap = parseFloat(grid.style.getPropertyValue('--list-gap'));
      counts.push([grid.columnCount, first.length]);
      expect(second[0].start - first[0].end).to.be.closeTo(gap, 0.1);
      expect(first.at(-1).rect.right - first[0].rect.left).to.be.closeTo(grid.clientWidth, 1);
    }
    expect(counts).to.deep.equal([2, 4, 6, 4, 7, 1].map((count) => [count, count]));
  });

  it('leave room for a section’s padding, from the first paint', async () => {
    const widths = eachPaint(() => document.querySelector('[data-index]')?.offsetWidth);
    const grid = await createGrid(
      { count: 100, minItemSize: 120, ...evenRows(), ...headers(), ...sectionsOf(10) },
      withStyle('--sticky-item-padding: 40px'),
    );
    expect(grid.columnCount).to.equal(2);
    expect(Math.min(...widths.filter(Boolean))).to.be.at.least(120);
  });

  it('make a line as tall as its tallest item, and start one with each section', async () => {
    const grid = await createGrid({
      count: 1000,
      columns: 3,
      ...unevenRows,
      ...headers(),
      ...sectionsOf(7),
    });
    await grid.scrollToIndex(704);
    expect(indicesOf(grid).filter(([index]) => index >= 700 && index < 710)).to.deep.equal([
      [700, 701, 702],
      [703, 704, 705],
      [706],
      [707, 708, 709],
    ]);
    for (const line of linesOf(grid)) {
      const tallest = Math.max(...line.map(({ index }) => unevenSize(index)));
      expect(line.map(({ rect }) => Math.round(rect.height))).to.deep.equal(
        line.map(() => tallest),
      );
    }
    expect([rectOf(headerOf(grid, 700)).top - rectOf(grid).top, startOf(grid, 704)]).to.deep.equal([
      0, 30,
    ]);
  });

  it('hold sections that come and go', async () => {
    const grid = await createGrid({ count: 100, columns: 3, ...evenRows() });
    Object.assign(grid, headers(), sectionsOf(4));
    await grid.layoutComplete;
    expect(indicesOf(grid).slice(0, 3)).to.deep.equal([[0, 1, 2], [3], [4, 5, 6]]);
    grid.toggleSection(4);
    await grid.layoutComplete;
    expect(indicesOf(grid)[2]).to.deep.equal([8, 9, 10]);
    Object.assign(grid, { renderHeader: undefined, sectionOf: undefined });
    await grid.layoutComplete;
    expect(indicesOf(grid)[1]).to.deep.equal([3, 4, 5]);
  });

  it('put index 0 first in its line, whatever lies before it', async () => {
    const grid = await createGrid({
      direction: 'multi',
      negativeCount: 5,
      columns: 4,
      ...evenRows(),
    });
    await grid.scrollToIndex(-5);
    expect(indicesOf(grid).slice(0, 3)).to.deep.equal([[-5], [-4, -3, -2, -1], [0, 1, 2, 3]]);
    expect(rectOf(rowOf(grid, -5)).left).to.equal(rectOf(rowOf(grid, 3)).left);
  });

  it('end with index 0 in reverse', async () => {
    const grid = await createGrid({ count: 10, reverse: true, columns: 4, ...evenRows() });
    expect(indicesOf(grid)).to.deep.equal([
      [9, 8],
      [7, 6, 5, 4],
      [3, 2, 1, 0],
    ]);
    expect(endOf(grid, 0)).to.be.closeTo(400, 1);
  });

  for (const dir of ['ltr', 'rtl'])
    it(`lie across a horizontal grid, ${dir}`, async () => {
      const grid = await createGrid({
        dir,
        count: 1e6,
        axis: 'horizontal',
        minItemSize: 120,
        renderItem: (index) => box(unevenSize(index), index, 'row', 'width'),
      });
      await grid.scrollToIndex(3001);
      expect(lineWith(grid, 3001)).to.deep.equal([3000, 3001, 3002]);
      expect(startOf(grid, 3001)).to.be.closeTo(0, 1);
      expect(rectOf(rowOf(grid, 3001)).height).to.be.closeTo(grid.clientHeight / 3, 1);
    });

  it('are one in a horizontal grid that has no height', async () => {
    const grid = await createGrid(
      { count: 100, axis: 'horizontal', minItemSize: 50, renderItem: () => box(200, 'Tall') },
      OWN.replace('; height: 400px', ''),
    );
    expect([grid.columnCount, rectOf(rowOf(grid, 0)).height]).to.deep.equal([1, 50]);
  });
});

describe('the item being read in a grid', () => {
  for (const [name, markup] of Object.entries(PLACEMENTS))
    it(`keeps its place, element and focus through a run of resizes, in ${name}`, async () => {
      const grid = await createGrid(
        { count: 1e5, minItemSize: 90, renderItem: square, ...headers(), ...sectionsOf(50) },
        markup,
      );
      const sized = grid.closest('[style*=width]');
      await grid.scrollToIndex(5020);
      const { index } = grid.position;
      const cell = rowOf(grid, index);
      cell.firstChild.focus();
      await grid.layoutComplete;
      await grid.scrollToIndex(index, { offset: 20 });
      const counts = new Set();
      await expectStill(
        grid,
        () => startOf(grid, index),
        async () => {
          for (const width of [610, 230, 770, 330, 120, 505, 400]) {
            sized.style.width = `${width}px`;
            await frames((width % 3) + 1);
            counts.add(grid.columnCount);
          }
        },
      );
      expect(counts.size).to.be.above(5);
      expect(document.activeElement).to.equal(cell.firstChild);
      expect(grid.position.index).to.equal(index);
    });

  it('stays in view when its line shrinks, and is back where it was afterwards', async () => {
    const grid = await createGrid({ count: 1e4, columns: 2, renderItem: square });
    await grid.scrollToIndex(500, { offset: 150 });
    grid.style.width = '150px';
    await grid.layoutComplete;
    expect(grid.position.index).to.equal(500);
    grid.style.width = '400px';
    await grid.layoutComplete;
    expect(startOf(grid, 500)).to.be.closeTo(-150, 1);
  });

  it('is another once the reader has scrolled', async () => {
    const grid = await createGrid({ count: 1e4, minItemSize: 90, ...evenRows() });
    await grid.scrollToIndex(500);
    grid.style.width = '300px';
    await grid.layoutComplete;
    await wheel(grid, 300);
    await until(() => grid.position.index > 506);
    await frames(30);
    const { index } = grid.position;
    await expectStill(
      grid,
      () => startOf(grid, index),
      () => (grid.style.width = '700px'),
    );
  });

  it('is taken afresh once something other than a resize has moved it', async () => {
    const grid = await createGrid({ count: 1000, columns: 1, renderItem: () => box(50) });
    await grid.scrollToIndex(500, { offset: 20 });
    grid.style.width = '350px';
    await grid.layoutComplete;
    // It shrinks out of sight, and grows there while the next item is being read.
    for (const height of ['15px', '80px']) {
      rowOf(grid, 500).firstChild.style.height = height;
      await grid.layoutComplete;
    }
    expect([grid.position.index, startOf(grid, 501)]).to.deep.equal([501, -5]);
    grid.style.width = '300px';
    await grid.layoutComplete;
    expect(startOf(grid, 501)).to.equal(-5);
  });

  it('keeps its place through prepends of any number', async () => {
    const grid = await createGrid({ items: records(2000), columns: 4, ...recordRows });
    await grid.scrollToIndex(1000, { offset: 5 });
    for (const [count, first] of [
      [1, -1],
      [6, -7],
      [103, -110],
      [3, -113],
    ])
      await expectStill(
        grid,
        () => topOfItem(grid, 1000),
        () => (grid.items = [...records(count, first), ...grid.items]),
      );
  });
});

describe('a focused cell that scrolls away', () => {
  it('takes no column, lets keys scroll, and comes back for typing', async () => {
    const grid = await createGrid({
      count: 1e4,
      columns: 3,
      renderItem: () =>
        Object.assign(document.createElement('input'), { style: 'width: 50px; height: 40px' }),
    });
    const input = rowOf(grid, 1).firstChild;
    await mouse.click(input);
    await grid.scrollToIndex(3000);
    expect(document.activeElement).to.equal(input);
    expect(lineWith(grid, 3000)).to.deep.equal([3000, 3001, 3002]);
    await type('a');
    await until(() => visibleRows(grid).some(({ index }) => index === 1));
    expect([input.value, lineWith(grid, 1)]).to.deep.equal(['a', [0, 1, 2]]);

    grid.renderItem = square;
    await grid.layoutComplete;
    rowOf(grid, 2).firstChild.focus();
    await grid.scrollToIndex(3000);
    await press('PageDown');
    await until(() => grid.position.index > 3000);
    expect(grid.position.index).to.be.below(3020);
  });
});
