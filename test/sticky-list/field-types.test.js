// Each column is given in its ascending order, shuffled, and has to come out as it was.
import { expect, recordWarnings, until, afterTest } from '../support/page.js';
import { cellsOf, createTable } from '../table/harness.js';
import { OWN } from './harness.js';

const NOTES = ['-', 'NA', 'TBD'];

const ASCENDING = {
  'numbers among more notes than numbers': ['-8.5', '-2', '0.25', '0.5', ...Array(30).fill('NA')],
  'one number among several notes': ['-5', ...NOTES],
  'numbers among notes in words': ['-9', '-1.5', '0.25', '0.5', 'not known', 'withheld'],
  'accounting style': ['$(1,018.20)', ' $ (18.20)', '$-', '$5.00', '$1,310.00'],
  'amounts with a dash for a minus': ['\u201312.5', '\u22123', '0.25', '0.5'],
  'German whole amounts': ['- €', '5,- €', '30,50 €', '99,– €', '1.200,- €'],
  'a shared unit': ['-3 kg', '1.25 kg', '1.5 kg', '12 kg', 'n/a'],
  'a shared unit in front': ['Rs. 5.25', 'Rs. 5.5', 'Rs. 1,200.00'],
  'a unit in the singular and plural': ['0.5 miles', '1 mile', '1.25 miles', '1.5 miles'],
  'multiples of a unit': ['5 mg', '800 g', '1.25 kg', '1.5 kg'],
  lengths: ['9 mm', '5 cm', '300 m', '2 km'],
  magnitudes: ['$950', '$80K', '$1.25M', '$1.5M', '$3.4B', '$1T'],
  'magnitudes in words': ['12000', '3 million', '1.2 billion'],
  'sizes of files': ['512 bytes', '2 KiB', '900 kb', '3 MB', '1.5 GB'],
  'months with two digits for the year': ['Nov-99', 'Dec-23', 'Jan-24', 'Feb-24'],
  'months by number': ['11/2025', '03/2026', '12/2026'],
  'names of months': ['January', 'February', 'April', 'Sept', 'December', 'TBD'],
  'days without a year': ['5 Jan', '20 Jan', '1 Feb', '2 Dec'],
  'names of weekdays': ['Mon', 'Tue', 'Thu', 'Fri', 'Sun'],
  quarters: ['Q4 2025', 'Q1 2026', '2026-Q2', 'Q1 2027'],
  'Japanese dates': ['2025年12月31日', '2026年3月5日(木)', '2026年3月5日 14:30', '2026年12月1日'],
  'Korean dates': ['2025. 12. 31.', '2026년 3월 5일', '2026. 11. 1.'],
  'times in named zones': [
    'Dec 31, 2025 9:00 AM EST',
    'Mar 5, 2026 3:00 PM EST',
    'Mar 5, 2026 1:00 PM PST',
    'Apr 1, 2026 11:00 CEST',
  ],
  durations: ['0:45', '3:20', '59:59', '1:05:00', '26:00:00'],
  'durations in words': ['45s', '2 min', '1h 30m', 'PT2H', '3 days'],
  'times of day': ['09:30', '09:30:15', '14:05'],
  'times with AM and PM': ['12:10 AM', '9:30 AM', '12:05 PM', '1:00 PM'],
  'versions that could all be dates': ['2.7.18', '3.9.19', '3.10.14'],
  'versions that mostly could be dates': ['2.7.18', '3.9.19', '3.10.14', '3.11.10', '3.13.0'],
  'versions of two and three parts': ['1.2', '1.2.3', '1.8', '1.9', '1.10', '1.11'],
  'versions with a v': ['v1.2', 'v1.9', 'v1.10'],
  'network addresses': ['9.255.255.255', '10.0.0.1', '100.200.100.200', '192.168.100.200'],
  'dates with dots and zeros': ['03.10.14', '02.07.18', '03.09.19'],
  'words with a few numbers': ['7 Up', 'Apple', 'Banana', 'Ward 2', 'Ward 10', 'Zest'],
};

const IN_LANGUAGE = {
  'de: months': ['Januar', 'März', 'Mai', 'Oktober', 'Dezember'],
  'de: weekdays': ['Montag', 'Dienstag', 'Freitag'],
  'de: short dates': ['3.10.14', '2.7.18', '3.9.19'],
  'de: units': ['1,25 kg', '1,5 kg', '1.200,5 kg'],
  'fr: months': ['janv. 2026', 'févr. 2026', 'août 2026'],
  'ja: short dates': ['25/12/31', '26/01/05', '26/03/01'],
  'ja: magnitudes': ['9000円', '3万円', '1.2億円'],
};

