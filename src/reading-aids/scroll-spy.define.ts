import { ScrollSpy } from './scroll-spy.js';

ScrollSpy.define();

export { ScrollSpy };
