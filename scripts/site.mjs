// Builds the manual and the demos as static files, which work from any folder of any host.
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { writeDemoData } from './demo-data.mjs';
import { manualFiles } from './manual/files.mjs';

writeDemoData();
rmSync('site', { recursive: true, force: true });
for (const folder of ['demo', 'manual', 'dist/cdn']) {
  cpSync(folder, `site/${folder}`, { recursive: true });
}
mkdirSync('site/docs');
for (const [path, make] of manualFiles()) writeFileSync(`site/${path}`, make());
console.log('The manual and the demos are in site/.');
