import { relative } from 'node:path';

const testsOf = ({ tests = [], suites = [] } = {}) => [...tests, ...suites.flatMap(testsOf)];

/** Prints a line as each file ends, into a pipe too. */
export function progressReporter() {
  let [done, total] = [0, 0];
  return {
    start: ({ testFiles }) => (total = testFiles.length),
    reportTestFileResults({ testFile, sessionsForTestFile: [{ testResults, errors }] }) {
      const tests = testsOf(testResults);
      const seconds = tests.reduce((sum, { duration = 0 }) => sum + duration, 0) / 1000;
      const verdict = errors.length || tests.some(({ error }) => error) ? 'FAILED' : 'ok';
      console.log(
        `${++done}/${total} ${verdict} ${relative('.', testFile)} (${seconds.toFixed(0)} s)`,
      );
    },
  };
}
