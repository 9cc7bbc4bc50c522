// Usage: npm run screenshot -- demo/cities.html [px to scroll]
// Writes one sheet to screenshots/: wide and at phone width, light and dark.
import { mkdirSync } from 'node:fs';
import { basename } from 'node:path';
import { openBrowser } from './browse.mjs';

const [path = 'demo/index.html', scroll = '0'] = process.argv.slice(2);
const SIZES = [
  { width: 1100, height: 680 },
  { width: 375, height: 680 },
];

const { page, origin, close } = await openBrowser();

const images = [];
for (const value of ['light', 'dark']) {
  for (const size of SIZES) {
    await page.setViewport(size);
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
    await page.goto(`${origin}/${path}`, { waitUntil: 'networkidle0' });
    await page.mouse.move(size.width / 2, size.height * 0.6);
    if (Number(scroll)) await page.mouse.wheel({ deltaY: Number(scroll) });
    await page.waitForNetworkIdle({ idleTime: 700 });
    images.push(
      `<img src="data:image/png;base64,${await page.screenshot({ encoding: 'base64' })}">`,
    );
  }
}

await page.goto('about:blank');
await page.setViewport({ width: 1505, height: 1390 });
await page.setContent(
  `<body style="display:flex;flex-wrap:wrap;gap:10px;margin:10px;background:gray">${images.join('')}`,
);
mkdirSync('screenshots', { recursive: true });
const output = `screenshots/${basename(path, '.html')}.png`;
await page.screenshot({ path: output });
console.log(output);
await close();
