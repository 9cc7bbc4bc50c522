import { RefreshIndicator } from './refresh-indicator.js';

RefreshIndicator.define();

export { RefreshIndicator };
