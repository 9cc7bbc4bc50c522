import { createServer } from 'node:net';
import { defaultReporter } from '@web/test-runner';
import { endpoints, HOST, sourcePlugins } from './scripts/server.mjs';
import { inputPlugin } from './test/support/input-plugin.mjs';
import { launcherFor } from './test/support/launchers.mjs';

function freePort() {
  return new Promise((resolve) => {
    const server = createServer().listen(0, HOST, () => {
      const { port } = server.address();
      server.close(() => resolve(port));
    });
  });
}

export async function configFor(engine, grep) {
  const [steps, seed] = [process.env.RANDOM_STEPS, process.env.RANDOM_SEED].map(Number);
  return {
    files: 'test/**/*.test.js',
    hostname: HOST,
    port: await freePort(),
    browsers: [await launcherFor(engine, await freePort())],
    // Real input goes to the page in front.
    concurrency: 1,
    nodeResolve: { exportConditions: ['production'] },
    plugins: [...sourcePlugins(), inputPlugin(engine)],
    middleware: await endpoints(),
    reporters: [defaultReporter({ reportTestProgress: Boolean(process.stdout.isTTY) })],
    browserStartTimeout: 120_000,
    testsStartTimeout: 120_000,
    testsFinishTimeout: 300_000 + (steps || 0) * 100,
    testFramework: { config: { timeout: 40_000, grep } },
    testRunnerHtml: (framework) => `<!doctype html>
      <html lang="en" data-engine="${engine}" data-random-steps="${steps}" data-random-seed="${seed}">
        <head><meta name="viewport" content="width=device-width, initial-scale=1"></head>
        <body style="margin: 0"><script type="module" src="${framework}"></script></body>
      </html>`,
  };
}

// For `npx wtr --watch`. `npm test` asks for each engine's configuration itself.
export default process.argv[1].endsWith('test.mjs') ? {} : await configFor('chromium');
