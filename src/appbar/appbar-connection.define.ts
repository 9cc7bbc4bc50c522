import { AppbarConnection } from './appbar-connection.js';

AppbarConnection.define();

export { AppbarConnection };
