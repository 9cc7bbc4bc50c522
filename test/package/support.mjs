import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build, context } from 'esbuild';
import { HOST } from '../../scripts/server.mjs';

/** Resolves to a command's output, and rejects with it if the command fails. */
export async function exec(cwd, command, args, env = {}) {
  const shell = process.platform === 'win32' && /^np[mx]$/.test(command);
  const options = { cwd, shell, env: { ...process.env, ...env }, timeout: 600_000 };
  try {
    return (await promisify(execFile)(command, args, options)).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

export const npm = (cwd, ...args) =>
  exec(cwd, 'npm', [...args, '--prefer-offline', '--no-audit', '--no-fund']);

/** Serves a folder, and runs `use` on one of its pages. Any error or warning there is a failure. */
export async function visit(browser, folder, path, use) {
  const server = await context({ logLevel: 'silent' });
  const page = await browser.newPage();
  const problems = [];
  try {
    const { port } = await server.serve({ host: HOST, port: 0, servedir: folder });
    page.on('pageerror', (error) => problems.push(error.stack));
    page.on('console', (message) => {
      const text = message.text();
      if (/^(error|warn)/.test(message.type()) && !text.startsWith('Lit is in dev mode'))
        problems.push(text);
    });
    // Tells hydration from rendering afresh.
    await page.evaluateOnNewDocument(
      "document.addEventListener('readystatechange', () => (window.served ??= [document.querySelector('sticky-infinite-list')]))",
    );
    await page.setViewport({ width: 800, height: 600 });
    await page.goto(`http://${HOST}:${port}/${path}`);
    await use(page);
  } finally {
    await page.close();
    await server.dispose();
    assert.deepEqual(problems, []);
  }
}

const VUE_FLAGS = ['OPTIONS_API', 'PROD_DEVTOOLS', 'PROD_HYDRATION_MISMATCH_DETAILS'];

/** Bundles a fixture against the packages that are installed in `folder`. Returns the bundle's path. */
export async function bundleFixture(folder, name, { file = `${name}.js`, ...options } = {}) {
  const outfile = join(folder, 'fixture', file);
  cpSync('test/package/fixtures', join(folder, 'fixture-source'), { recursive: true });
  await build({
    entryPoints: [join(folder, `fixture-source/${name}.js`)],
    bundle: true,
    define: Object.fromEntries(VUE_FLAGS.map((flag) => [`__VUE_${flag}__`, 'false'])),
    outfile,
    ...options,
  });
  return outfile;
}

export async function onFixture(browser, folder, name, use) {
  await bundleFixture(folder, name);
  const markup = `<!doctype html><link rel="icon" href="data:,"><div></div><script src="${name}.js"></script>`;
  writeFileSync(join(folder, `fixture/${name}.html`), markup);
  await visit(browser, folder, `fixture/${name}.html`, use);
}

export const settle = (page) =>
  page.$eval(
    'sticky-infinite-list, sticky-infinite-grid, sticky-infinite-table',
    (list) => list.layoutComplete,
  );

export const heightIs = (page, selector, height) =>
  page.waitForFunction(
    (bar, wanted) => Math.round(document.querySelector(bar).position.extent) === wanted,
    {},
    selector,
    height,
  );
