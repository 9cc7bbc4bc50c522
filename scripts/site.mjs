// Builds the gallery as static files, which work from any folder of any host.
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { writeDemoData } from './demo-data.mjs';

writeDemoData();
rmSync('site', { recursive: true, force: true });
for (const folder of ['demo', 'dist/cdn']) cpSync(folder, `site/${folder}`, { recursive: true });
writeFileSync(
  'site/index.html',
  '<!doctype html><title>Scrollwork</title><meta http-equiv="refresh" content="0; url=demo/"><a href="demo/">Demos</a>',
);
console.log('The gallery is in site/.');
