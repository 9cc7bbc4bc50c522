export {
  ScrollBehavior,
  type DragDevice,
  type OverscrollDetails,
  type ScrollableDetails,
  type ScrollBehaviorOptions,
} from './scroll-behavior.js';
export { ScrollConfiguration } from './scroll-configuration.js';
