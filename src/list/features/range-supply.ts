import { Ranges, type RangesHost } from '../data/fetch/ranges.js';
import type { StickyContext } from './context.js';

export const rangeSupply = ({ host, list, store }: StickyContext<RangesHost>): Ranges =>
  (store.ranges = new Ranges(host, list, () => store.query?.remote));
