// Turns a response into items as it arrives, whatever its format.
import { slicer } from '../../../core/page/slicer.js';
import { fieldReader } from '../fields/field.js';
import { Decoder, notUnicode } from './decoder.js';
import { inTime } from './in-time.js';
import { JsonReader } from './json-reader.js';
import { checkSize, MAX_MEGABYTES } from './limits.js';
import { nextLink } from './link-header.js';
import { itemsAt } from './read-json.js';
import { isBlank } from './table-layout.js';
import { TableReader } from './table-reader.js';
import type { Reader, ReplySettings, Warn } from './reader.js';

/** Small enough to parse in a millisecond or two. */
const PIECE = 1 << 16;
/** The first piece is smaller, because unoptimised code also searches it for the format. */
const FIRST_PIECE = 1 << 12;
/** JSON Lines may hold bare values. */
const BARE_VALUE = /^("([^"\\]|\\.)*"|true|false|null|-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?)\s*$/i;
/** The first bytes of a zip, which .xlsx files are, and of an old .xls file. */
const WORKBOOK = /^(80,75,3|208,207,17)$/;

export interface Reply {
  items: unknown[];
  /** The next page, as the reply names it. */
  next?: string;
  /** How many items there are on all pages. */
  total?: number;
}

export interface ReplyTaker {
  signal: AbortSignal;
  lang: string;
  /** Whether the first of several arrays may be taken for their names. */
  wantsNames: boolean;
  warn: Warn;
  /** Gets the items so far, in an array that goes on growing, also just before a failure. */
  progress?(items: unknown[]): void;
}

/** Whether text is a table, or else JSON. Undefined until enough has come to tell. */
function startsTable(text: string, isDeclared: boolean, isFinal: boolean): boolean | undefined {
  const start = text.trimStart();
  if (start.startsWith('<')) throw new Error('it is HTML or XML, not data');
  // A database may write its names in brackets.
  if ((isDeclared ? /^[[{]\s*[-[\]{}"\d]/ : /^[[{]/).test(start)) return false;
  if (!isFinal && !/^[[{\s]*[^\s[{].*[\r\n]/.test(start)) return undefined;
  return Boolean(start) && (isDeclared || !BARE_VALUE.test(start.split(/[\r\n]/, 1)[0]));
}

function totalOf({ headers }: Response, stated: unknown): number | undefined {
  // A range of bytes says nothing of items.
  const range = /^(?!bytes).*\/(\d+)$/.exec(headers.get('content-range') ?? '')?.[1];
  const total = stated ?? headers.get('x-total-count') ?? headers.get('x-wp-total') ?? range;
  return /^\d+$/.test(String(total)) ? Number(total) : undefined;
}

async function* piecesOf({ body, headers }: Response): AsyncGenerator<Uint8Array> {
  const stream = body?.getReader();
  let size = FIRST_PIECE;
  try {
    checkSize(Number(headers.get('content-length')), MAX_MEGABYTES);
    for (let received = 0, chunk; (chunk = stream && (await inTime(stream.read())).value);) {
      checkSize((received += chunk.length));
      for (let at = 0; at < chunk.length; size = Math.min(size * 2, PIECE))
        yield chunk.subarray(at, (at += size));
    }
  } finally {
    // After a failure, the rest would hold its connection.
    stream?.cancel().catch(() => {});
  }
}

export async function readReply(
  response: Response,
  settings: ReplySettings,
  { signal, lang, wantsNames, warn, progress }: ReplyTaker,
): Promise<Reply> {
  if (response.status === 204) return { items: [] };
  const { itemsPath, nextPath, totalPath, encoding, sheet, headerRow, footerRows } = settings;
  const { headers, url } = response;
  const type = headers.get('content-type') ?? '';
  const label = `${type} ${/^[^?]*\.(\w+)(\?|$)/.exec(url)?.[1]}`;
  const link = nextLink(headers.get('link') ?? '');
  const decoder = new Decoder(type, encoding);
  const pause = slicer();
  // Without the code for such files, they are read as they stand.
  const unusualCode = () => import('./unusual-files.js').catch(warn);
  let isDeclared = /\b(csv|tsv|tab-separated-values)\b/i.test(label);
  let reader: Reader | undefined;
  let held = '';
  let tried = 0;

  // Otherwise each page of an API that sends its rows as arrays would lose its first row.
  const mayHaveNames = ([first]: unknown[]): unknown =>
    Array.isArray(first) && (headerRow ?? (wantsNames && !link && !nextPath));

  async function read(text: string, isFinal = false): Promise<void> {
    signal.throwIfAborted();
    held += text;
    // Text that could not be read is tried again once it has doubled, or the time would be quadratic.
    const backlog = reader ? reader.backlog.length : tried * 2;
    if (!isFinal && backlog > PIECE && held.length < backlog) return void (await pause());
    tried = held.length || 1;
    if (!reader) {
      const isTable = startsTable(held, isDeclared, isFinal);
      if (isTable === undefined) return;
      const notes =
        isTable && (headerRow || /^(sep=.)?\s*"?#/.test(held)) ? await unusualCode() : undefined;
      reader = isTable
        ? new TableReader(isDeclared, headerRow, notes?.lengthAbove)
        : new JsonReader(itemsPath, /ndjson|jsonl/i.test(label));
    }
    if (decoder.guessed && reader instanceof JsonReader) throw notUnicode();
    try {
      reader.read(held);
      held = '';
      if (isFinal) reader.end();
    } finally {
      if (reader.items.length && !mayHaveNames(reader.items)) progress?.(reader.items);
    }
    if (!isFinal) await pause();
  }

  const pieces = piecesOf(response);
  for await (const piece of pieces) {
    if (tried || !WORKBOOK.test(piece.slice(0, 3).join())) await read(decoder.read(piece));
    else {
      const { workbookAsCsv } = await import('./workbook.js');
      isDeclared = true;
      for await (const text of workbookAsCsv(piece, pieces, lang, warn, sheet, headerRow))
        await read(text);
    }
  }
  await read(decoder.read(), true);

  const { envelope, lacksItems, lastRows = [] } = reader!;
  let { items } = reader!;
  // Notes below a table fill one cell, or have an empty row above them.
  const mayHaveNotes =
    (!lastRows.at(-1)?.[1] && lastRows.some((row) => row[1])) || lastRows.some(isBlank);
  if (lacksItems || mayHaveNames(items) || footerRows || mayHaveNotes)
    items =
      (await unusualCode())?.itemsOf(reader!, settings, mayHaveNames, warn) ??
      (lacksItems ? itemsAt(envelope, itemsPath) : items);
  if (decoder.guessed)
    warn('src is not UTF-8, so it is read as Windows-1252. If that is wrong, set its encoding.');

  const at = (path?: string): unknown => path && fieldReader(path)(envelope);
  const next = at(nextPath) || link;
  if (typeof next === 'object') throw new Error(`next-path "${nextPath}" names no address`);
  return {
    items,
    next: next ? String(next) : undefined,
    total: totalOf(response, at(totalPath)),
  };
}
