import '../../dist/list/elements/infinite-list.define.js';
import { mount as mountList } from '../page/scrollwork-list.js';

export const mount = (stage, options) => mountList(stage, options, 'infinite-list');
