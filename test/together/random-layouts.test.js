import { RandomGrid, RandomJustified, RandomLevels, RandomTable } from './random-layouts.js';
import { describeRandom } from './random-run.js';

describeRandom('grids, tables and levels', [
  RandomGrid,
  RandomTable,
  RandomJustified,
  RandomLevels,
]);
