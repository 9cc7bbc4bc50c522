// Files as offices, databases and APIs really write them. Each is also read a few bytes at a time.
import { describe, it } from 'node:test';
import { expect } from '@esm-bundle/chai';
import { encode, failureOf, readCut } from './reading.js';

const CSV = { type: 'text/csv' };
const ROWS = [
  { name: 'Jay', grams: '170' },
  { name: 'Rook', grams: '310' },
];
const TABLE = 'name,grams\nJay,170\nRook,310\n';

function reads(title, text, items, settings = {}) {
  it(title, async () => {
    for (const sizes of [[Infinity], [1], [7]])
      expect((await readCut(encode(text), sizes, settings)).items, `by ${sizes}`).to.eql(items);
  });
}

describe('comments above the names', () => {
  reads('are left out, commas and all', `# Birds, by weight\n# Source: a, b, c\n${TABLE}`, ROWS);
  reads('may be as wide as the table', `# Birds, by weight\n${TABLE}`, ROWS);
  reads('may have a stray quote', `# "Birds\n\n#\n${TABLE}`, ROWS);
  reads('may be padded by a spreadsheet', `# Birds,\r\n"# a, b",\r\n${TABLE}`, ROWS);
  reads('may outnumber the rows', '# a; b; c\n'.repeat(200) + TABLE, ROWS);
  reads('leave a column called #', '#,team\n1,Ajax\n2,PSV', [
    { '#': '1', team: 'Ajax' },
    { '#': '2', team: 'PSV' },
  ]);
  reads('leave a name that starts with #', '# note\n# of seats,party\n12,A', [
    { '# of seats': '12', party: 'A' },
  ]);
  reads('leave rows that start with #', 'hex,name\n#fff,white\n#000,black', [
    { hex: '#fff', name: 'white' },
    { hex: '#000', name: 'black' },
  ]);
});

describe('notes below the rows', () => {
  for (const notes of [
    'Source: Bird survey',
    '\nWeighed in spring\nFigures are rounded\n',
    ',\n"Source: Survey, 2026",\n* estimated,\n,\n',
    '\nNote: in grams, rounded\n',
  ])
    reads(`are no rows: ${JSON.stringify(notes)}`, TABLE + notes, ROWS);

  it('are named in a warning, which footer-rows ends', async () => {
    const bytes = encode(`${TABLE}\nSource: Survey`);
    expect((await readCut(bytes)).warnings.join()).to.match(/"Source: Survey".*footer-rows="1"/);
    expect((await readCut(bytes, undefined, { footerRows: 1 })).warnings).to.eql([]);
  });

  reads('leave a last row that has only a name', `${TABLE}Great tit\n`, [
    ...ROWS,
    { name: 'Great tit', grams: '' },
  ]);
  reads('leave what looks like one between rows', 'name,grams\nJay,170\n\nNote: x\nRook,310', [
    ROWS[0],
    { name: 'Note: x', grams: '' },
    ROWS[1],
  ]);
  reads(
    'leave a table of one column',
    'title\nAlien\n\nStar Wars: A New Hope',
    [{ title: 'Alien' }, { title: 'Star Wars: A New Hope' }],
    CSV,
  );
});

describe('header-row and footer-rows', () => {
  reads('name the line of the names', `a,b\n1,2\n\n${TABLE}`, ROWS, { headerRow: 4 });
  reads(
    'take the first line as it is',
    'Title\na,b\nc,d',
    [
      { Title: 'a', 'column 2': 'b' },
      { Title: 'c', 'column 2': 'd' },
    ],
    {
      headerRow: 1,
      ...CSV,
    },
  );
  reads(
    'say that there are no names',
    'Jay,170\nRook,310',
    ROWS.map(({ name, grams }) => ({ 'column 1': name, 'column 2': grams })),
    { headerRow: 0 },
  );
  reads('leave out the last rows', `${TABLE}Total,480\n\nMean,240\n`, ROWS, { footerRows: 2 });
  reads('keep notes, with 0', `${TABLE}Source: x`, [...ROWS, { name: 'Source: x', grams: '' }], {
    footerRows: 0,
  });

  it('say so if the file is too short', async () => {
    expect(await failureOf(encode(TABLE), undefined, { headerRow: 9, ...CSV })).to.include(
      'header-row',
    );
  });
});

