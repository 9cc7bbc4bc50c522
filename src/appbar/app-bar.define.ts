import { AppBar } from './app-bar.js';

AppBar.define();

export { AppBar };
