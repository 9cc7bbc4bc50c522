// Where the time goes. Tracing adds some of its own, so these totals are above the timed ones.
import { STEP, FRAMES, TABLE_COVERS } from './scenarios.mjs';
import { Trace } from './trace.mjs';

const entriesOf = (labels, options) =>
  Object.entries(labels).map(([name, label]) => [label, name, { count: 100_000, ...options }]);
const PLAIN = { 'scrollwork-plain': 'scrollwork, <infinite-list>' };
const NEST = { 'scrollwork-nest': 'scrollwork, full nest' };
const BARE = { 'bare-loop': 'bare-loop' };
const GRIDS = {
  'scrollwork-grid': 'scrollwork, grid',
  'virtuoso-grid': 'VirtuosoGrid',
  'bare-grid': 'bare-loop, grid',
};
const TABLES = {
  'scrollwork-table': 'scrollwork, table',
  'tanstack-table': 'tanstack, table',
  'bare-table': 'bare-loop, table',
};

const withoutCompiling = ({ compiling, script, ...rest }) => ({
  script: script + compiling,
  ...rest,
});

async function meanFrame(trial) {
  await trial.call('mount');
  await trial.call('frames', 10);
  const trace = await Trace.of(trial.page, () => trial.call('scroll', STEP, FRAMES));
  const frames = trace.named('FireAnimationFrame');
  return withoutCompiling(trace.between(frames[0], frames.at(-1), FRAMES));
}

export const TRACE_SCENARIOS = {
  'trace-start': {
    title: 'A trace of the first paint, in ms',
    entries: entriesOf({ ...PLAIN, ...NEST, 'lit-virtualizer': 'lit-virtualizer', ...BARE }),
    async measure({ page }) {
      const mount = () =>
        page.evaluate(() => (performance.mark('start'), globalThis.bench.mount()));
      const trace = await Trace.of(page, mount, { withCompiler: true });
      const [from, to] = [trace.named('start')[0], trace.named('painted').at(-1)];
      const compiled = trace.named('V8.CompileCode').filter(({ ts }) => ts > from.ts && ts < to.ts);
      return { 'functions compiled': compiled.length, ...trace.between(from, to) };
    },
  },

  'trace-frame': {
    title: 'A trace of the mean frame, in ms',
    entries: entriesOf({ ...PLAIN, ...NEST, 'react-virtuoso': 'react-virtuoso', ...BARE }),
    measure: meanFrame,
  },

  'trace-layouts': {
    title: 'A trace of the mean frame of the grid and the table, in ms',
    entries: [
      ...entriesOf(GRIDS, { wide: true }),
      ...entriesOf(TABLES, { wide: true, covered: TABLE_COVERS }),
    ],
    measure: meanFrame,
  },

  'trace-heavy': {
    title: 'A trace of the 99th-percentile frame of heavy rows at 4x CPU throttling, in ms',
    entries: entriesOf({ ...PLAIN, tanstack: 'tanstack', virtua: 'virtua' }, { heavy: true }),
    async measure(trial) {
      await trial.client.send('Emulation.setCPUThrottlingRate', { rate: 4 });
      await trial.call('mount');
      await trial.call('frames', 10);
      await trial.call('watch');
      const trace = await Trace.of(trial.page, () => trial.wheel(100));
      const ends = trace.named('Commit');
      // The throttle spins an idle thread too, so only the work that the trace names is counted.
      const frames = ends.slice(1).map((end, at) => {
        const { other, all, ...kinds } = withoutCompiling(trace.between(ends[at], end));
        return { ...kinds, together: all - other };
      });
      return frames.sort((a, b) => a.together - b.together)[Math.floor(frames.length * 0.99)];
    },
  },
};
