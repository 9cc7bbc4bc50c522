import { AutoScroll } from './auto-scroll.js';

AutoScroll.define();

export { AutoScroll };
