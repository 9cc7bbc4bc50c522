import { ScrollProgress } from './scroll-progress.js';

ScrollProgress.define();

export { ScrollProgress };
