// Usage: npm run test:wordpress
// Tests the plugin's zip, and the manual's advice on embedding, in a real WordPress.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/browsers.mjs';
import { HOST } from '../../scripts/server.mjs';
import { packPlugin } from '../../scripts/wordpress-plugin.mjs';
import { describeAssets } from './assets.mjs';
import { describeAuthors } from './authors.mjs';
import { describeBlockSettings } from './block-settings.mjs';
import { describeContributor } from './contributor.mjs';
import { describeCoreTable } from './core-table.mjs';
import { describeEditor } from './editor.mjs';
import { describeEndlessStyles } from './endless-styles.mjs';
import { describeEndless } from './endless.mjs';
import { describeFileAccess } from './file-access.mjs';
import { describeFormatting } from './formatting.mjs';
import { describeLanguages } from './languages.mjs';
import { describeMarkdown } from './markdown.mjs';
import { describeOptimiser } from './optimiser.mjs';
import { describePackaging } from './packaging.mjs';
import { describePicking } from './picking.mjs';
import { describeReplacedFile } from './replaced-file.mjs';
import { describeRestApi } from './rest-api.mjs';
import { describeShortcodeOptions } from './shortcode-options.mjs';
import { describeShortcodeTable } from './shortcode-table.mjs';
import { describeShortcode } from './shortcode.mjs';
import { Site } from './site.mjs';
import { CITIES } from './support.mjs';
import { describeTableTags } from './table-tags.mjs';
import { describeThemeFit } from './theme-fit.mjs';
import { describeUntrustedOptions } from './untrusted-options.mjs';
import { describeUploads } from './uploads.mjs';
import { describeWithoutPlugin } from './without-plugin.mjs';

const launch = chromiumOptions();
launch.args.push(`--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE ${HOST}`);
const site = new Site();
const world = { site, zip: packPlugin() };

describe('WordPress', () => {
  before(async () => {
    await site.start(world.zip);
    world.cities = await site.upload('cities.json', JSON.stringify(CITIES));
    world.browser = await puppeteer.launch(launch);
  });
  after(() => Promise.all([world.browser?.close(), site.stop()]));

  describeAssets(world);
  describeOptimiser(world);
  describeFormatting(world);
  describeEditor(world);
  describeTableTags(world);
  describeUploads(world);
  describeThemeFit(world);
  describeEndless(world);
  describeEndlessStyles(world);
  describeAuthors(world);
  describeShortcode(world);
  describeFileAccess(world);
  describeUntrustedOptions(world);
  describeShortcodeTable(world);
  describeShortcodeOptions(world);
  describeReplacedFile(world);
  describePicking(world);
  describeBlockSettings(world);
  describeCoreTable(world);
  describeContributor(world);
  describeLanguages(world);
  describeRestApi(world);
  describeWithoutPlugin(world);
  describeMarkdown(world);
  describePackaging(world);

  it('logs no warning from the plugin', () => assert.deepEqual(site.complaints(), []));
});
