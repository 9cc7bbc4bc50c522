import { expect, recordWarnings, until } from '../support/page.js';
import { createList, rowOf } from './harness.js';
import { texts } from './replies.js';

const markupOf = (template, attributes = '', more = '') =>
  `<sticky-infinite-list ${attributes} style="height: 500px"><template data-item>${template}</template>${more}</sticky-infinite-list>`;

async function formatted(format, values, lang = 'en-US') {
  const markup = markupOf(`<div data-text="v" data-format="${format}"></div>`);
  const list = await createList(
    { items: values.map((v) => ({ v })) },
    `<div lang="${lang}">${markup}</div>`,
  );
  return texts(list).map((text) => text.replace(/\s/g, ' '));
}

const headersOf = (list) =>
  [...list.querySelectorAll('[data-header-index]')].map(({ textContent }) => textContent);
const daysAgo = (days) =>
  new Date(new Date().setDate(new Date().getDate() - days)).toLocaleDateString('sv');

describe('data-format', () => {
  for (const [format, lang, pairs] of [
    [
      'number',
      'en-US',
      [
        [1234.5, '1,234.5'],
        [0.00041, '0.00041'],
        ['1.234,50', '1,234.5'],
        ['1 234 567,8', '1,234,567.8'],
        ['(12)', '-12'],
        ['１２．５', '12.5'],
        ['1,23,456', '123,456'],
        ['1234567890123456789', '1,234,567,890,123,456,789'],
        ['1,5E+3', '1,500'],
        ['', ''],
        [null, ''],
      ],
    ],
    [
      'number',
      'de',
      [
        [1234.5, '1.234,5'],
        ["1'234.50", '1.234,5'],
      ],
    ],
    [
      'integer',
      'en-US',
      [
        [1234.5, '1,235'],
        [-0.4, '0'],
        [-0.6, '-1'],
      ],
    ],
    ['currency:USD', 'en-US', [['-0.004', '$0.00']]],
    ['number', 'de_Latn_DE', [[1234.5, '1.234,5']]],
    ['month', 'hi', ['अप्रैल 2026', 'जून 2026'].map((text) => [text, text])],
    ['month', 'cs', ['červen 2026', 'červenec 2026'].map((text) => [text, text])],
    [
      'percent',
      'en-US',
      [
        [0.125, '12.5%'],
        ['7,5 %', '7.5%'],
      ],
    ],
    [
      'currency:EUR',
      'de',
      [
        [1234.5, '1.234,50 €'],
        ['-€3.20', '-3,20 €'],
        ['EUR 5', '5,00 €'],
      ],
    ],
    [
      'date',
      'en-US',
      [
        '2026-12-31',
        '2026-12-31T00:00:00',
        '2026-12-31 23:59',
        '31.12.2026',
        '12/31/26',
        '2026/12/31',
        '20261231',
        46387,
        '31-Dec-26',
        'Thursday, December 31, 2026',
        new Date(2026, 11, 31),
        new Date(2026, 11, 31, 9).getTime() / 1000,
        new Date(2026, 11, 31, 9).toUTCString(),
      ].map((value) => [value, 'Dec 31, 2026']),
    ],
    ['date', 'de', [['5. März 2026', '05.03.2026']]],
    [
      'month',
      'en-US',
      [
        ['2026-12-01', 'December 2026'],
        ['2026-01', 'January 2026'],
      ],
    ],
    [
      'year',
      'en-US',
      [
        ['2026-01-01', '2026'],
        [1999, '1999'],
      ],
    ],
    [
      'time',
      'en-GB',
      [
        ['2026-12-15T14:30:00', '14:30'],
        ['12:05 AM', '00:05'],
        [new Date(2026, 0, 1, 10).toISOString(), '10:00'],
      ],
    ],
    ['datetime', 'en-GB', [['15.12.2026 14:30', '15 Dec 2026, 14:30']]],
    [
      'relative',
      'en-US',
      [
        [daysAgo(0), 'today'],
        [daysAgo(1), 'yesterday'],
        [daysAgo(-15), 'in 2 weeks'],
        [Date.now() - 5.4e6, '1 hour ago'],
      ],
    ],
    [
      'initial',
      'en-US',
      [
        [' émile', 'E'],
        ['"Quoted"', 'Q'],
        ['Östen', 'O'],
      ],
    ],
    ['initial', 'sv', [['östen', 'Ö']]],
    [
      'plain',
      'en-US',
      [
        ['Tom &#038; Jerry', 'Tom & Jerry'],
        ['<p>One</p>\n<p>T<b title="a>b">wo</b> [&hellip;]</p>', 'One Two […]'],
        ['&lt;b&gt; &amp;amp; 1 < 2 &nosuch;', '<b> &amp; 1 < 2 &nosuch;'],
        ['a<script>x</script><style>y</style><!-- z -->', 'a'],
      ],
    ],
  ])
    it(`${format} in ${lang}`, async () => {
      const warnings = recordWarnings();
      expect(
        await formatted(
          format,
          pairs.map(([value]) => value),
          lang,
        ),
      ).to.deep.equal(pairs.map(([, text]) => text));
      expect(warnings).to.deep.equal([]);
    });

  for (const lang of ['', ' ', 'en-', 'x-klingon', 'no such language'])
    it(`takes the browser’s language for lang="${lang}"`, async () => {
      expect(await formatted('number', [1234.5], lang)).to.deep.equal([(1234.5).toLocaleString()]);
      expect(await formatted('year', ['5 May 2026'], lang)).to.deep.equal(['2026']);
      expect(await formatted('initial', ['émile'], lang)).to.deep.equal(['E']);
    });

  it('shows a figure that is out of range as it is', async () => {
    recordWarnings();
    const dates = ['13 Sep 275760 23:00', '9'.repeat(17)];
    expect(await formatted('date', dates)).to.deep.equal(dates);
    expect(await formatted('relative', dates)).to.deep.equal(dates);
    expect(await formatted('number', ['1e99999999999'])).to.deep.equal(['∞']);
  });

  it('reads an ambiguous value by its column', async () => {
    const warnings = recordWarnings();
    expect(await formatted('number', ['1.234', '2,5'])).to.deep.equal(['1,234', '2.5']);
    expect(await formatted('date', ['01/02/2026', '13/02/2026'])).to.deep.equal([
      'Feb 1, 2026',
      'Feb 13, 2026',
    ]);
    expect(warnings).to.deep.equal([]);
  });

  it('or else by the language, and says so once', async () => {
    const warnings = recordWarnings();
    expect(await formatted('integer', ['1.234', '2.345'], 'de')).to.deep.equal(['1.234', '2.345']);
    expect(await formatted('month', ['01/02/2026', '03/04/2026'])).to.deep.equal([
      'January 2026',
      'March 2026',
    ]);
    expect(warnings).to.have.length(2);
    expect(warnings[0]).to.match(/"1.234" in "v" is ambiguous.*"," as its decimal mark/);
    expect(warnings[1]).to.match(/ambiguous.*the month first/);
  });

  it('shows what it cannot read as it is, with one warning', async () => {
    const warnings = recordWarnings();
    expect(await formatted('date', ['31.02.2026', 'soon', 460])).to.deep.equal([
      '31.02.2026',
      'soon',
      '460',
    ]);
    expect(await formatted('number', ['31.12.2026'])).to.deep.equal(['31.12.2026']);
    expect(await formatted('money', [5])).to.deep.equal(['5']);
    expect(warnings).to.have.length(3);
    expect(warnings[2]).to.match(/no format "money".*currency:EUR/);
  });

  it('takes the language of the element in the template', async () => {
    const template = '<p data-bind-lang="lang"><i data-text="v" data-format="number"></i></p>';
    const list = await createList(
      { items: [{ v: 0.5, lang: 'de' }, { v: 0.5 }] },
      markupOf(template),
    );
    expect(texts(list)).to.deep.equal(['0,5', '0.5']);
  });
});

