// Sorting that can stop for breath. Each `yield` is a place where it may.
import { asText, itemFieldReader } from '../sources/field.js';
import type { GroupReader } from '../sources/group-by.js';
import type { Columns } from '../sources/values/columns.js';
import { dateOf, numberOf } from '../sources/values/read-value.js';
import type { QueryPort } from './port.js';

/** Work between two yields stays well under a millisecond. */
const STRIDE = 256;
const SAMPLE = 200;
/** A column of numbers or dates may have a few notes, such as "n/a". */
const MOST = 0.7;

export type Work<T> = Generator<void, T>;

/** Stable. Runs are sorted by the platform, then merged. */
function* mergeSorted(
  length: number,
  compare: (a: number, b: number) => number,
): Work<Uint32Array> {
  let [from, to] = [new Uint32Array(length), new Uint32Array(length)];
  for (let start = 0; start < length; start += STRIDE) {
    const run = Array.from({ length: Math.min(STRIDE, length - start) }, (_, at) => start + at);
    from.set(run.sort(compare), start);
    yield;
  }
  for (let width = STRIDE; width < length; width *= 2) {
    for (let start = 0; start < length; start += 2 * width) {
      const [middle, end] = [Math.min(start + width, length), Math.min(start + 2 * width, length)];
      for (let at = start, a = start, b = middle; at < end; at++) {
        to[at] =
          a < middle && (b === end || compare(from[a], from[b]) <= 0) ? from[a++] : from[b++];
        if (at % STRIDE === 0) yield;
      }
    }
    [from, to] = [to, from];
  }
  return from;
}

/** Reads a field's values as numbers, if most of them are numbers or dates. */
function measureOf(
  values: unknown[],
  field: string,
  columns: Columns,
): ((value: unknown) => number) | undefined {
  const measures = [
    (value: unknown) => Number(numberOf(value, field, columns)),
    (value: unknown) => Number(dateOf(value, field, columns)?.date),
  ];
  const scores = measures.map((measure) => values.filter((value) => !isNaN(measure(value))).length);
  const best = Math.max(...scores);
  return best && best >= values.length * MOST ? measures[scores.indexOf(best)] : undefined;
}

/** For each level, each item's group as a number. One key under two parents is two groups. */
function* groupsOf(items: readonly unknown[], levels: GroupReader[]): Work<Uint32Array[]> {
  const groups: Uint32Array[] = [];
  for (const { keyOf } of levels) {
    const parents = groups.at(-1);
    const numbers = new Uint32Array(items.length);
    const known: Map<unknown, number>[] = [];
    for (let at = 0, count = 0; at < items.length; at++) {
      const siblings = (known[parents?.[at] ?? 0] ??= new Map());
      const key = keyOf(items[at], at);
      if (!siblings.has(key)) siblings.set(key, count++);
      numbers[at] = siblings.get(key)!;
      if (at % STRIDE === 0) yield;
    }
    groups.push(numbers);
  }
  return groups;
}

/** Brings each group's rows together. The groups follow the order in which `leading` meets them. */
function* grouped(
  order: Uint32Array,
  leading: Iterable<number>,
  groupOf: Uint32Array,
): Work<Uint32Array> {
  const groups = new Map<number, number[]>();
  const members = new Array<number[]>(order.length);
  let count = 0;
  for (const index of leading) {
    const key = groupOf[index];
    members[index] = groups.get(key) ?? groups.set(key, []).get(key)!;
    if (++count % STRIDE === 0) yield;
  }
  for (const index of order) {
    members[index].push(index);
    if (++count % STRIDE === 0) yield;
  }
  const result = new Uint32Array(order.length);
  let at = 0;
  for (const group of groups.values()) {
    result.set(group, at);
    at += group.length;
    if (++count % STRIDE === 0) yield;
  }
  return result;
}

export const fieldOfSort = (sort: string): string => sort.replace(/^-/, '');

/** The items' indices in the order of `sort`. Notes follow figures, and empty values come last, either way. */
export function* sortedOrder(
  items: readonly unknown[],
  sort: string,
  port: QueryPort,
): Work<Uint32Array> {
  const field = fieldOfSort(sort);
  const sign = field === sort ? 1 : -1;
  const read = itemFieldReader(field);
  const texts: string[] = [];
  const sample: unknown[] = [];
  for (let at = 0; at < items.length; at++) {
    const value = read(items[at], at);
    if ((texts[at] = asText(value).trim()) && sample.length < SAMPLE) sample.push(value);
    if (at % STRIDE === 0) yield;
  }
  const measure = measureOf(sample, field, port.columns);
  const figures = new Float64Array(items.length).fill(NaN);
  for (let at = 0; measure && at < items.length; at++) {
    if (texts[at]) figures[at] = measure(read(items[at], at));
    if (at % STRIDE === 0) yield;
  }

  const { compare } = new Intl.Collator(port.columns.lang, { numeric: true });
  const rank = (at: number): number => (!texts[at] ? 2 : isNaN(figures[at]) ? 1 : 0);
  const order = yield* mergeSorted(items.length, (a, b) => {
    // Long ids differ in digits that a number does not hold.
    const isExact = Math.abs(figures[a]) <= Number.MAX_SAFE_INTEGER;
    return (
      rank(a) - rank(b) ||
      sign * (figures[a] - figures[b] || (isExact ? 0 : compare(texts[a], texts[b])))
    );
  });

  let result = order;
  const levels = port.groupReaders();
  const groups = yield* groupsOf(items, levels);
  // From the innermost out: each pass keeps the order that those before have made.
  for (let level = levels.length; level--;)
    result = yield* grouped(
      result,
      field === levels[level].field ? order : items.keys(),
      groups[level],
    );
  return result;
}
