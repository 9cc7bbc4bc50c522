// Builds the bundles and serves the site on loopback. `--source` serves `src/` without a build.
import { startDevServer } from '@web/dev-server';
import { writeDemoData } from './demo-data.mjs';
import { run } from './run.mjs';
import { endpoints, HOST, sourcePlugins } from './server.mjs';

const fromSource = process.argv.includes('--source');
if (!fromSource) run('node', ['scripts/build.mjs']);
writeDemoData();

await startDevServer({
  readCliArgs: false,
  readFileConfig: false,
  config: {
    hostname: HOST,
    port: Number(process.env.PORT) || undefined,
    open: process.stdout.isTTY && '/',
    middleware: await endpoints(),
    ...(fromSource && { nodeResolve: true, watch: true, plugins: sourcePlugins() }),
  },
});
