import { evenRows } from '../sticky-list/harness.js';
import { press, type } from '../support/input.js';
import { expect, until } from '../support/page.js';
import { enterSelection } from './harness.js';

describe('letters, where the items are not at hand', () => {
  it('are looked for in the next 10,000 rows, and no further', async () => {
    let furthest = 0;
    const textOf = (index) => {
      furthest = Math.max(furthest, index);
      return { 10_000: 'Near', 10_001: 'Far' }[index] ?? '';
    };
    const [selection] = await enterSelection({ count: 1e6, ...evenRows(), textOf });
    await type('f');
    await until(() => furthest >= 10_000);
    expect([furthest, selection.activeIndex]).to.deep.equal([10_000, 0]);
    // Any other key ends the word.
    await press('Home');
    await type('n');
    await until(() => selection.activeIndex === 10_000);
  });
});
