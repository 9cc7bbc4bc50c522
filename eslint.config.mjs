import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { DATA_STEPS, importableFrom, LIST_LAYERS } from './scripts/layers.mjs';

const foldersIn = (path) =>
  readdirSync(new URL(path, import.meta.url), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name);

/** Keeps a folder from importing those beside it, other than the `allowed`, or an index of them. */
function restriction(parent, folder, allowed) {
  const others = foldersIn(parent).filter((name) => !allowed.includes(name));
  return {
    regex: `^(\\.\\./)+(list/)?(${[...others, 'index', 'classes'].join('|')})[/.]`,
    message: `${parent}/${folder} may import from ${parent} only: ${allowed.join(', ')}.`,
  };
}

const featureRestriction = (folder) => restriction('src', folder, importableFrom(folder));

const NOT_THE_ENGINE = {
  regex: '/(engine|commit|list-controller)\\.js$',
  message: 'A feature knows its list only through dom/list-handle.ts.',
};

const ONLY_FIELDS = {
  regex: '/data/(?!fields/)',
  message: "The list's DOM takes from the data layer only how a value becomes text.",
};

const stepRestriction = (step, earlier) => ({
  regex: `^\\.\\./(?!${['\\.\\./', ...earlier].join('|')})`,
  message: `Data flows one way: ${step}/ may import from src/list/data only: ${earlier.join(', ')}.`,
});

const importRule = (path, ...patterns) => ({
  files: [`${path}/**`],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default typescript.config(
  {
    ignores: [
      '**/dist',
      '**/node_modules',
      'bench/.build',
      'demo/data',
      'site',
      'examples/*/out',
      'examples/next/.next',
    ],
  },
  js.configs.recommended,
  { files: ['**/*.ts'], extends: [typescript.configs.recommended] },
  lit.configs['flat/recommended'],
  wc.configs['flat/recommended'],
  {
    languageOptions: { globals: globals.browser },
    settings: { wc: { elementBaseClasses: ['LitElement', 'ScrollworkElement', 'WrapperElement'] } },
  },
  { files: ['**/*.mjs'], languageOptions: { globals: globals.node } },
  { files: ['test/**/*.js'], languageOptions: { globals: globals.mocha } },
  foldersIn('src').map((folder) => importRule(`src/${folder}`, featureRestriction(folder))),
  Object.entries(LIST_LAYERS).map(([layer, below]) =>
    importRule(
      `src/list/${layer}`,
      featureRestriction('list'),
      restriction('src/list', layer, [layer, ...below]),
      ...(layer === 'features' ? [NOT_THE_ENGINE] : []),
      ...(layer === 'dom' ? [ONLY_FIELDS] : []),
    ),
  ),
  Object.entries(DATA_STEPS).map(([step, earlier]) =>
    importRule(
      `src/list/data/${step}`,
      featureRestriction('list'),
      restriction('src/list', 'data', ['data', ...LIST_LAYERS.data]),
      stepRestriction(step, earlier),
    ),
  ),
);
