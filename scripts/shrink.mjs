// Rollup plugins for what a JavaScript minifier cannot see.
import { transformSync } from 'esbuild';

function* nodesIn(node) {
  if (!node || typeof node !== 'object') return;
  if (node.type) yield node;
  for (const child of Object.values(node)) yield* nodesIn(child);
}

/** Returns the parts of a tagged template that can be shorter, with their new text. */
function shorten({ tag, quasi: { quasis } }) {
  if (tag.name === 'css' && quasis.length === 1) {
    const { code } = transformSync(quasis[0].value.cooked, { loader: 'css', minify: true });
    return [[quasis[0], code.trim().replace(/[\\`$]/g, '\\$&')]];
  }
  if (tag.name !== 'html' && tag.name !== 'svg') return [];
  return quasis.map((part) => [part, part.value.raw.replace(/\s*\n\s*/g, ' ')]);
}

export const minifyTemplates = {
  name: 'minify-templates',
  transform(code) {
    if (!/\b(css|html|svg) ?`/.test(code)) return null;
    return [...nodesIn(this.parse(code))]
      .filter(({ type }) => type === 'TaggedTemplateExpression')
      .flatMap(shorten)
      .sort(([a], [b]) => b.start - a.start)
      .reduce(
        (text, [{ start, end }, short]) => text.slice(0, start) + short + text.slice(end),
        code,
      );
  },
};

const HELPER = /^var __decorate = \(this && this\.__decorate\) \|\| (function [^]*?^};)/m;
const HELPER_ID = '\0decorate';
let helper;

/** tsc writes its decorator helper into every module that has a decorator. A bundle needs one. */
export const shareDecorate = {
  name: 'share-decorate',
  resolveId: { order: 'pre', handler: (id) => (id === HELPER_ID ? id : null) },
  load: (id) => (id === HELPER_ID ? `export default ${helper}` : null),
  transform: (code) =>
    code.replace(HELPER, (_, source) => {
      helper = source;
      return `import __decorate from ${JSON.stringify(HELPER_ID)};`;
    }),
};

/** Bundlers take the annotation only on a call; on a template they warn, and keep unused styles. */
export const callPureTemplates = (code) =>
  code.replace(/(\/\* @__PURE__ \*\/) (css ?`[^`]*`)/g, '$1 (() => $2)()');
