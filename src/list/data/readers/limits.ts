// How much a reply may hold. Each limit is above what people bring, and below what crashes a tab.

/** As sent. Unpacked it may be twice that. */
export const MAX_MEGABYTES = 256;
/** As in Excel. */
export const MAX_COLUMNS = 16_384;
export const MAX_DEPTH = 200;
const MAX_MILLION_CELLS = 16;
/** An object takes the memory of this many cells, besides its own cells. */
export const OBJECT_CELLS = 2;

export function checkLimit(count: number, limit: number, unit: string): void {
  if (count > limit) throw new Error(`it is over ${limit} ${unit}`);
}

export const checkSize = (bytes: number, limit = MAX_MEGABYTES * 2): void =>
  checkLimit(bytes / 2 ** 20, limit, 'MB');

export const checkCells = (cells: number): void =>
  checkLimit(cells / 1e6, MAX_MILLION_CELLS, 'million cells');
