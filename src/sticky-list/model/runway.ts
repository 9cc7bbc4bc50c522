/** The most scroll range that stands in for unmounted rows. Offsets lose precision beyond it. */
export const RUNWAY = 1_000_000;

/** This much at each end is never compressed, so the wheel has room to reach the last row. */
const TRUE_SCALE = 10_000;

/**
 * The px of scroll range to give `near` px of unmounted rows, when `far` px lie on the other side
 * of the mounted ones. Either may be infinite.
 */
export function roomFor(near: number, far: number): number {
  const whole = near + far;
  if (whole === Infinity) return Math.min(near, RUNWAY / 2);
  if (whole <= RUNWAY || near <= TRUE_SCALE) return near;
  if (far <= TRUE_SCALE) return RUNWAY - far;
  return TRUE_SCALE + ((near - TRUE_SCALE) / (whole - 2 * TRUE_SCALE)) * (RUNWAY - 2 * TRUE_SCALE);
}

/** The inverse, for a compressed list: which of its `rows`, with a fraction, lies at `offset`. */
export function rowAtOffset(offset: number, total: number, rows: number, pitch: number): number {
  if (offset <= TRUE_SCALE) return offset / pitch;
  if (total - offset <= TRUE_SCALE) return rows - (total - offset) / pitch;
  const edgeRows = TRUE_SCALE / pitch;
  return edgeRows + ((offset - TRUE_SCALE) / (total - 2 * TRUE_SCALE)) * (rows - 2 * edgeRows);
}
