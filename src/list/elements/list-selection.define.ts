import { ListSelection } from './list-selection.js';

ListSelection.define();

export { ListSelection };
