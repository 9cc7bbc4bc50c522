import { StickyListItem } from './sticky-list-item.js';

StickyListItem.define();

export { StickyListItem };