describe('a template', () => {
  it('puts a prefix before a value, which in a URL it encodes', async () => {
    const warnings = recordWarnings();
    const template = `<a data-bind-href="id" data-prefix-href="/product/" data-bind-title="id" data-prefix-title="No. "></a>
      <a data-bind-href="id" data-prefix-href="javascript:"></a>`;
    const list = await createList({ items: [{ id: 'a/b?c d' }, { id: '' }] }, markupOf(template));
    const read = (index) =>
      [...rowOf(list, index).children].flatMap((a) => [a.getAttribute('href'), a.title]);
    expect(read(0)).to.deep.equal(['/product/a%2Fb%3Fc%20d', 'No. a/b?c d', null, '']);
    expect(read(1)).to.deep.equal([null, '', null, '']);
    expect(warnings.join()).to.include('refused a URL');
  });

  it('keeps an element only if, or unless, a field has a value', async () => {
    const items = ['x', 0, true, '', ' ', null, undefined, false, 'FALSE', []].map((v) => ({ v }));
    const template =
      '<p><b data-if="v">has<i data-bind-title="v"></i></b><b data-unless="v">lacks</b></p>';
    const list = await createList({ items }, markupOf(template));
    expect(texts(list)).to.deep.equal(items.map((_, at) => (at < 3 ? 'has' : 'lacks')));
    [items[0].v, items[3].v] = ['', 'now'];
    list.refresh();
    expect([texts(list)[0], texts(list)[3], rowOf(list, 3).querySelector('i').title]).to.deep.equal(
      ['lacks', 'has', 'now'],
    );
  });

  it('warns once of each field that no item has, and names the nearest', async () => {
    const warnings = recordWarnings();
    const items = [
      { id: 1, name: 'Jay', kind: { family: 'Crows' } },
      { id: 2, name: 'Rook', note: 'x' },
    ];
    const template = `<p data-text="nmae"></p><p data-text="Name"></p><p data-text="note"></p>
      <b data-if="discount" data-text="discount"></b><a data-bind-title="nam"></a>`;
    const list = await createList(
      { items },
      markupOf(template, 'key-of="ID" group-by="kind.famly"'),
    );
    await Object.assign(list, { items: [...items] }).layoutComplete;
    expect(
      warnings.map((text) => /: (\S+) names "(.*)", .* "(.*)"/.exec(text).slice(1).join(' ')),
    ).to.have.members([
      'key-of ID id',
      'group-by kind.famly kind.family',
      'data-text nmae name',
      'data-text Name name',
      'data-bind-title nam name',
    ]);
  });

  it('shows and keys a long id exactly', async () => {
    const script = (ids) =>
      `[${ids.map((id) => `{"id": ${id}, "s": "x 12345678901234567890", "n": 0.12345678901234567890}`)}]`;
    const ids = [
      '1234567890123456789',
      '1234567890123456788',
      '-9007199254740993',
      '9007199254740991',
    ];
    const list = await createList(
      {},
      markupOf(
        '<p data-text="id"></p>',
        'key-of="id"',
        `<script type="application/json">${script(ids)}</script>`,
      ),
    );
    expect(texts(list)).to.deep.equal(ids);
    expect(list.items[3]).to.deep.equal({
      id: 9007199254740991,
      s: 'x 12345678901234567890',
      n: 0.12345678901234568,
    });
    const row = rowOf(list, 0);
    list.querySelector('script').textContent = script(ids.toReversed());
    await until(() => rowOf(list, 3) === row);
  });
});

describe('group-by', () => {
  const header = (format) =>
    `<template data-header><b data-text="g" data-format="${format}"></b></template>`;

  it('makes one group of keys that look the same, unless a function gives them', async () => {
    const items = ['Oslo', ' Oslo ', 'Malm\u00f6', 'Malmo\u0308'].map((g) => ({ g }));
    const list = await createList({ items }, markupOf('<p>Row</p>', 'group-by="g"', header('')));
    expect(headersOf(list)).to.deep.equal(['Oslo', 'Malmö']);
    await Object.assign(list, { groupBy: ({ g }) => g }).layoutComplete;
    expect(headersOf(list)).to.have.length(4);
  });

  it('compares keys after group-format', async () => {
    const items = ['2026-12-15T00:00:00', '2026-12-01', '2026-11-30T23:00:00'].map((g) => ({ g }));
    const list = await createList(
      { items },
      markupOf('<p>Row</p>', 'group-by="g" group-format="month"', header('month')),
    );
    expect(headersOf(list)).to.deep.equal(['December 2026', 'November 2026']);
  });
});
