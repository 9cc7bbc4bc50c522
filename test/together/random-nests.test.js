import { RandomNest } from './random-nest.js';
import { RandomRange } from './random-range.js';
import { describeRandom } from './random-run.js';
import { RandomBodyNest, RandomHostedNest, RandomPageNest } from './random-variants.js';

describeRandom('full nests and bare lists', [
  RandomNest,
  RandomRange,
  RandomBodyNest,
  RandomPageNest,
  RandomHostedNest,
]);
