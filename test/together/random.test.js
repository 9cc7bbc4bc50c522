// Long mode: RANDOM_STEPS=100000 RANDOM_SEED=7 npm test -- test/together/random.test.js
import { devtools, engine } from '../support/input.js';
import { afterTest, expect, recordWarnings } from '../support/page.js';
import { RandomGrid, RandomJustified, RandomLevels, RandomTable } from './random-layouts.js';
import { RandomNest } from './random-nest.js';
import { RandomRange } from './random-range.js';
import { RandomBodyNest, RandomHostedNest, RandomPageNest } from './random-variants.js';

const { randomSteps, randomSeed } = document.documentElement.dataset;
const STEPS = Number(randomSteps) || 1200;
const SEED = Number(randomSeed) || 1;
const GROUPS = {
  'full nests and bare lists': [
    RandomNest,
    RandomRange,
    RandomBodyNest,
    RandomPageNest,
    RandomHostedNest,
  ],
  'grids, tables and levels': [RandomGrid, RandomTable, RandomJustified, RandomLevels],
};
/** Several subjects take their steps in the same frames, which also tests them as neighbours. */
const SUBJECTS = 12;
const STEPS_A_TEST = 1200;
/** Real input is slow, and there is one pointer: one subject gets it, once in this many rounds. */
const ROUNDS_AN_INPUT = 8;

for (const [name, kinds] of Object.entries(GROUPS))
  describe(`${name} under random actions`, () => {
    for (let run = 0; run < STEPS / STEPS_A_TEST; run++) {
      const seed = SEED * 1e6 + run * SUBJECTS;
      it(`stay right from seed ${seed}`, async function () {
        this.timeout(240_000);
        const warnings = recordWarnings();
        if (engine === 'chromium') {
          await devtools('Emulation.setTouchEmulationEnabled', { enabled: true });
          afterTest(() => devtools('Emulation.setTouchEmulationEnabled', { enabled: false }));
        }
        const subjects = Array.from(
          { length: SUBJECTS },
          (_, at) =>
            new kinds[at % kinds.length](seed + at, (at % 6) * 130, Math.floor(at / 6) * 295),
        );
        await Promise.all(subjects.map(({ list }) => list.layoutComplete));

        for (let round = 1; round <= STEPS_A_TEST / SUBJECTS; round++) {
          const touched = round % ROUNDS_AN_INPUT ? -1 : (round / ROUNDS_AN_INPUT) % SUBJECTS;
          const faults = await Promise.all(
            subjects.map(async (subject, at) => {
              const fault = await subject.step(at === touched);
              const { constructor, log } = subject;
              return (
                fault &&
                `${constructor.name} ${at}, round ${round}, after ${log.join(', ')}: ${fault}`
              );
            }),
          );
          faults.push(...warnings.map((warning) => `Round ${round}: ${warning}`));
          if (faults.some(Boolean)) expect.fail(faults.filter(Boolean).join('\n'));
        }
      });
    }
  });
