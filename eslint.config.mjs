import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importableFrom } from './scripts/layers.mjs';

const folders = readdirSync(new URL('src', import.meta.url), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => entry.name);

function importRule(folder) {
  const allowed = importableFrom(folder);
  const regex = `^(\\.\\./)+(${[...folders.filter((name) => !allowed.includes(name)), 'index', 'classes'].join('|')})[/.]`;
  const message = `src/${folder} may import only: ${allowed.join(', ')}.`;
  return {
    files: [`src/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
}

export default typescript.config(
  {
    ignores: [
      '**/dist',
      '**/node_modules',
      'bench/.build',
      'demo/data',
      'site',
      'examples/angular/out',
    ],
  },
  js.configs.recommended,
  { files: ['**/*.ts'], extends: [typescript.configs.recommended] },
  lit.configs['flat/recommended'],
  wc.configs['flat/recommended'],
  {
    languageOptions: { globals: globals.browser },
    settings: { wc: { elementBaseClasses: ['LitElement', 'ScrollworkElement'] } },
  },
  { files: ['**/*.mjs'], languageOptions: { globals: globals.node } },
  { files: ['test/**/*.js'], languageOptions: { globals: globals.mocha } },
  folders.map(importRule),
);
