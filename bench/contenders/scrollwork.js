import '../../dist/list/elements/sticky-infinite-list.define.js';

export { mount } from '../page/scrollwork-list.js';
