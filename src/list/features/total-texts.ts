import { say } from '../../core/words/say.js';
import { MIXED, totalOf, type Total } from '../data/fields/totals.js';
import type { QueryInput } from '../data/steps.js';
import { allMatches, staysPartial } from './query-tools/context.js';

/** The totals of one answer, by what was asked. */
const known = new WeakMap<readonly unknown[], Map<string, string | typeof MIXED>>();

/** A total of the matches, or why there is none. Undefined while the matches are being found. */
export function totalText(
  store: QueryInput,
  total: Total,
  field: string,
  format?: string,
): string | undefined {
  const { host, fields } = store;
  const rows = allMatches(store);
  if (!rows)
    return staysPartial(store)
      ? say(host, 'Not all rows are loaded')
      : store.query?.isBusy
        ? undefined
        : '';
  const totals = (rows.length && known.get(rows)) || new Map<string, string | typeof MIXED>();
  const key = `${total} ${format} ${fields.lang} ${field}`;
  if (!totals.has(key))
    known.set(rows, totals.set(key, totalOf(total, rows, field, fields, format)));
  const text = totals.get(key);
  return text === MIXED ? say(host, 'Mixed currencies') : text;
}

/** After items have been changed in place. */
export const forgetTotals = (store: QueryInput): void =>
  void known.delete(store.query?.rows ?? store.items);