describe('a reply', () => {
  reads(
    'of CSV may have its names in brackets',
    '[Id],[Name]\n1,Jay\n',
    [{ '[Id]': '1', '[Name]': 'Jay' }],
    CSV,
  );
  reads('of JSON may be served as CSV', '[\n {"a":1}]', [{ a: 1 }], CSV);

  const ARRAYS = '[["name","grams"],["Jay",170],["Rook",null],["Teal"]]';
  const NAMED = [
    { name: 'Jay', grams: 170 },
    { name: 'Rook', grams: null },
    { name: 'Teal', grams: '' },
  ];
  reads('of arrays has its names in the first', ARRAYS, NAMED);
  reads(
    'of arrays may be wrapped, as Google Sheets does',
    `{"range":"A1:B4","values":${ARRAYS}}`,
    NAMED,
  );
  reads('of arrays keeps a first row of figures', '[["a",1],["b",2]]', [
    ['a', 1],
    ['b', 2],
  ]);
  reads('of arrays stays so with header-row="0"', ARRAYS, JSON.parse(ARRAYS), { headerRow: 0 });
  reads(
    'of arrays stays so if it is one of several pages',
    `{"next":2,"rows":${ARRAYS}}`,
    JSON.parse(ARRAYS),
    { nextPath: 'next' },
  );

  reads(
    'of GeoJSON needs no items-path',
    '{"type":"FeatureCollection","bbox":[1,2,3,4],"features":[{"a":[1]}]}',
    [{ a: [1] }],
  );
  reads('may have its one array deep within', '{"data":{"birds":{"nodes":[{"a":1}]}}}', [{ a: 1 }]);

  for (const text of ['{"kind":"books","totalItems":0}', '{"items":null,"message":"OK"}', '{}'])
    reads(`may leave out an empty array: ${text}`, text, [], { itemsPath: 'items' });

  for (const [text, itemsPath, message] of [
    ['{"data":[],"links":[{}]}', undefined, 'try items-path='],
    ['{"result":{"fields":[{}],"records":[{}]}}', undefined, 'items-path="result.records"'],
    ['{"results":[{}]}', 'resluts', 'try items-path="results"'],
    ['{"message":"Rate limit exceeded"}', 'items', 'it says "Rate limit exceeded"'],
    ['{"errors":[{"message":"No such field"}]}', undefined, 'it says "No such field"'],
    ['{"items":{"a":1}}', 'items', 'no array at items-path'],
  ])
    it(`is refused as ${text}`, async () => {
      expect(await failureOf(encode(text), undefined, { itemsPath })).to.include(message);
    });
});

describe('encoding', () => {
  const bytesOf = (...bytes) => Uint8Array.of(...encode('a,b\n'), ...bytes, ...encode(',1\n'));

  for (const [encoding, bytes, a] of [
    ['shift_jis', [0x93, 0x8c, 0x8b, 0x9e], '東京'],
    ['windows-1250', [0xa3, 0xf3, 0x64, 0x9f], 'Łódź'],
    ['windows-1252', [0xc3, 0xa9], 'Ã©'],
  ])
    it(`reads ${encoding}, whatever the server says`, async () => {
      for (const sizes of [[Infinity], [1]]) {
        const reply = await readCut(bytesOf(...bytes), sizes, {
          encoding,
          type: 'text/csv; charset=utf-8',
        });
        expect([reply.items, reply.warnings]).to.eql([[{ a, b: '1' }], []]);
      }
    });

  it('gives way to a byte order mark', async () => {
    const reply = await readCut(encode('\ufeffa,b\né,1'), undefined, { encoding: 'shift_jis' });
    expect(reply.items[0].a).to.equal('é');
  });

  it('is named if it is unknown, or if the file is not in it', async () => {
    expect(await failureOf(bytesOf(65), undefined, { encoding: 'klingon' })).to.include('klingon');
    expect(await failureOf(bytesOf(0x93, 0x0a), undefined, { encoding: 'sjis' })).to.include(
      'not shift_jis',
    );
  });
});

describe('a file past a limit', () => {
  async function outcomeOf(text, settings) {
    let kept = [];
    const progress = (items) => (kept = items);
    const failure = await failureOf(encode(text), undefined, { ...settings, progress });
    return { failure, kept: kept.length };
  }
  const names = (count) => Array.from({ length: count }, (_, at) => `c${at}`).join();

  it('keeps its rows up to 16 million cells, of which a very wide row has six for each', async () => {
    const { failure, kept } = await outcomeOf(`${names(2000)}\n${'x\n'.repeat(100_000)}`, CSV);
    expect([failure, kept]).to.eql(['it is over 16 million cells', 1333]);
  });

  for (const [kind, text] of [
    ['an array', (row) => `[${`${row},`.repeat(1700)}0]`],
    ['lines', (row) => `{}\n${`${row}\n`.repeat(1700)}`],
  ])
    it(`keeps the items of JSON as ${kind} up to 16 million values`, async () => {
      const { failure, kept } = await outcomeOf(text(`{"a":[${Array(10_000).fill(0)}]}`));
      expect(failure).to.include('16 million cells');
      expect(kept).to.be.within(1590, 1601);
    });

  it('is over 200 levels deep', async () => {
    const nested = (depth) => `[{"a":1},${'['.repeat(depth - 1)}${']'.repeat(depth - 1)}]`;
    expect((await outcomeOf(nested(200))).failure).to.equal(undefined);
    expect((await outcomeOf(nested(201))).failure).to.include('200 levels deep');
  });

  it('is over 16,384 columns wide', async () => {
    expect(await outcomeOf(`${names(16_384)}\n1\n`, CSV)).to.eql({ failure: undefined, kept: 1 });
    expect((await outcomeOf(`a,b\n1,2\n${'x,'.repeat(16_384)}x\n`, CSV)).failure).to.include(
      'columns wide',
    );
  });

  it('has thousands of equal names', async () => {
    const [item] = (
      await readCut(encode(`${Array(9000).fill('a')}\n${names(9000)}`), undefined, CSV)
    ).items;
    expect([item.a, item['a 9000']]).to.eql(['c0', 'c8999']);
  });

  it('is whole though a cell or its envelope comes in many pieces', async () => {
    const long = '7'.repeat(1_000_000);
    const { items } = await readCut(encode(`a,b\n"${long}",1\n${long}x,2\n`), [5000], CSV);
    expect(items.map(({ a, b }) => a.length + b)).to.eql(['10000001', '10000012']);
    const wrapped = await readCut(encode(`{"rows":[${Array(50_000).fill('{"a":1}')}]}`), [5000]);
    expect(wrapped.items).to.have.length(50_000);
  });
});
