export {
  ScrollBottomSheet,
  type SheetCancelDetail,
  type SheetSnapDetail,
} from './scroll-bottom-sheet.js';
export type { SnapPoint } from './snap-points.js';
