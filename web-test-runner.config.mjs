import { defaultReporter } from '@web/test-runner';
import { endpoints, HOST, sourcePlugins } from './scripts/server.mjs';
import { browserPool } from './test/support/browser-pool.mjs';
import { freePort } from './test/support/free-port.mjs';
import { inputPlugin } from './test/support/input-plugin.mjs';
import { progressReporter } from './test/support/progress-reporter.mjs';

/** Each file imports hundreds of modules, which would all be asked for again. */
async function cacheModules(context, next) {
  await next();
  if (/^\/(src|node_modules)\//.test(context.path)) context.set('cache-control', 'max-age=3600');
}

export async function configFor(engine, { grep, jobs = 1, isWatching = false } = {}) {
  const [steps, seed] = [process.env.RANDOM_STEPS, process.env.RANDOM_SEED].map(Number);
  return {
    files: ['test/**/*.test.js'],
    hostname: HOST,
    port: await freePort(),
    browsers: [browserPool(engine)],
    concurrency: jobs,
    nodeResolve: { exportConditions: ['production'] },
    plugins: [...sourcePlugins({ isBundled: !isWatching }), inputPlugin(engine)],
    middleware: [...(isWatching ? [] : [cacheModules]), ...(await endpoints())],
    reporters: [defaultReporter({ reportTestProgress: false }), progressReporter()],
    browserStartTimeout: 120_000,
    testsStartTimeout: 120_000,
    testsFinishTimeout: 500_000 + (steps || 0) * 200,
    testFramework: { config: { timeout: 40_000, grep } },
    testRunnerHtml: (framework) => `<!doctype html>
      <html lang="en" data-engine="${engine}" data-random-steps="${steps}" data-random-seed="${seed}">
        <head><meta name="viewport" content="width=device-width, initial-scale=1"></head>
        <body style="margin: 0"><script type="module" src="${framework}"></script></body>
      </html>`,
  };
}

// For `npx wtr --watch`. `npm test` asks for each engine's configuration itself.
export default process.argv[1].endsWith('test.mjs')
  ? {}
  : await configFor('chromium', { isWatching: true });
