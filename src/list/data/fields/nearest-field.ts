const SAMPLE_ITEMS = 20;
const MAX_DEPTH = 3;

const pathsIn = (value: unknown, depth = 1): string[] =>
  typeof value === 'object' && value && !Array.isArray(value) && depth <= MAX_DEPTH
    ? Object.entries(value).flatMap(([key, inner]) => [
        key,
        ...pathsIn(inner, depth + 1).map((path) => `${key}.${path}`),
      ])
    : [];

/** The insertions, deletions and changes of letters that turn one into the other. */
function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, at) => at);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++)
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(a[i] !== b[j])));
    row = next;
  }
  return row[b.length];
}

/** The items' field that is most like `field`. If that `isOptional`, only a likely slip counts. */
export function nearestField(
  field: string,
  items: readonly unknown[],
  isOptional?: boolean,
): string | undefined {
  const paths = new Set(items.slice(0, SAMPLE_ITEMS).flatMap((item) => pathsIn(item)));
  const [nearest] = [...paths]
    .map((path) => ({ path, distance: editDistance(field.toLowerCase(), path.toLowerCase()) }))
    .sort((a, b) => a.distance - b.distance);
  return isOptional && nearest?.distance > Math.min(2, field.length / 2)
    ? undefined
    : nearest?.path;
}
