import { ScrollBottomSheet } from './scroll-bottom-sheet.js';

ScrollBottomSheet.define();

export { ScrollBottomSheet };
