import { DetectScroll } from './detect-scroll.js';

DetectScroll.define();

export { DetectScroll };
