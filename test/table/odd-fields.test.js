import { mouse } from '../support/input.js';
import { expect, recordWarnings, until } from '../support/page.js';
import { createList, OWN } from '../sticky-list/harness.js';
import { listOf, serve, texts } from '../sticky-list/replies.js';
import { cellsOf, createTable, labelsOf, textsOf } from './harness.js';

const shownBy = (table) =>
  [labelsOf(table), ...table.items.map((_, at) => cellsOf(table, at))].map(textsOf);

describe('a table shows every field', () => {
  for (const [name, items, shown] of [
    [
      'beside one whose name goes on with a dot',
      [{ Size: 'S', 'Size.1': 'M' }],
      [
        ['Size', 'Size.1'],
        ['S', 'M'],
      ],
    ],
    [
      'with spaces around its name',
      [{ 'a ': 1, '  b': 2, a: 3 }],
      [
        ['a', 'b', 'a'],
        ['1', '2', '3'],
      ],
    ],
    [
      'with no name',
      [{ '': 'x', b: 'y' }],
      [
        ['', 'b'],
        ['x', 'y'],
      ],
    ],
    [
      'named like the index or the item',
      [{ $index: 'x', $item: 'y' }],
      [
        ['$index', '$item'],
        ['x', 'y'],
      ],
    ],
    ['that is a record in one item only', [{ a: 5 }, { a: { b: 1 } }], [['a'], ['5'], ['{"b":1}']]],
    ['that is a record with no prototype', [{ a: [Object.create(null)] }], [['a'], ['{}']]],
    [
      'that is an empty record',
      [{ a: {}, b: 1 }],
      [
        ['a', 'b'],
        ['{}', '1'],
      ],
    ],
    [
      'with dots within a record',
      [{ a: { 'b.c': 1 }, 'd.e': { f: 2 } }],
      [
        ['a.b.c', 'd.e'],
        ['1', '{"f":2}'],
      ],
    ],
    [
      'named like what every object has',
      JSON.parse('[{"__proto__":"x","constructor":"y"},{}]'),
      [
        ['__proto__', 'constructor'],
        ['x', 'y'],
        ['', ''],
      ],
    ],
  ])
    it(name, async () => expect(shownBy(await createTable({ items }))).to.eql(shown));

  it('that an added item brings, and no longer those of other data', async () => {
    const table = await createTable({ items: [{ a: 1 }] });
    await Object.assign(table, { items: [{ b: 2 }, ...table.items] }).layoutComplete;
    expect(textsOf(labelsOf(table))).to.eql(['a', 'b']);
    await Object.assign(table, { items: [{ c: 3 }] }).layoutComplete;
    expect(textsOf(labelsOf(table))).to.eql(['c']);
  });

  it('that a column names without its stray space', async () => {
    const table = await createTable(
      { items: [{ 'Name ': 'Jay' }] },
      '<table-column field="Name"></table-column>',
    );
    expect(shownBy(table)).to.eql([['Name'], ['Jay']]);
  });

  for (const [field, column] of [
    ['-delta'],
    ['$index'],
    ['-delta', '<table-column field="-delta" sortable></table-column>'],
  ])
    it(`and sorts by ${field}${column ? ' as a named column' : ''}`, async () => {
      const table = await createTable(
        { items: [2, 3, 1].map((value) => ({ [field]: value })) },
        column,
      );
      for (const order of ['1,2,3', '3,2,1']) {
        await mouse.click(labelsOf(table)[0].firstChild);
        await until(() => shownBy(table).slice(1).join() === order);
      }
      expect(labelsOf(table)[0].ariaSort).to.equal('descending');
    });
});

describe('an array of arrays', () => {
  const ROWS = [
    ['Ada', 'London'],
    ['Bo', 'Oslo'],
  ];

  it('names a table’s columns by its first row', async () => {
    serve(() => Response.json(ROWS));
    expect(shownBy(await createTable({ src: '/mock' }))).to.eql(ROWS);
  });

  it('keeps its first row for a page that goes by position', async () => {
    serve(() => Response.json(ROWS));
    const byTemplate = await createList({ src: '/mock' }, listOf().replace('"name"', '"0"'));
    const byScript = await createList({ src: '/mock', renderItem: ([name]) => name }, OWN);
    expect([texts(byTemplate), texts(byScript)]).to.eql([
      ['Ada', 'Bo'],
      ['Ada', 'Bo'],
    ]);
  });
});

describe('an address in a template', () => {
  async function addressOf(attribute, name) {
    const markup = listOf()
      .replace('<div', `<a data-bind-href="name" ${attribute}`)
      .replace('</div>', '</a>');
    return (await createList({ items: [{ name }] }, markup))
      .querySelector('a')
      .getAttribute('href');
  }

  for (const [attribute, value, address] of [
    ['data-prefix-href="mailto:"', 'jo+x@town.example', 'mailto:jo+x@town.example'],
    ['data-prefix-href="mailto:"', 'jo@town.example?bcc=x', 'mailto:jo@town.example%3Fbcc%3Dx'],
    ['data-prefix-href="tel:"', '+49', 'tel:+49'],
    ['data-prefix-href="/find?q="', 'a+b@c', '/find?q=a%2Bb%40c'],
    ['data-prefix-href="/x/"', '😀'.slice(0, 1), '/x/%EF%BF%BD'],
    ['data-base-href="/files/"', '2026/jo b#1.pdf', '/files/2026/jo%20b%231.pdf'],
    ['data-base-href="/files"', '/2026\\jo.pdf', '/files/2026/jo.pdf'],
    ['data-base-href="/"', '//other.example/x', '/other.example/x'],
    ['data-base-href=""', 'javascript:x', 'javascript%3Ax'],
    ['data-base-href="/files/"', '%2e%2e/x', '/files/%252e%252e/x'],
    ['data-base-href="/files/"', '', null],
  ])
    it(`with ${attribute} is ${address}`, async () => {
      expect(await addressOf(attribute, value)).to.equal(address);
    });

  it('cannot climb out of its base', async () => {
    const warnings = recordWarnings();
    for (const path of ['../secret', 'a/../../secret', 'a\\..\\..\\secret'])
      expect(await addressOf('data-base-href="/files/"', path)).to.equal(null);
    expect(warnings[0]).to.include('leave its base');
  });
});
