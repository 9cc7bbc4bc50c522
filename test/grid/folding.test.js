import { evenRows, headerOf, headers, sectionsOf, spanOf } from '../sticky-list/harness.js';
import { expect } from '../support/page.js';
import { createGrid } from './harness.js';

describe('a grid with folded sections', () => {
  it('holds its place through a resize while it is among them', async () => {
    const settings = { count: 2000, foldable: true, minItemSize: 100 };
    const grid = await createGrid({ ...settings, ...evenRows(), ...headers(), ...sectionsOf(20) });
    for (const index of [200, 220, 240]) grid.toggleSection(index, true);
    await grid.layoutComplete;
    await grid.scrollToIndex(220, { offset: -1 });
    await grid.layoutComplete;
    const place = () => [grid.position, Math.round(spanOf(grid, headerOf(grid, 240)).start)];
    const before = place();
    grid.style.width = '300px';
    await grid.layoutComplete;
    expect(place()).to.deep.equal(before);
  });
});
