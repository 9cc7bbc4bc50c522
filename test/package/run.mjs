// Usage: npm run test:package
// Tests the package as users get it: packed, and installed outside the checkout.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe } from 'node:test';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/browsers.mjs';
import { writeDemoData } from '../../scripts/demo-data.mjs';
import { describeApps, prepareApps } from './apps.mjs';
import { describeContents } from './contents.mjs';
import { describeFloor } from './floor.mjs';
import { describeInstalls, installFromGit, installPacked } from './installs.mjs';
import { describeLayers } from './layers.mjs';
import { describeMail } from './mail.mjs';
import { buildNext, describeNext } from './next.mjs';
import { describeReact, installReact18 } from './react.mjs';
import { describeReorder } from './reorder.mjs';
import { npm } from './support.mjs';
import { describeTypes } from './types.mjs';
import { describeUnitTests } from './unit-tests.mjs';
import { describeVue } from './vue.mjs';

const folder = mkdtempSync(join(tmpdir(), 'scrollwork-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
const launch = chromiumOptions();
writeDemoData();

const packed = await npm('.', 'pack', '--silent', '--pack-destination', folder);
const tarball = join(folder, packed.trim().split('\n').at(-1));

// These take most of the time, so they start together. A failure is reported by the tests that wait.
const world = {
  tarball,
  packed: installPacked(join(folder, 'packed'), tarball),
  git: installFromGit(join(folder, 'git')),
  apps: prepareApps(join(folder, 'apps'), tarball),
  react18: installReact18(join(folder, 'react18'), tarball),
};
world.next = buildNext(world.apps);
const settled = Promise.allSettled(Object.values(world));

describe('the package', () => {
  before(async () => (world.browser = await puppeteer.launch(launch)));
  after(() => Promise.all([world.browser?.close(), settled]));
  describeContents(world);
  describeLayers();
  describeFloor();
  describeApps(world);
  describeTypes(world);
  describeReact(world);
  describeVue(world);
  describeMail(world);
  describeReorder(world);
  describeUnitTests(world);
  describeNext(world);
  describeInstalls(world);
});
