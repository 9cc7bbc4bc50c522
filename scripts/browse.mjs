// For the scripts that take pictures: a server of the source, and a Chromium page to visit it with.
import { startDevServer } from '@web/dev-server';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from './browsers.mjs';
import { writeDemoData } from './demo-data.mjs';
import { endpoints, HOST, sourcePlugins } from './server.mjs';

export async function openBrowser() {
  writeDemoData();
  const server = await startDevServer({
    readCliArgs: false,
    readFileConfig: false,
    logStartMessage: false,
    config: {
      hostname: HOST,
      port: 20000 + (process.pid % 10000),
      nodeResolve: { exportConditions: ['production'] },
      plugins: sourcePlugins(),
      middleware: await endpoints(),
    },
  });
  const browser = await puppeteer.launch(chromiumOptions());
  const page = await browser.newPage();
  page.on('pageerror', (error) => console.error(error));
  page.on('console', (message) => console.log(message.text()));
  return {
    page,
    origin: `http://${HOST}:${server.config.port}`,
    async close() {
      await browser.close();
      await server.stop();
    },
  };
}
