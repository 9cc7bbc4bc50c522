import { mouse } from '../support/input.js';
import { afterTest, expect, recordWarnings, until } from '../support/page.js';
import { people, serve } from '../sticky-list/replies.js';
import { openQuery, tableOf } from './harness.js';

const outputsOf = (field) =>
  ['sum', 'mean', 'min', 'max']
    .map((total) => `<output data-total="${total}" data-field="${field}"></output>`)
    .join('');
const totalsIn = (query) => [...query.querySelectorAll('[data-total]')].map(({ value }) => value);

describe('totals', () => {
  it('cover all matches, as the column writes its values', async () => {
    const { query, set } = await openQuery(
      `<input type="search"><output></output>${outputsOf('amount')}`,
    );
    expect(totalsIn(query)).to.eql(['£16,980.20', '£3,396.04', '-£20.30', '£12,000.20']);
    await set('input', 'salt');
    expect([query.querySelector('output').value, ...totalsIn(query)]).to.eql([
      '2',
      '£0.30',
      '£0.15',
      '£0.10',
      '£0.20',
    ]);
  });

  for (const [values, sum, lang] of [
    [Array(100_000).fill(0.1), '10,000'],
    [['90071992547409.91', '0.02'], '90071992547409.93'],
    [['1.200,- €', '30,50 €'], '1.230,50 €', 'de'],
    [['$1,310.00', '$-', '$(1,318.20)'], '-$8.20'],
    [['12.5%', '7.25%'], '19.75%'],
    [['1.5 kg', '800 g'], '2,300 g'],
    [['1:05:00', '3:20'], '1:08:20'],
    [['$5', '€7'], 'Mixed currencies'],
  ])
    it(`add up to ${sum}`, async () => {
      const { query } = await openQuery(outputsOf('v'), {
        items: values.map((v) => ({ v })),
        lang,
      });
      expect(totalsIn(query)[0]).to.equal(sum);
    });

  it('take the column’s format, and follow a change in place', async () => {
    const list = tableOf('', '<table-column field="v" format="currency:EUR"></table-column>');
    const { query, list: table } = await openQuery(outputsOf('v'), {
      items: [{ v: 1000 }, { v: 0.5 }],
      list,
    });
    expect(totalsIn(query)[0]).to.equal('€1,000.50');
    table.items[1].v = 2;
    query.refresh();
    await until(() => totalsIn(query)[0] === '€1,002.00');
  });

  it('leave out a last row that is the sum of the others, and say so', async () => {
    const warnings = recordWarnings();
    const rowsEndingIn = (name) =>
      ['Salt', 'Sand', name].map((each, at) => ({ name: each, v: [10, 20, 30][at] }));
    const summed = await openQuery(outputsOf('v'), { items: rowsEndingIn('Total') });
    expect(totalsIn(summed.query)).to.eql(['30', '15', '10', '20']);
    expect(warnings.join()).to.include('the last row of "v" is the sum of the others');
    const plain = await openQuery(outputsOf('v'), { items: rowsEndingIn('Grit') });
    expect(totalsIn(plain.query)[0]).to.equal('60');
  });

  it('warn of a value that they leave out', async () => {
    const warnings = recordWarnings();
    await openQuery(outputsOf('v'), { items: ['1', '2', '3', '4', '2 or 3'].map((v) => ({ v })) });
    expect(warnings.join()).to.include('"2 or 3" in "v" cannot be read');
  });
});

describe('a download', () => {
  function recordDownloads() {
    const files = [];
    const { click } = HTMLAnchorElement.prototype;
    HTMLAnchorElement.prototype.click = async function () {
      const bytes = await (await fetch(this.href)).arrayBuffer();
      files.push([this.download, new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes)]);
    };
    afterTest(() => (HTMLAnchorElement.prototype.click = click));
    return files;
  }
  const BUTTON = '<button data-export="paid.csv">Get</button>';

  it('has the matches in their order, with formulas as text and negative numbers as numbers', async () => {
    const files = recordDownloads();
    const list = tableOf(
      '',
      '<table-column field="name" label="Who"></table-column><table-column field="amount"></table-column><table-column field="tags" hidden></table-column>',
    );
    const { find } = await openQuery(
      `${BUTTON}<input type="number" data-max="amount" value="20000">`,
      { attributes: 'sort-by="amount"', list },
    );
    await mouse.click(find('button'));
    expect(await until(() => files[0])).to.eql([
      'paid.csv',
      '\ufeffWho,amount\r\nBirch,-£20.30\r\nÉmile,£0.10\r\nElm,£0.20\r\nAsh,"£5,000.00"\r\n\'=Cedar,"£12,000.20"\r\n',
    ]);
  });

  it('has semicolons and decimal commas where the language does', async () => {
    const files = recordDownloads();
    const { find } = await openQuery(BUTTON, { items: [{ a: -1.5, b: 'x\n"y"' }], lang: 'de' });
    await mouse.click(find('button'));
    expect((await until(() => files[0]))[1]).to.equal('\ufeffa;b\r\n"-1,5";"x\n""y"""\r\n');
  });

  for (const [kind, attributes, headers] of [
    ['ranges', 'offset-param="at"', { 'x-total-count': 5000 }],
    ['pages', '', { link: '<?page=2>; rel=next' }],
    ['a reply that is short of its total', '', { 'x-total-count': 5000 }],
  ])
    it(`stays off for ${kind}, and totals say why`, async () => {
      recordWarnings();
      const files = recordDownloads();
      serve(() => Response.json(people(0, 100), { headers }));
      const { query, find, names } = await openQuery(BUTTON + outputsOf('id'), {
        items: null,
        list: tableOf(`src="/mock" ${attributes}`),
      });
      await mouse.click(find('button'));
      await (attributes ? query.queryComplete : names());
      expect([find('button').ariaDisabled, find('button').title, files]).to.eql([
        'true',
        'Not all rows are loaded',
        [],
      ]);
      expect(new Set(totalsIn(query))).to.eql(new Set(['Not all rows are loaded']));
    });
});
