import { encoded } from '../fields/field.js';

/** What a `<list-query>` asks for. */
export interface Query {
  /** The words to look for, as they were typed. */
  search: string;
  /** For each field, the values of which a row must have one. `true` is any value. */
  filters: Record<string, (string | true)[]>;
  /** For each field that has one, the least and the greatest value, as their inputs hold them. */
  ranges?: Record<string, { min?: string; max?: string }>;
  /** The field to sort by, after a `-` if it descends, or several with commas between. Empty for the data's own order. */
  sort: string;
}

/** A query that the server answers, and the parameters that say it. */
export interface RemoteQuery {
  query: Query;
  params: [name: string, value: string][];
}

/** Names a query's search and filters. It is empty for all items. */
export const filterKeyOf = ({ search = '', filters = {}, ranges }: Partial<Query> = {}): string =>
  search + (Object.keys(filters).length || ranges ? JSON.stringify([filters, ranges]) : '');

/** The address with these parameters, in place of any of the same names. Its others stay as they are written. */
export function withParams(address: string, base: string, params: RemoteQuery['params'] = []): URL {
  const url = new URL(address, base);
  const isKept = (pair: string): boolean =>
    Boolean(pair) && !params.some(([name]) => new URLSearchParams(pair).has(name));
  // OData's names start with a `$`, which some servers do not decode.
  if (params.length)
    url.search = [
      ...url.search.slice(1).split('&').filter(isKept),
      ...params.map((pair) => pair.map(encoded).join('=').replace(/^%24/, '$')),
    ].join('&');
  return url;
}
