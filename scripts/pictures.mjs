// Usage: npm run pictures [-- cities chat]
// Takes the gallery's picture of each demo, or of those named.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { openBrowser } from './browse.mjs';

const FOLDER = 'demo/thumbnails';
const VIEWPORT = { width: 800, height: 500 };
const WIDTH = 480;
const MAX_BYTES = 15_000;

const demos = readdirSync('demo').filter((file) => file.endsWith('.html') && file !== 'index.html');
const named = process.argv.slice(2);
const names = (named.length ? named : demos).map((file) => basename(file, '.html'));

/** Runs in the page. Scaling a full-size picture gives smoother text than drawing it small. */
async function shrink(png, width, maxBytes) {
  const image = await createImageBitmap(
    await (await fetch(`data:image/png;base64,${png}`)).blob(),
    {
      resizeWidth: width,
      resizeQuality: 'high',
    },
  );
  const canvas = new OffscreenCanvas(image.width, image.height);
  canvas.getContext('2d').drawImage(image, 0, 0);
  for (let quality = 0.85; ; quality -= 0.05) {
    const blob = await canvas.convertToBlob({ type: 'image/webp', quality });
    if (blob.size <= maxBytes || quality < 0.1)
      return [...new Uint8Array(await blob.arrayBuffer())];
  }
}

const { page, origin, close } = await openBrowser();
await page.setViewport(VIEWPORT);
await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'light' }]);
mkdirSync(FOLDER, { recursive: true });
try {
  for (const name of names) {
    const response = await page.goto(`${origin}/demo/${name}.html`, { waitUntil: 'networkidle0' });
    if (!response.ok()) throw new Error(`There is no demo/${name}.html.`);
    await page.waitForNetworkIdle({ idleTime: 700 });
    const png = await page.screenshot({ encoding: 'base64' });
    const bytes = await page.evaluate(shrink, png, WIDTH, MAX_BYTES);
    writeFileSync(`${FOLDER}/${name}.webp`, Buffer.from(bytes));
    console.log(`${FOLDER}/${name}.webp, ${bytes.length} bytes`);
  }
} finally {
  await close();
}
