import { OverscrollIndicator } from './overscroll-indicator.js';

OverscrollIndicator.define();

export { OverscrollIndicator };
