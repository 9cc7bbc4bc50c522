// Turns a sheet of an .xlsx file into CSV as it is unpacked, so that both are read by the same rules.
import { cellFormat, type CellFormat } from './cell-formats.js';
import { checkCells, checkLimit, checkSize, MAX_COLUMNS } from './limits.js';
import type { Warn } from './reader.js';
import { attributeReader, unescaped, visitTags, type TagVisitor } from './xml-tags.js';
import { damaged, Zip } from './zip.js';

const MAX_ROWS = 1_048_576;
/** A row of shared strings may be far longer than its XML, so the CSV has a limit of its own. */
const MAX_ROW_MEGABYTES = 16;

const [idOf, nameOf, stateOf, targetOf, typeOf, referenceOf, styleOf, cellTypeOf] = [
  '[iI]d',
  'name',
  'state',
  'Target',
  'Type',
  'r',
  's',
  't',
].map(attributeReader);
const [formatIdOf, formatCodeOf, date1904Of] = ['numFmtId', 'formatCode', 'date1904'].map(
  attributeReader,
);

/** The attributes of each tag in a small file, in their order. */
async function tagsIn(zip: Zip, file = ''): Promise<[name: string, attributes: string][]> {
  const tags: [string, string][] = [];
  const visits = visitTags(zip.textOf(file), (name, attributes) =>
    checkCells(4 * tags.push([name, attributes])),
  );
  while (!(await visits.next()).done);
  return tags;
}

const named = (tags: [string, string][], wanted: string): string[] =>
  tags.flatMap(([name, attributes]) => (name === wanted ? attributes : []));

/** Returns a function that finds a file that `file` refers to, by the reference's id or the end of its type. */
async function referencesOf(zip: Zip, file: string): Promise<(key?: string) => string | undefined> {
  const references = named(
    await tagsIn(zip, file.replace(/[^/]*$/, '_rels/$&.rels')),
    'Relationship',
  );
  return (key) => {
    const found = references.find(
      (each) => idOf(each) === key || typeOf(each)?.endsWith(`/${key}`),
    );
    return found && decodeURI(new URL(targetOf(found)!, `file:///${file}`).pathname.slice(1));
  };
}

function findSheet(sheets: string[], wanted?: string): string {
  const names = sheets.map((sheet) => unescaped(nameOf(sheet) ?? ''));
  const shown = sheets.filter((sheet) => !/hidden/i.test(stateOf(sheet) ?? ''));
  const at = names.findIndex((name) => name.trim().toLowerCase() === wanted?.toLowerCase());
  const sheet = sheets[at] ?? shown[Number(wanted ?? 1) - 1];
  if (sheet) return sheet;
  throw new Error(`it has no sheet "${wanted}". Its sheets are "${names.join('", "')}"`);
}

/** Gives the format of a cell with that style. */
async function formatsIn(
  zip: Zip,
  file: string | undefined,
  lang: string,
  is1904: boolean,
): Promise<(style: number) => CellFormat> {
  const tags = await tagsIn(zip, file);
  const within = (parent: string): typeof tags =>
    tags.slice(...[parent, `/${parent}`].map((edge) => tags.findIndex(([name]) => name === edge)));
  const codes = new Map(
    named(within('numFmts'), 'numFmt').map((format) => [
      formatIdOf(format),
      unescaped(formatCodeOf(format) ?? ''),
    ]),
  );
  const ids = named(within('cellXfs'), 'xf').map(formatIdOf);
  const formats = new Map<string | undefined, CellFormat>();
  return (style) => {
    const id = ids[style];
    if (!formats.has(id)) formats.set(id, cellFormat(Number(id), codes.get(id), lang, is1904));
    return formats.get(id)!;
  };
}

/** Collects the text of a string's runs, without the readings that Japanese adds to it. */
function stringCollector(): TagVisitor & { take(): string } {
  let [text, isReading] = ['', false];
  const visit: TagVisitor = (name, attributes, after) => {
    if (name === 'rPh' || name === '/rPh') isReading = name === 'rPh';
    if ((name === 't' || name === 'v') && !isReading && !attributes.endsWith('/')) text += after;
  };
  return Object.assign(visit, { take: () => unescaped(text + (text = '')) });
}

const columnOf = (reference: string): number =>
  [.../^[A-Z]*/.exec(reference)![0]].reduce(
    (sum, letter) => sum * 26 + letter.charCodeAt(0) - 64,
    0,
  );

