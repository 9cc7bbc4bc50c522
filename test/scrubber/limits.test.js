import { sectionsOf } from '../sticky-list/harness.js';
import { press } from '../support/input.js';
import { expect, until } from '../support/page.js';
import { create, wrapped } from './harness.js';

const rowsOf = (letter, length) => Array.from({ length }, () => ({ name: letter, letter }));

describe('a scrubber at its limits', () => {
  // The first section has half of the rows, so it has half of a rail that goes by rows.
  const KINDS = {
    'group-by': [500, { groupBy: (_, index) => Math.max(999, index) }],
    sectionOf: [
      64,
      { sectionOf: (at) => (at < 1000 ? { start: 0, end: 1000 } : sectionsOf(1).sectionOf(at)) },
    ],
  };
  for (const [name, [limit, settings]] of Object.entries(KINDS))
    for (const sections of [limit, limit + 1])
      it(`gives ${sections} sections of ${name} ${sections > limit ? 'room by their rows' : 'equal room'}`, async () => {
        const bare = { items: undefined, groupBy: undefined, count: 999 + sections };
        const { texts } = await create(wrapped(), { ...bare, ...settings });
        expect(texts().includes('·')).to.equal(sections > limit);
      });

  for (const [rows, labels] of [
    [2000, ['A', 'B', 'A']],
    [2001, ['A']],
  ])
    it(`${labels.length > 1 ? 'finds' : 'may miss'} one row between two long sections with one key, in ${rows} rows`, async () => {
      const items = [...rowsOf('A', 700), ...rowsOf('B', 1), ...rowsOf('A', rows - 701)];
      const { texts } = await create(wrapped(), { items });
      expect(texts()).to.deep.equal(labels);
    });

  it('is as wide as a label of 12 characters, and no wider for 13', async () => {
    const { scrubber, texts, rect } = await create();
    const widths = [];
    for (const length of [11, 12, 13]) {
      scrubber.labelOf = ({ letter }) => letter.padEnd(length, '0');
      await until(() => texts()[0].length === length);
      widths.push(rect().width);
    }
    expect(widths[1]).to.be.above(widths[0]).and.equal(widths[2]);
  });

  it('goes a tenth of the way for a page key', async () => {
    const bare = { items: undefined, groupBy: undefined, count: 51 * 20, ...sectionsOf(20) };
    const { slider, value } = await create(wrapped(), bare);
    slider().focus();
    await press('PageDown');
    await until(() => value() !== '0');
    expect([value(), slider().ariaValueNow]).to.deep.equal(['100', '10']);
  });
});
