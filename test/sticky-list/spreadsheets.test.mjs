import { describe, it } from 'node:test';
import { expect } from '@esm-bundle/chai';
import fc from 'fast-check';
import { encode, failureOf, readCut, readResponse } from './reading.js';

const ITEMS = [
  { city: 'Köln', zip: '01067', price: '1,50 €' },
  { city: 'Oslo', zip: '0150', price: '2' },
];
const SEMICOLONS = 'city;zip;price\r\nKöln;01067;1,50 €\r\nOslo;0150;2\r\n';
const TABS = SEMICOLONS.replaceAll(';', '\t');

/** Whole, and byte by byte. */
async function expectRead(bytes, items, options) {
  for (const sizes of [[Infinity], [1]])
    expect((await readCut(bytes, sizes, options)).items).to.deep.equal(items);
}

describe('a spreadsheet', () => {
  for (const [name, text, encoding] of [
    ['commas and quotes', 'city,zip,price\nKöln,01067,"1,50 €"\nOslo,0150,2'],
    ['semicolons and a byte order mark', `\ufeff${SEMICOLONS}`],
    ['tabs in UTF-16', `\ufeff${TABS}`, 'utf-16le'],
    ['Windows-1252', SEMICOLONS, 'windows-1252'],
    ['old Mac line ends', SEMICOLONS.replaceAll('\n', '')],
    ['a sep= line', `sep=|\n${SEMICOLONS.replaceAll(';', '|')}`],
    ['a title', `Prices, winter\n${SEMICOLONS}`],
    ['a padded title and notes', `Prices;;\r\nExported;31.12.2026;\r\n;;\r\n${SEMICOLONS}`],
    ['empty rows', `\n;;\n${SEMICOLONS.replaceAll('\r\n', '\r\n;;\r\n\r\n')}`],
    ['empty columns at the end', SEMICOLONS.replaceAll('\r\n', ';;\r\n')],
    ['spaces around names', SEMICOLONS.replace('zip', ' zip ')],
    ['a space after each delimiter', SEMICOLONS.replaceAll(';', '; ')],
    ['a Markdown fence', `\`\`\`csv\n${SEMICOLONS}\`\`\`\n`],
    ['text kept by a formula', SEMICOLONS.replace('01067', '="01067"')],
  ])
    it(`is read with ${name}`, () => expectRead(encode(text, encoding), ITEMS));

  for (const [name, text, items, options] of [
    [
      'quoted line breaks and quotes',
      'a,b\n"x\ny","say ""hi"""\n5" nail,"so" true',
      [
        { a: 'x\ny', b: 'say "hi"' },
        { a: '5" nail', b: '"so" true' },
      ],
    ],
    ['spaces within quotes, after those of its layout', 'a, b\nx, "  y"', [{ a: 'x', b: '  y' }]],
    [
      'repeated and blank names',
      'a,a,,a\nw,x,y,z',
      [{ a: 'w', 'a 2': 'x', 'column 3': 'y', 'a 3': 'z' }],
    ],
    [
      'an unnamed first column',
      ',a\n0,x\n1,y',
      [
        { 'column 1': '0', a: 'x' },
        { 'column 1': '1', a: 'y' },
      ],
    ],
    [
      'short and long rows',
      'a,b\nx\nx,y\nx,y\nx,y,z',
      [
        { a: 'x', b: '' },
        { a: 'x', b: 'y' },
        { a: 'x', b: 'y' },
        { a: 'x', b: 'y', 'column 3': 'z' },
      ],
    ],
    ['one column', 'name\nJay\nRook', [{ name: 'Jay' }, { name: 'Rook' }]],
    ['one column with decimal commas', 'Preis\n1,5\n2,25', [{ Preis: '1,5' }, { Preis: '2,25' }]],
    [
      'one quoted column, if it is said to be CSV',
      '"name"\n"Jay"',
      [{ name: 'Jay' }],
      { type: 'text/csv' },
    ],
    ['only a header, if it is said to be CSV', 'a,b\n', [], { type: 'text/csv' }],
    [
      'years for names',
      'Sales\nland,2025,2026\nNO,1,2\nSE,3,4',
      [
        { land: 'NO', 2025: '1', 2026: '2' },
        { land: 'SE', 2025: '3', 2026: '4' },
      ],
    ],
    [
      'JSON in a cell',
      'a,b\nx,"{""k"": 1}"\ny,[1]',
      [
        { a: 'x', b: '{"k": 1}' },
        { a: 'y', b: '[1]' },
      ],
    ],
    ['a column called __proto__', '__proto__,b\nx,y', [JSON.parse('{"__proto__":"x","b":"y"}')]],
  ])
    it(`is read with ${name}`, () => expectRead(encode(text), items, options));

  for (const [text, cause] of [
    ['[{"a": 1},\n{"a": 2}\n{"a": 3}]', 'not valid JSON, from line 2: '],
    ['\n<html><body>Sign in, please\n</body>', 'it is HTML'],
    ['Warning: no such index, line 3\n[{"a":1,"b":2}]', 'not valid JSON, nor a table'],
    ['callback([{"a":1},\n{"a":2}])', 'not valid JSON, nor a table'],
    ['"a": 1,\n"b": 2}]', 'not valid JSON, nor a table'],
    ['Error 500\n<br><b>Fatal</b>', 'not valid JSON, nor a table'],
    ['Sorry, not found', 'neither JSON nor a table'],
    ['a,b\n1,2\n3,"4\n5,6', 'a quote in the row at line 3 is never closed'],
    ['PK\x03\x04\x14\0', 'Save it as CSV'],
  ])
    it(`is not what this is taken for: ${text.slice(0, 24).trim()}`, async () =>
      expect(await failureOf(encode(text))).to.include(cause));

  it('gives back any cells, cut at any byte', () => {
    const cell = fc.string({ unit: fc.constantFrom(...'ab1 ,;\t"\n\ré') });
    const rows = fc.array(fc.tuple(fc.constant('x'), cell, cell), { minLength: 1, maxLength: 30 });
    const sizes = fc.array(fc.integer({ min: 1, max: 50 }), { minLength: 1 });
    const property = fc.asyncProperty(
      rows,
      fc.constantFrom(...',;\t'),
      sizes,
      async (all, delimiter, cuts) => {
        const quoted = (text) =>
          /["\r\n]/.test(text) || text.includes(delimiter)
            ? `"${text.replaceAll('"', '""')}"`
            : text;
        const text = [['a', 'b', 'c'], ...all]
          .map((row) => row.map(quoted).join(delimiter))
          .join('\r\n');
        expect((await readCut(encode(text), cuts)).items).to.deep.equal(
          all.map(([a, b, c]) => ({ a, b, c })),
        );
      },
    );
    return fc.assert(property, { seed: 20261224, numRuns: 300 });
  });

  it('is said to be CSV by the ending of its path alone', async () => {
    const itemsAt = async (path) => {
      const { body, headers } = new Response('"name"\n"Jay"');
      return (await readResponse({ body, headers, url: `http://localhost${path}` })).items;
    };
    for (const path of ['/a.csv', '/v1.2/a.b.TSV?v=1.json'])
      expect(await itemsAt(path), path).to.deep.equal([{ name: 'Jay' }]);
    for (const path of ['/csv', '/a.csv/b', '/a?b.csv'])
      expect(await itemsAt(path), path).to.deep.equal(['name', 'Jay']);
  });
});
