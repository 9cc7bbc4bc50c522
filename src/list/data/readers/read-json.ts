import { fieldReader } from '../fields/field.js';

const MAY_BE_INEXACT = /(?:^|[^\d.])\d{16}/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
const STRING_OR_SIGN = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{},]/g;

const exact = (token: string): string =>
  /^-?[1-9]\d*$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token;

/** As `JSON.parse`, but a whole number that a `number` cannot hold becomes a string of its digits. */
export function parseJson(text: string): unknown {
  // Always parse the original first, because quoting long numbers could make invalid JSON valid.
  const value: unknown = JSON.parse(text);
  return MAY_BE_INEXACT.test(text) ? JSON.parse(text.replace(STRING_OR_NUMBER, exact)) : value;
}

export const countLineBreaks = (text: string): number => text.split('\n').length - 1;

/** Throws an error that names the line on which the text's value starts. `lead` makes it whole. */
export function parseFrom(line: number, text: string, lead = ''): unknown {
  try {
    return parseJson((lead + text).trim());
  } catch (error) {
    const start = line + countLineBreaks(/^\s*/.exec(text)![0]);
    throw new Error(`it is not valid JSON, from line ${start}: ${(error as Error).message}`);
  }
}

/** Throws for the first item that is not JSON, in the text after the `[` of an array that has failed. */
export function throwAtBadItem(line: number, run: string): never {
  let [depth, start] = [0, 0];
  for (const { 0: token, index } of run.matchAll(STRING_OR_SIGN)) {
    depth += Number('[{'.includes(token)) - Number(']}'.includes(token));
    if (depth >= 0 && (depth || token !== ',')) continue;
    if (token === '}') break;
    const item = run.slice(start, index);
    const isEmptyArray = !start && depth < 0 && !item.trim();
    if (!isEmptyArray) parseFrom(line, item);
    line += countLineBreaks(item);
    start = index + 1;
    if (depth < 0) break;
  }
  // The array ends too soon, or something follows it.
  throw parseFrom(line, run.slice(start), depth < 0 && run[start - 1] === ']' ? '[]' : '[');
}

/** Adds the value on each of these lines to `values`. */
export function parseLines(lines: string[], values: unknown[], firstLine = 1): void {
  lines.forEach((text, at) => text.trim() && values.push(parseFrom(firstLine + at, text)));
}

export function itemsAt(value: unknown, itemsPath?: string): unknown[] {
  const items = itemsPath ? fieldReader(itemsPath)(value) : value;
  if (Array.isArray(items)) return items;
  const candidate = Object.entries(value ?? {}).find(([, field]) => Array.isArray(field))?.[0];
  throw new Error(
    (itemsPath ? `it has no array at items-path "${itemsPath}"` : 'it is not an array') +
      (candidate && !Array.isArray(value) ? `; try items-path="${candidate}"` : ''),
  );
}

/** The items in whole JSON or JSON Lines text. `isLines` settles what a single line is. */
export function parseItems(text: string, itemsPath?: string, isLines = false): unknown[] {
  const trimmed = text.trim();
  if (!trimmed && !isLines) throw new Error('it is empty; a list with no items is []');
  if (trimmed.startsWith('<')) throw new Error('it is HTML or XML, not data');

  let value: unknown;
  try {
    value = parseJson(trimmed);
  } catch {
    const values: unknown[] = [];
    try {
      parseLines(text.split(/\r\n?|\n/), values);
      return values;
    } catch (error) {
      if (values.length) throw error;
      if (trimmed.startsWith('[')) throwAtBadItem(1, text.replace('[', ''));
      parseFrom(1, text);
    }
  }
  return isLines && !itemsPath && !Array.isArray(value) ? [value] : itemsAt(value, itemsPath);
}
