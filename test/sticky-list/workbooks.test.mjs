import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { expect } from '@esm-bundle/chai';
import { strToU8, Zip, ZipDeflate, zipSync } from 'fflate';
import { failureOf, readCut } from './reading.js';

const saved = (name) => readFileSync(`test/sticky-list/workbooks/${name}.xlsx`);
const itemsOf = async (bytes, settings) => (await readCut(bytes, [1000], settings)).items;

const BLANK = Object.fromEntries(
  'Name Grams Seen Ringed Fed Flown Cost Share Zip Rare Double'
    .split(' ')
    .map((name) => [name, '']),
);
const BIRDS = [
  {
    ...{ Name: 'Jay, "the" & <b>', Grams: '170.5', Seen: '2026-03-15', Ringed: '2026-03-15 14:30' },
    ...{ Fed: '09:05', Flown: '26:05:10', Cost: '-£1,234.50', Share: '12.5%', Zip: '01067' },
    ...{ Rare: 'TRUE', Double: '341' },
  },
  { ...BLANK, Name: 'Łódź\n東京', Seen: '1999-12-31', Rare: 'FALSE', Double: 'Jay, "the" & <b>!' },
  { ...BLANK, Name: 'Rook', Grams: '0.3', Double: '#DIV/0!' },
];

describe('a workbook that LibreOffice has saved', () => {
  for (const name of ['birds', 'birds-1904'])
    it(`gives its cells as they show, without title and notes: ${name}`, async () => {
      expect(await itemsOf(saved(name))).to.eql(BIRDS);
    });

  it('has sheets by name, and by their number among those that show', async () => {
    for (const sheet of ['trees & shrubs', '2'])
      expect(await itemsOf(saved('birds'), { sheet })).to.eql([{ Tree: 'Oak', Metres: '1.234' }]);
    expect(await failureOf(saved('birds'), undefined, { sheet: 'Fish' })).to.match(
      /no sheet "Fish".*"Birds"/,
    );
  });

  it('writes numbers as the page’s language reads them', async () => {
    expect((await itemsOf(saved('birds'), { sheet: '2', lang: 'de' }))[0].Metres).to.equal('1,234');
  });

  it('counts header-row and footer-rows as the sheet does', async () => {
    expect(await itemsOf(saved('birds'), { headerRow: 3, footerRows: 2 })).to.eql(
      BIRDS.slice(0, 2),
    );
  });

  it('says so if it breaks off', async () => {
    expect(await failureOf(saved('birds').subarray(0, -200))).to.include('damaged or incomplete');
  });
});

describe('a workbook that a program has written', () => {
  const relationship = (type, target) =>
    `<Relationship Id="${type}" Type="x/${type}" Target="${target}"/>`;
  const PARTS = {
    '_rels/.rels': relationship('officeDocument', 'xl/book.xml'),
    'xl/book.xml': '<x:workbook><x:sheet name="A" sheetId="1" r:id="worksheet"/></x:workbook>',
    'xl/_rels/book.xml.rels':
      relationship('worksheet', '/xl/Sheet.xml') +
      relationship('sharedStrings', 'strings.xml') +
      relationship('styles', 'styles.xml'),
    'xl/styles.xml':
      '<cellStyleXfs><xf numFmtId="9"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="44"/></cellXfs>',
  };
  const inline = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
  const HEAD = `<row>${inline('a') + inline('b')}</row>`;
  function workbook(rows, strings = '', level = 6) {
    const parts = {
      ...PARTS,
      'xl/sheet.xml': `<x:sheetData>${rows}</x:sheetData>`,
      'xl/strings.xml': strings,
    };
    return zipSync(
      Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])),
      { level },
    );
  }

  for (const [name, cells, item, strings] of [
    [
      'inline strings',
      inline('x_x000A_&#x1F600;') + inline('<![CDATA[<i>&amp;]]>'),
      { a: 'x\n😀', b: '<i>&amp;' },
    ],
    [
      'runs and readings',
      '<c t="s"><v>1</v></c><c t="s"><v>0</v></c>',
      { a: '東京', b: '' },
      '<si><t/></si><si><r><t>東</t></r><r><t>京</t></r><rPh><t>トウ</t></rPh></si>',
    ],
    ['skipped cells', '<c r="B2"><v>1E-3</v></c>', { a: '', b: '0.001' }],
    [
      'built-in formats',
      '<c s="1"><v>59</v></c><c s="2"><v>1234.5</v></c>',
      { a: '1900-02-28', b: '$1,234.50' },
    ],
    [
      'dates as text',
      '<c t="d"><v>2026-03-15T00:00:00</v></c><c s="1"/>',
      { a: '2026-03-15', b: '' },
    ],
  ])
    it(`may have ${name}, packed or not`, async () => {
      for (const level of [0, 6])
        expect(await itemsOf(workbook(`${HEAD}<row>${cells}</row>`, strings, level))).to.eql([
          item,
        ]);
    });

  it('is whole across the pieces that it is unpacked in', async () => {
    const rows = Array.from(
      { length: 5000 },
      (_, at) => `<row>${inline(`é${at}`)}<c><v>${at}</v></c></row>`,
    );
    const items = await itemsOf(workbook(HEAD + rows.join(''), '', 0));
    expect(items).to.eql(rows.map((_, at) => ({ a: `é${at}`, b: `${at}` })));
  });

  it('warns of formulas that have no result', async () => {
    const reply = await readCut(workbook(`${HEAD}<row><c><v>1</v></c><c><f>A2*2</f></c></row>`));
    expect(reply.warnings.join()).to.include('formulas without results');
  });

  it('may not unpack to more than 512 MB', async () => {
    const chunks = [];
    const zip = new Zip((_, chunk) => chunks.push(chunk));
    const padding = strToU8(`<x/>${' '.repeat(2 ** 19)}`);
    for (const [name, xml] of Object.entries({
      ...PARTS,
      'xl/sheet.xml': `${HEAD}<row>${inline('x')}</row>`,
    })) {
      const file = new ZipDeflate(name, { level: 1 });
      zip.add(file);
      file.push(strToU8(xml));
      for (let count = 0; name === 'xl/sheet.xml' && count < 1025; count++) file.push(padding);
      file.push(new Uint8Array(), true);
    }
    zip.end();
    expect(await failureOf(Buffer.concat(chunks))).to.include('over 512 MB');
  });

  for (const [name, bytes, message] of [
    ['an .xls file', Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1), 'Save it as .xlsx'],
    ['another zip', zipSync({ 'a.txt': strToU8('x') }), 'no .xlsx workbook'],
  ])
    it(`is not ${name}`, async () => expect(await failureOf(bytes)).to.include(message));
});
