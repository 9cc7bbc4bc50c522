// In this order the whole suite compresses best.
export * from './appbar/index.js';
export * from './detect-scroll/index.js';
export * from './bottom-sheet/index.js';
export * from './refresh/index.js';
export * from './auto-scroll/index.js';
export { OverscrollIndicator } from './overscroll-indicator/overscroll-indicator.js';
export * from './scroll-configuration/index.js';
export { ScrollBar } from './scroll-bar/scroll-bar.js';
export * from './list/index.js';
export * from './reading-aids/index.js';
export * from './pagination/index.js';
export type { EdgePullDetail, PullHandler } from './core/gestures/edge-pull.js';
export type { ScrollworkErrorDetail } from './core/element/report.js';
