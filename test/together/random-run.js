// Long mode: RANDOM_STEPS=36000 RANDOM_SEED=7 npm test -- test/together/random-*.test.js
import { devtools, engine } from '../support/input.js';
import { afterTest, expect, recordWarnings } from '../support/page.js';

const { randomSteps, randomSeed } = document.documentElement.dataset;
const STEPS = Number(randomSteps) || 1200;
const SEED = Number(randomSeed) || 1;
/** Several subjects take their steps in the same frames, which also tests them as neighbours. */
const SUBJECTS = 12;
const STEPS_A_TEST = Math.min(STEPS, 1200);
/** Real input is slow, and there is one pointer: one subject gets it, once in this many rounds. */
const ROUNDS_AN_INPUT = 8;

/** The round before which the page is printed. */
const PRINTED_ROUND = 50;

/** A print can outlast the runner's patience with a command, so its end is the page's event. */
async function printToFile() {
  const ended = new Promise((resolve) => addEventListener('afterprint', resolve, { once: true }));
  await devtools('Page.printToPDF', { pageRanges: '1' }).catch((error) => {
    if (!error.message.includes('Did not receive a server response')) throw error;
  });
  await ended;
}

async function print() {
  // A real print takes many seconds, so a short run has only its events.
  if (engine === 'chromium' && STEPS > STEPS_A_TEST) return printToFile();
  const views = [window, ...Array.from(window.frames)];
  for (const type of ['beforeprint', 'afterprint'])
    for (const view of views) view.dispatchEvent(new Event(type));
}

/** A step that never ends is a fault, and is reported with its actions as others are. */
function unlessStuck(step) {
  let timer;
  const stuck = new Promise((resolve) => (timer = setTimeout(resolve, 60_000, 'it never ended')));
  return Promise.race([step, stuck]).finally(() => clearTimeout(timer));
}

function expectNone(faults, subjects, round) {
  const lines = faults.flatMap((fault, at) => {
    const { constructor, log } = subjects[at];
    return fault
      ? `${constructor.name} ${at}, round ${round}, after ${log.join(', ')}: ${fault}`
      : [];
  });
  if (lines.length) expect.fail(lines.join('\n'));
}

/** Printing leaves each row being read where it is. */
async function faultsAfterPrinting(subjects) {
  const readings = subjects.map((subject) => (subject.log.push('print'), subject.noteReading()));
  await print();
  return Promise.all(
    subjects.map(async (subject, at) => {
      await subject.list.layoutComplete;
      return readings[at].moved() || subject.anyFault();
    }),
  );
}

/** A suite in which subjects of these classes take random steps. */
export function describeRandom(name, kinds) {
  describe(`${name} under random actions`, () => {
    for (let run = 0; run < STEPS / STEPS_A_TEST; run++) {
      const seed = SEED * 1e6 + run * SUBJECTS;
      it(`stay right from seed ${seed}`, async function () {
        this.timeout(400_000);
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
          if (round === PRINTED_ROUND)
            expectNone(await faultsAfterPrinting(subjects), subjects, round);
          const steps = subjects.map((subject, at) => unlessStuck(subject.step(at === touched)));
          expectNone(await Promise.all(steps), subjects, round);
          const unexpected = warnings.filter(
            (warning) => !/rows are printed|Could not load/.test(warning),
          );
          expect(unexpected, `round ${round}`).to.deep.equal([]);
        }
      });
    }
  });
}
