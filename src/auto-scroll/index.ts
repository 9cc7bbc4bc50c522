export { AutoScroll, type AutoScrollDetail } from './auto-scroll.js';
export type { AutoScrollDirection } from './direction.js';
