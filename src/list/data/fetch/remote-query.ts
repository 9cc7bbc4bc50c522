/** What a `<list-query>` asks for. */
export interface Query {
  /** The words to look for, as they were typed. */
  search: string;
  /** For each field, the values of which a row must have one. `true` is any value. */
  filters: Record<string, (string | true)[]>;
  /** The field to sort by, after a `-` if it descends. Empty for the data's own order. */
  sort: string;
}

/** A query that the server answers, and the parameters that say it. */
export interface RemoteQuery {
  query: Query;
  params: [name: string, value: string][];
}

/** The address with these parameters, in place of any of the same names. */
export function withParams(address: string, base: string, params: RemoteQuery['params'] = []): URL {
  const url = new URL(address, base);
  for (const [name] of params) url.searchParams.delete(name);
  for (const [name, value] of params) url.searchParams.append(name, value);
  return url;
}
