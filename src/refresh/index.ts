export { RefreshIndicator, type RefreshDetail, type RefreshState } from './refresh-indicator.js';
