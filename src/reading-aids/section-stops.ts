// The scroll offsets at which sections become the one being read. Numbers only.

/** A section is being read once its start is within this share of the view from the top. */
const READING_LINE = 0.25;

/**
 * `tops` are the offsets, in order, that would put each section at the top of a `view` of that many
 * px. Sections that cannot get to the reading line by the last offset, `max`, share the last
 * stretch of the scroll, so that each has its turn.
 */
export function stopsFor(tops: number[], view: number, max: number): number[] {
  const line = view * READING_LINE;
  // At the very top the line starts at the edge, or a short first section would never be marked.
  const stops = tops.map((top) => Math.max(top - line, top / 2));
  const reached = stops.filter((stop) => stop < max);
  const from = Math.max(reached.at(-1) ?? 0, max - line);
  const left = stops.length - reached.length;
  return stops.map(
    (_, at) => reached[at] ?? from + ((max - from) * (at + 1 - reached.length)) / left,
  );
}
