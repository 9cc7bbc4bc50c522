import { ScrollBar } from './scroll-bar.js';

ScrollBar.define();

export { ScrollBar };
