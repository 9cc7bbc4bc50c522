import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { exec, heightIs, npm, visit } from './support.mjs';

export async function installPacked(folder, ...sources) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  await npm(folder, 'install', ...sources);
  return folder;
}

/** Commits the working tree to a repository of its own, so that what is tested is what is there now. */
export async function installFromGit(folder) {
  const repository = join(folder, 'repository');
  const filter = (path) => !['.git', 'node_modules', 'dist'].includes(basename(path));
  cpSync('.', repository, { recursive: true, filter });
  const identity = ['user.name=Test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  const git = (...args) =>
    exec(repository, 'git', [...identity.flatMap((setting) => ['-c', setting]), ...args]);
  await git('init');
  await git('add', '.');
  await git('commit', '--quiet', '--message', 'Working tree');
  return installPacked(join(folder, 'site'), `git+${pathToFileURL(repository)}`);
}

async function runsCities(browser, folder) {
  for (const file of ['demo.css', 'data/cities.json']) cpSync(`demo/${file}`, join(folder, file));
  const markup = readFileSync('demo/cities.html', 'utf8');
  writeFileSync(
    join(folder, 'cities.html'),
    markup.replaceAll('../dist/', 'node_modules/scrollwork/dist/'),
  );
  const [{ name }] = JSON.parse(readFileSync('demo/data/cities.json'));

  await visit(browser, folder, 'cities.html', async (page) => {
    const first = await page.waitForSelector('[data-index="0"] a');
    assert.equal(await first.evaluate((link) => link.textContent), name);
    await page.waitForSelector('sticky-infinite-list:not(:state(loading))');
    await page.mouse.move(400, 400);
    await page.mouse.wheel({ deltaY: 3000 });
    await heightIs(page, 'app-bar', 56);
    await page.waitForFunction(
      () => document.querySelector('sticky-infinite-list').visibleRange.first > 20,
    );
    await page.waitForSelector('[data-header-index][data-sticky]');
  });
}

export function describeInstalls(world) {
  describe('installed outside the checkout', () => {
    it('runs the cities page from npm pack', async () =>
      runsCities(world.browser, await world.packed));
    it('runs the cities page from a git URL', async () =>
      runsCities(world.browser, await world.git));
  });
}