/** Every other value from the end, then the rest: no column is in order like that. */
const shuffled = (values) =>
  [0, 1].flatMap((odd) => values.toReversed().filter((_, at) => at % 2 === odd));

async function sorted(values, { lang = 'en', column = '', sortBy = 'v' } = {}) {
  const items = shuffled(values).map((v) => ({ v }));
  const markup = `<table-column field="v" ${column}></table-column>`;
  const table = await createTable({ items, lang, sortBy }, markup, OWN);
  return Object.assign(
    table.shownItems.map(({ v }) => v),
    { table },
  );
}

describe('a column sorts by its type', () => {
  for (const [name, values] of Object.entries({ ...ASCENDING, ...IN_LANGUAGE }))
    it(name, async () => {
      const warnings = recordWarnings();
      const lang = /^(\w\w):/.exec(name)?.[1];
      expect([...(await sorted(values, { lang }))]).to.eql(values);
      expect(warnings).to.eql([]);
    });

  it('with its notes last in a descending order too', async () => {
    const values = ['0.5', '0.25', '-2', '-8.5', 'TBD', 'NA', ''];
    expect([...(await sorted(values, { sortBy: '-v' }))]).to.eql(values);
  });

  it('though its only numbers lie far down among notes', async () => {
    const items = [...Array(9000).fill('NA'), '0.5', '-2', '0.25', '-8.5'].map((v) => ({ v }));
    const table = await createTable({ items, sortBy: 'v' });
    expect(table.shownItems.slice(0, 5).map(({ v }) => v)).to.eql([
      '-8.5',
      '-2',
      '0.25',
      '0.5',
      'NA',
    ]);
  });

  it('and scales a rare multiple of its unit', async () => {
    const sizes = Array.from({ length: 5000 }, (_, at) => `${at + 1}.5 MB`);
    const items = sizes.toSpliced(2501, 0, '9 KB').map((v) => ({ v }));
    expect((await createTable({ items, sortBy: 'v' })).shownItems[0].v).to.equal('9 KB');
  });

  it('and says so if a value with digits fits no type', async () => {
    const warnings = recordWarnings();
    const values = ['-2', '1.25', '1.5', '3', '2 or 3'];
    expect([...(await sorted(values))]).to.eql(values);
    expect(warnings.join()).to.include('"2 or 3" in "v" is no number');
  });

  it('whatever the visitor’s language, on a page that has none', async () => {
    recordWarnings();
    const { toLocaleString } = Number.prototype;
    Number.prototype.toLocaleString = function (lang, options) {
      return toLocaleString.call(this, lang ?? 'de', options);
    };
    afterTest(() => (Number.prototype.toLocaleString = toLocaleString));
    const values = ['$45', '$1,299', '$12,500'];
    expect([...(await sorted(values, { lang: '' }))]).to.eql(values);
  });
});

describe('<table-column type>', () => {
  for (const [type, values] of [
    ['text', ['1.2', '1.9', '1.10']],
    ['date', ['3.10.14', '2.7.18', '3.9.19']],
    ['duration', ['20:10', '01:05:00', '02:00:00']],
    ['number', ['-5', '-2', 'Apple', 'Banana', 'Cherry']],
  ])
    it(`reads a column as ${type}`, async () => {
      expect([...(await sorted(values))]).not.to.eql(values);
      expect([...(await sorted(values, { column: `type="${type}"` }))]).to.eql(values);
    });

  it('sorts the rows again when it changes', async () => {
    const { table } = await sorted(['1.10', '1.2', '1.9']);
    table.querySelector('table-column').type = 'text';
    await until(() => table.shownItems.map(({ v }) => v).join() === '1.2,1.9,1.10');
  });
});

describe('a column lines up by its type', () => {
  for (const [values, align] of [
    [['-2', '0.5', ...Array(8).fill('NA')], 'end'],
    [['1.5 kg', '800 g'], 'end'],
    [['1:05:00', '3:20'], 'end'],
    [['01067', '10115'], 'start'],
    [['2.7.18', '3.9.19'], 'start'],
  ])
    it(`at the ${align} for ${values.slice(0, 3).join(', ')}`, async () => {
      const table = await createTable({ items: values.map((v) => ({ v })) });
      await until(() => getComputedStyle(cellsOf(table, 0)[0]).textAlign === align);
    });
});
