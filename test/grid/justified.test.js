import { justify } from '../../src/list/layouts/justified.ts';
import { expect, recordWarnings, rectOf, until } from '../support/page.js';
import { eachPaint, expectStill, headers, OWN, rowOf, startOf } from '../sticky-list/harness.js';
import { createGrid, indicesOf, linesOf, lineWith } from './harness.js';

const RATIOS = [1.5, 0.66, 1, 1.78, 0.75, 2.5, 1.33];
const ratioAt = (index) => RATIOS[Math.imul(index, 2654435761) >>> 29] ?? 1.2;
const pictures = (count) => Array.from({ length: count }, (_, id) => ({ id, ratio: ratioAt(id) }));
const JUSTIFIED = {
  layout: 'justified',
  lineSize: 80,
  aspectRatioOf: 'ratio',
  renderItem: () => '',
};
const GAPPED = OWN.replace('400px"', '400px; --list-gap: 5px"');

function expectJustified(grid, lines = linesOf(grid)) {
  const across = grid.axis === 'vertical' ? 'width' : 'height';
  for (const line of lines) {
    const taken = line.reduce((sum, { rect }) => sum + rect[across] + 5, -5);
    expect(taken).to.be.closeTo(across === 'width' ? grid.clientWidth : grid.clientHeight, 1);
    for (const { rect, index } of line)
      expect(rect.width / rect.height).to.be.closeTo(ratioAt(index), 0.02);
  }
}

describe('justified lines', () => {
  const settings = { room: 1000, gap: 4, lineSize: 150 };

  it('hold every item once, near the size asked for, at any length', () => {
    for (let count = 48; count <= 240; count++) {
      const lines = justify(
        7,
        pictures(count).map(({ ratio }) => ratio),
        settings,
        false,
      );
      expect(lines.map(({ start }) => start)).to.deep.equal([
        7,
        ...lines.slice(0, -1).map(({ end }) => end),
      ]);
      expect(lines.at(-1).end).to.equal(7 + count);
      for (const { size } of lines) expect(size).to.be.within(150 / 1.6, 150 * 1.6);
    }
  });

  it('keep their breaks as items are added', () => {
    const ends = (count) =>
      justify(
        0,
        pictures(count).map(({ ratio }) => ratio),
        settings,
        true,
      ).map(({ end }) => end);
    for (let count = 10; count < 100; count++)
      expect(ends(200).slice(0, ends(count).length - 1)).to.deep.equal(ends(count).slice(0, -1));
  });
});

describe('a justified grid', () => {
  for (const more of [{}, { dir: 'rtl' }, { reverse: true }, { axis: 'horizontal' }])
    it(`fills each line at the items’ own ratios, with ${JSON.stringify(more)}`, async () => {
      const grid = await createGrid({ ...JUSTIFIED, items: pictures(5000), ...more }, GAPPED);
      // Where one run of breaks ends and the next begins.
      await grid.scrollToIndex(2400, { align: 'center' });
      expectJustified(grid);
      expect(grid.columnCount).to.equal(lineWith(grid, grid.position.index).length);
    });

  for (const reverse of [false, true])
    it(`leaves only a section’s last line short${reverse ? ', in reverse' : ''}`, async () => {
      const items = pictures(30).map((item) => ({
        ...item,
        ratio: 1,
        set: Math.floor(item.id / 6),
      }));
      const grid = await createGrid({ ...JUSTIFIED, ...headers(), items, groupBy: 'set', reverse });
      expect(lineWith(grid, 5)).to.deep.equal([5]);
      expect(lineWith(grid, 0)).to.have.length(5);
      expect([rectOf(rowOf(grid, 5)).width, rectOf(rowOf(grid, 5)).height]).to.deep.equal([80, 80]);
    });

  it('has the same breaks however the reader got there, at a billion items', async () => {
    const grid = await createGrid({ ...JUSTIFIED, count: 1e9, aspectRatioOf: ratioAt }, GAPPED);
    const goal = 600_000_100;
    const seen = [];
    for (const from of [goal, goal - 90, goal + 90]) {
      await grid.scrollToIndex(from);
      await grid.scrollToIndex(goal, { behavior: 'smooth' });
      seen.push(indicesOf(grid).filter(([index]) => index >= goal && index < goal + 12));
      await grid.scrollToIndex(0);
    }
    expect(seen[0].length).to.be.above(1);
    expect(seen).to.deep.equal([seen[0], seen[0], seen[0]]);
  });

  it('does not shift as pictures load, whatever their real size', async () => {
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="900" height="2000"/>';
    const grid = await createGrid(
      { ...JUSTIFIED, items: pictures(500), renderItem: () => new Image() },
      GAPPED,
    );
    const images = [...grid.querySelectorAll('img')];
    const layouts = eachPaint(() => JSON.stringify(images.map(rectOf)));
    await until(() => layouts.length);
    for (const image of images) image.src = `data:image/svg+xml,${svg}`;
    await Promise.all(images.map((image) => image.decode()));
    await grid.layoutComplete;
    expect(new Set(layouts).size).to.equal(1);
    expect(rectOf(images[0]).toJSON()).to.deep.equal(rectOf(rowOf(grid, 0)).toJSON());
  });

  it('keeps the item being read through resizes, and through a change of layout', async () => {
    const grid = await createGrid({ ...JUSTIFIED, items: pictures(5000) }, GAPPED);
    await grid.scrollToIndex(1000, { offset: 10 });
    const { index } = grid.position;
    for (const width of [700, 260, 400]) {
      await expectStill(
        grid,
        () => startOf(grid, index),
        () => (grid.style.width = `${width}px`),
      );
      expectJustified(grid);
    }
    await expectStill(
      grid,
      () => startOf(grid, index),
      () => Object.assign(grid, { layout: 'uniform', renderItem: () => 'Text' }),
    );
    expect(lineWith(grid, index)).to.have.length(2);
    expect(rectOf(rowOf(grid, index)).height).to.be.below(30);
  });

  it('reads ratios as people write them, and warns of an item with none', async () => {
    const warnings = recordWarnings();
    const items = ['3:2', '3 / 2', '300x200', '1,5', 1.5, '', -1, 1e9].map((ratio) => ({
      ratio,
      width: '20',
      height: 10,
    }));
    const grid = await createGrid({ ...JUSTIFIED, items });
    const ratios = () =>
      linesOf(grid)
        .flat()
        .map(({ rect }) => Math.round((rect.width / rect.height) * 10) / 10);
    expect(ratios()).to.deep.equal([1.5, 1.5, 1.5, 1.5, 1.5, 1, 1, 20]);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('no aspect ratio in "ratio"');
    grid.aspectRatioOf = undefined;
    await grid.layoutComplete;
    expect(new Set(ratios())).to.deep.equal(new Set([2]));
  });
});