const quoted = (text: string): string =>
  /[",\r\n]|^ /.test(text) ? `"${text.replaceAll('"', '""')}"` : text;

async function zipOf(first: Uint8Array, rest: AsyncIterable<Uint8Array>): Promise<Zip> {
  if (first[0] !== 0x50)
    throw new Error('it is an .xls file or has a password. Save it as .xlsx or CSV, without one');
  const pieces = [first];
  for await (const piece of rest) pieces.push(piece);
  return new Zip(await new Blob(pieces as BlobPart[]).arrayBuffer());
}

/** `first` and `rest` are the file's bytes. Each row of the sheet down to `headerRow` is one line. */
export async function* workbookAsCsv(
  first: Uint8Array,
  rest: AsyncIterable<Uint8Array>,
  lang: string,
  warn: Warn,
  sheet?: string,
  headerRow = 0,
): AsyncGenerator<string> {
  const zip = await zipOf(first, rest);
  const main = (await referencesOf(zip, ''))('officeDocument') ?? '';
  const workbook = await tagsIn(zip, main);
  const sheets = named(workbook, 'sheet');
  if (!sheets.length)
    throw new Error('it is a zip, but no .xlsx workbook. Save it as .xlsx or CSV');
  const fileOf = await referencesOf(zip, main);
  const sheetFile = fileOf(idOf(findSheet(sheets, sheet)));
  if (!sheetFile || !zip.has(sheetFile)) throw damaged();
  const is1904 = /^(1|true)$/.test(date1904Of(named(workbook, 'workbookPr')[0] ?? '') ?? '');
  const formatOf = await formatsIn(zip, fileOf('styles'), lang, is1904);

  const collect = stringCollector();
  const strings: string[] = [];
  const visitString: TagVisitor = (name, ...rest) =>
    name === '/si' ? checkCells(strings.push(collect.take())) : collect(name, ...rest);
  const stringVisits = visitTags(zip.textOf(fileOf('sharedStrings') ?? ''), visitString);
  while (!(await stringVisits.next()).done) yield '';

  let csv = 'sep=,\n';
  let [row, column, commas, rowStart, written] = [0, 0, 0, 0, 0];
  let [cell, hasFormula, isWhole] = ['', false, false];
  function cellText(): string {
    const value = collect.take();
    const type = cellTypeOf(cell) ?? 'n';
    if (hasFormula && !value && type !== 'str')
      warn(
        'src has formulas without results, which show as empty. Open it in a spreadsheet program and save it.',
      );
    if (type === 's' && value) return strings[Number(value)] ?? '';
    if (type === 'b' && value) return /^(1|true)$/.test(value) ? 'TRUE' : 'FALSE';
    if (type === 'd') return value.replace(/T00:00:00[.0]*Z?$/, '');
    return type === 'n' && value && isFinite(Number(value))
      ? formatOf(Number(styleOf(cell) ?? 0))(Number(value))
      : value;
  }
  const visit: TagVisitor = (name, attributes, text) => {
    if (name === 'c') {
      [cell, hasFormula] = [attributes, false];
      column = columnOf(referenceOf(cell) ?? '') || column + 1;
      checkLimit(column, MAX_COLUMNS, 'columns wide');
    } else if (name === '/c') {
      const value = cellText();
      if (!value) return;
      if (column - 1 < commas) throw damaged();
      csv +=
        ','.repeat(column - 1 - commas) +
        quoted(row < headerRow ? value.replace(/[\r\n]/g, ' ') : value);
      commas = column - 1;
      checkSize(written + csv.length);
      checkSize(csv.length - rowStart, MAX_ROW_MEGABYTES);
    } else if (name === 'row') {
      const next = Math.max(Number(referenceOf(attributes)) || 0, row + 1);
      checkLimit(next, MAX_ROWS, 'rows long');
      csv += '\n'.repeat(next - row - 1);
      [row, column, commas, rowStart] = [next, 0, 0, csv.length];
    } else if (name === '/row') csv += '\n';
    else if (name === 'f') hasFormula = true;
    else if (name === '/sheetData') isWhole = true;
    else if (!isWhole) collect(name, attributes, text);
  };
  const visits = visitTags(zip.textOf(sheetFile), visit);
  for (let done; !done;) {
    ({ done } = await visits.next());
    written += csv.length;
    rowStart = 0;
    yield csv + (csv = '');
  }
  if (!isWhole) throw new Error('its sheet has no cells, or breaks off');
}
