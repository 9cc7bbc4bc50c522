// npm runs this before it packs the project or installs it from git, and both need a build. It also
// runs it after installing the project's own dependencies, which does not.
import { realpathSync, writeFileSync } from 'node:fs';
import { sep } from 'node:path';

const { npm_command: command, INIT_CWD: origin } = process.env;
const fromWithin = origin && (realpathSync(origin) + sep).startsWith(realpathSync('.') + sep);

if (!fromWithin || ['pack', 'publish', 'link', 'run-script', 'run'].includes(command)) {
  await import('./install.mjs');
  const { compile } = await import('./compile.mjs');
  const { manifestText } = await import('./manifest.mjs');
  await compile();
  writeFileSync('custom-elements.json', manifestText());
}
