import { fieldReader } from './field.js';
import { describeFault } from './json-syntax.js';

const MAY_BE_INEXACT = /(?:^|[^\d.])\d{16}/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

const exact = (token: string): string =>
  /^-?[1-9]\d*$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token;

/** As `JSON.parse`, but a whole number that a `number` cannot hold becomes a string of its digits. */
export function parseJson(text: string): unknown {
  // Also where it is parsed again, since quoting could mend a number that stands for a key.
  const value: unknown = JSON.parse(text);
  return MAY_BE_INEXACT.test(text) ? JSON.parse(text.replace(STRING_OR_NUMBER, exact)) : value;
}

export const invalidJson = (...fault: Parameters<typeof describeFault>): Error =>
  new Error(`it is not valid JSON: ${describeFault(...fault)}`);

/** Adds the value on each of these lines to `values`. */
export function parseLines(lines: string[], values: unknown[], firstLine = 1): void {
  lines.forEach((text, at) => {
    const line = firstLine + at;
    try {
      if (text.trim()) values.push(parseJson(text.trim()));
    } catch {
      throw new Error(`line ${line} is not JSON: ${describeFault(text, { line, column: 1 })}`);
    }
  });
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
      throw values.length ? error : invalidJson(text);
    }
  }
  return isLines && !itemsPath && !Array.isArray(value) ? [value] : itemsAt(value, itemsPath);
}
