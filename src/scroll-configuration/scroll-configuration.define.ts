import { ScrollConfiguration } from './scroll-configuration.js';

ScrollConfiguration.define();

export { ScrollConfiguration };
export { ScrollBehavior } from './scroll-behavior.js';
