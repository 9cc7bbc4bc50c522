import { describeRandom } from './random-run.js';
import { RandomServed } from './random-served.js';

describeRandom('lists with a server', [RandomServed]);
