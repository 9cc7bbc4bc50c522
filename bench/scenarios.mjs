// What is measured. Each entry is [label, contender, options]; `measure` returns one table row.
import { entries } from '../scripts/entries.mjs';

const PEERS = ['tanstack', 'virtua', 'react-virtuoso', 'lit-virtualizer'];
export const STEP = 120;
export const FRAMES = 300;
/** The px that a table's head and its sideways scrollbar take. */
export const TABLE_COVERS = [36, 15];

const each = (names, options) => names.map((name) => [name, name, options]);
const yesNo = (value) => (value ? 'yes' : 'no');

async function scrolling(trial) {
  const [firstPaint, covered] = await trial.timeToPaint('mount');
  if (!covered) throw new Error('never covered the viewport');
  await trial.call('frames', 10);
  const [total] = await trial.time('scroll', STEP, FRAMES);
  return {
    'ms a frame': total / FRAMES,
    'ms to first paint': firstPaint,
    'heap MiB': await trial.heap(),
  };
}

/** What is counted here does not vary from round to round, so the first round is enough. */
async function scrollingAndFaults(trial, { count }, contender, round) {
  const row = await scrolling(trial);
  if (round || contender.startsWith('bare-')) return row;
  const down = await trial.call('audit', STEP, 60);
  await trial.call('jumpTo', 50_000);
  await trial.call('frames', 20);
  const up = await trial.call('audit', -STEP, 60);
  const reached = await trial.call('jumpTo', count - 1);
  return {
    ...row,
    'blank frames': down.blank + up.blank,
    jumps: up.jumps,
    'last row': yesNo(reached),
  };
}

const plain = (count) => ({
  title: `${count.toLocaleString('en')} rows`,
  entries: each(['scrollwork', ...PEERS, 'bare-loop'], { count }),
  measure: scrollingAndFaults,
});

/** Ours is also run at a billion items, which no peer can hold. */
const layout = (title, [ours, ...peers], options) => ({
  title,
  entries: [
    ...each([ours, ...peers], { ...options, wide: true, count: 100_000 }),
    [
      `${ours}, 1,000,000,000 items`,
      ours,
      { ...options, wide: true, count: 1e9, withoutItems: true },
    ],
  ],
  measure: scrollingAndFaults,
});

const heavy = (input, drive) => ({
  title: `Heavy rows at 4x CPU throttling, by ${input}`,
  entries: each(['scrollwork', ...PEERS], {
    count: 100_000,
    heavy: true,
    touch: input === 'touch',
  }),
  async measure(trial) {
    await trial.client.send('Emulation.setCPUThrottlingRate', { rate: 4 });
    await trial.call('mount');
    await trial.call('frames', 10);
    await trial.call('watch');
    await drive(trial);
    const { p99, blank } = await trial.call('stopWatching');
    return { '99th percentile frame, ms': p99, 'blank frames': blank };
  },
});

export const SCENARIOS = {
  '100k': plain(100_000),
  '1m': plain(1_000_000),
  '10m': plain(10_000_000),

  grid: layout('A grid of 100,000 items in 5 columns', [
    'scrollwork-grid',
    'virtuoso-grid',
    'lit-grid',
    'bare-grid',
  ]),
  table: layout(
    'A table of 100,000 rows and 12 columns, 2 of them pinned',
    ['scrollwork-table', 'virtuoso-table', 'virtua-table', 'tanstack-table', 'bare-table'],
    { covered: TABLE_COVERS },
  ),

  start: {
    title: 'Starting up, with 100,000 rows',
    entries: [
      ['scrollwork, <infinite-list>', 'scrollwork-plain', { count: 100_000 }],
      ['scrollwork, <infinite-list>, with the hint', 'scrollwork-plain-hinted', { count: 100_000 }],
      ['lit-virtualizer, with the hint', 'lit-virtualizer-hinted', { count: 100_000 }],
      ['scrollwork, CDN file', 'scrollwork-cdn', { count: 100_000 }],
      ...each(['scrollwork', ...PEERS, 'bare-loop'], { count: 100_000 }),
    ],
    async measure(trial) {
      const [first] = await trial.timeToPaint('mount');
      await trial.call('frames', 10);
      await trial.call('clear');
      const [second] = await trial.timeToPaint('mount');
      return {
        'ms to load': trial.loadTime,
        'ms to first paint': first,
        'ms for a second list': second,
      };
    },
  },

  variants: {
    title: 'Counts, groups, React and the full nest',
    entries: [
      ['scrollwork, <infinite-list>', 'scrollwork-plain', { count: 100_000 }],
      ['scrollwork, 1,000 rows', 'scrollwork', { count: 1000, withoutItems: true }],
      ['scrollwork, 1,000,000,000 rows', 'scrollwork', { count: 1e9, withoutItems: true }],
      ['scrollwork, grouped', 'scrollwork', { count: 100_000, grouped: true }],
      ['react-virtuoso, grouped', 'react-virtuoso', { count: 100_000, grouped: true }],
      ['scrollwork, full nest', 'scrollwork-nest', { count: 100_000 }],
      ['scrollwork/react', 'scrollwork-react', { count: 100_000 }],
      ['react-virtuoso, bare list', 'react-virtuoso', { count: 100_000 }],
      ['tanstack, bare list', 'tanstack', { count: 100_000 }],
      ['virtua, bare list', 'virtua', { count: 100_000 }],
    ],
    async measure(trial, options, contender, round) {
      const row = await scrolling(trial);
      return round ? row : { ...row, 'idle callbacks': await trial.call('idleCallbacks') };
    },
  },

  changes: {
    title: 'A far jump and a prepend of 100, in 100,000 rows',
    entries: each(['scrollwork', ...PEERS], { count: 100_000 }),
    async measure(trial) {
      await trial.call('mount');
      await trial.call('frames', 10);
      const [jump, arrived] = await trial.timeToPaint('jumpTo', 70_000);
      await trial.call('frames', 30);
      await trial.call('preparePrepend', 100);
      const [prepend, still] = await trial.timeToPaint('prepend');
      return {
        'jump, ms': jump,
        arrives: yesNo(arrived),
        'prepend, ms': prepend,
        'stays still': yesNo(still),
      };
    },
  },

  wheel: heavy('wheel', (trial) => trial.wheel(100)),
  touch: heavy('touch', (trial) => trial.flings(4)),

  leaks: {
    title: 'What is left after 1,000 mounts and removals, or 100,000 rows of scrolling',
    rounds: 1,
    entries: [
      ...Object.keys(entries())
        .slice(1)
        .map((tag) => [`\`<${tag}>\``, 'leaks', { tag, count: 1000 }]),
      ['100,000 rows', 'leaks', { count: 100_000 }],
    ],
    async measure(trial, { count }) {
      // The baseline comes after some use, so that compiled code and style sheets are in it.
      await trial.call('exercise', count / 5);
      const before = await trial.alive();
      await trial.call('exercise', count);
      const after = await trial.alive();
      return Object.fromEntries(
        Object.keys(after).map((name) => [name, after[name] - before[name]]),
      );
    },
  },

  detectors: {
    title: 'Many <detect-scroll> on a page',
    entries: [125, 250, 500].map((count) => [`${count} detectors`, 'detectors', { count }]),
    async measure(trial, { count }) {
      const [mounted] = await trial.time('mount');
      const [settled] = await trial.time('frames', 3);
      const [scrolled] = await trial.time('scroll', 20, 60);
      return { 'ms each to start': (mounted + settled) / count, 'ms a frame': scrolled / 60 };
    },
  },
};
