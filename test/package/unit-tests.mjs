// Runs the fixtures' unit tests, and the mail app's own, in Vitest.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { exec } from './support.mjs';

export function describeUnitTests(world) {
  describe('an app’s unit tests', () => {
    for (const environment of ['jsdom', 'happy-dom'])
      it(`pass in ${environment}`, async () => {
        const folder = await world.apps;
        cpSync('test/package/fixtures/unit', join(folder, 'unit'), { recursive: true });
        cpSync('examples/react/tsconfig.json', join(folder, 'unit/tsconfig.json'));
        const options = [
          '--environment',
          environment,
          '--testTimeout',
          '40000',
          '--maxWorkers',
          '1',
        ];
        const output = await exec(
          folder,
          'npx',
          ['vitest', 'run', 'unit', 'mail', '--exclude', 'fixture-source/**', ...options],
          {
            NO_COLOR: '1',
          },
        );
        assert.match(output, /Test Files +3 passed/);
      });
  });
}
