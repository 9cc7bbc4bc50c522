import { fieldReader } from './field.js';

/** UTF-16 is known by its mark, or by the zero byte beside JSON's first character. */
function markedEncoding([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : undefined;
}

/** Valid UTF-8 wins over the declared charset, which servers often get wrong. */
export function decode(bytes: Uint8Array, contentType = ''): string {
  const declared = /charset=["']?([\w-]+)/i.exec(contentType)?.[1];
  for (const encoding of [markedEncoding(bytes) ?? 'utf-8', declared]) {
    try {
      const text = encoding && new TextDecoder(encoding, { fatal: true }).decode(bytes);
      if (text !== undefined && !text.includes('\0')) return text;
    } catch {
      // The next encoding may fit.
    }
  }
  throw new Error('it is not UTF-8 or UTF-16. Save it as UTF-8, or serve it with its charset');
}

/** One value a line. Undefined if the first line is not a whole value. */
function parseLines(text: string): unknown[] | undefined {
  const values: unknown[] = [];
  for (const [number, line] of text.split(/\r\n?|\n/).entries()) {
    try {
      if (line.trim()) values.push(JSON.parse(line.trim()));
    } catch (error) {
      if (!values.length) return undefined;
      throw new Error(`line ${number + 1} is not JSON (${(error as Error).message})`);
    }
  }
  return values;
}

/** The items in JSON or JSON Lines text. `isLines` settles what a single line is. */
export function parseItems(text: string, itemsPath?: string, isLines = false): unknown[] {
  const trimmed = text.trim();
  if (!trimmed && !isLines) throw new Error('it is empty; a list with no items is []');
  if (trimmed.startsWith('<')) throw new Error('it is HTML or XML, not JSON');

  let value: unknown;
  try {
    value = JSON.parse(trimmed);
    if (isLines && !itemsPath && !Array.isArray(value)) return [value];
  } catch (error) {
    const lines = parseLines(text);
    if (lines) return lines;
    throw new Error(`it is not valid JSON (${(error as Error).message})`);
  }

  const items = itemsPath ? fieldReader(itemsPath)(value) : value;
  if (Array.isArray(items)) return items;
  const candidate = Object.entries(value ?? {}).find(([, field]) => Array.isArray(field))?.[0];
  throw new Error(
    (itemsPath ? `it has no array at items-path "${itemsPath}"` : 'it is not an array') +
      (candidate && !Array.isArray(value) ? `; try items-path="${candidate}"` : ''),
  );
}
