// Usage: node scripts/released.mjs, after a build. It fails if a name that a release had is gone.
// `--record <commit>` writes that commit's names to released/, so that the check needs no history.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';

const MEMBER_KINDS = {
  attributes: 'attribute',
  members: 'member',
  events: 'event',
  slots: 'slot',
  cssProperties: 'CSS property',
  cssParts: 'part',
  cssStates: 'state',
};

function namesOf(element) {
  const { tagName, name } = element;
  const members = Object.entries(MEMBER_KINDS).flatMap(([list, kind]) =>
    (element[list] ?? []).map((member) => `<${tagName}> ${kind} ${member.name || '(default)'}`),
  );
  return [`<${tagName}> class ${name}`, `file dist/cdn/${tagName}.js`, ...members];
}

/** `json` reads a file of the version in question. */
function namesIn(json) {
  const elements = json('custom-elements.json')
    .modules.flatMap((module) => module.declarations ?? [])
    .filter((declaration) => declaration.tagName);
  return [
    ...Object.keys(json('package.json').exports).map((path) => `entry ${path}`),
    ...['js', 'iife.js', 'css'].map((ending) => `file dist/cdn/scrollwork.${ending}`),
    ...elements.flatMap(namesOf),
  ];
}

const { record } = parseArgs({ options: { record: { type: 'string' } } }).values;
if (record) {
  const atCommit = (path) =>
    JSON.parse(execFileSync('git', ['show', `${record}:${path}`], { maxBuffer: Infinity }));
  writeFileSync(`released/${record}.txt`, `${namesIn(atCommit).sort().join('\n')}\n`);
}

const present = new Set(namesIn((path) => JSON.parse(readFileSync(path))));
const remains = (name) =>
  name.startsWith('file ') ? existsSync(name.slice(5)) : present.has(name);
for (const release of readdirSync('released')) {
  const names = readFileSync(`released/${release}`, 'utf8').trim().split(/\r?\n/);
  const gone = names.filter((name) => !remains(name));
  console.log(`${release}: ${names.length - gone.length} of ${names.length} names remain.`);
  for (const name of gone) console.error(`  Gone: ${name}`);
  if (gone.length) process.exitCode = 1;
}
