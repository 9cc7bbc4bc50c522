export { ScrollProgress } from './scroll-progress.js';
export { ScrollSpy, type SectionChangeDetail } from './scroll-spy.js';
