import { ScrollScrubber } from './scroll-scrubber.js';

ScrollScrubber.define();

export { ScrollScrubber };
