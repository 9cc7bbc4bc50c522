export { DetectScroll } from './detect-scroll.js';
export type { ScrollMetrics } from './metrics.js';
