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
  // With values in between, the parts are no CSS that could be parsed.
  if (tag.name === 'css')
    return quasis.map((part) => [
      part,
      part.value.raw
        .replace(/\/\*[^]*?\*\//g, '')
        .replace(/\s+/g, ' ')
        .replace(/ ?([{};]) ?|([:,]) /g, '$1$2'),
    ]);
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

const HELPER = /^var __decorate = [^]*?^};/m;
const SETTING = /^__decorate\(\[\s*(setting\([^]*?\))\n\], (\w+\.prototype, "\w+"), void 0\);/gm;

/** tsc applies decorators through a helper in each module. A setting only needs to be called. */
export const callSettings = {
  name: 'call-settings',
  transform(code) {
    if (!HELPER.test(code)) return null;
    const changed = code.replace(HELPER, '').replace(SETTING, '$1($2);');
    if (changed.includes('__decorate')) this.error('A decorator is not a setting on a field.');
    return changed;
  },
};

/** Bundlers take the annotation only on a call; on a template they warn, and keep unused styles. */
export const callPureTemplates = (code) =>
  code.replace(/(\/\* @__PURE__ \*\/) (css ?`[^`]*`)/g, '$1 (() => $2)()');

const RENDERER_ID = '\0renderer';
const RENDERER = `
let renderTemplate;
export const provide = (render) => { renderTemplate = render; };
export const noChange = Symbol.for('lit-noChange');
export function render(value, root, options) {
  if (value?.nodeType) value.parentNode || root.append(value);
  else if (value !== noChange) return renderTemplate(value, root, options);
}`;

/**
 * LitElement imports lit-html whether or not an element has a template. With this, a template is
 * what brings lit-html, which then lends LitElement its `render`.
 */
export const optionalLitHtml = {
  name: 'optional-lit-html',
  resolveId: { order: 'pre', handler: (id) => (id === RENDERER_ID ? id : null) },
  load: (id) => (id === RENDERER_ID ? RENDERER : null),
  transform(code, id) {
    const renderer = JSON.stringify(RENDERER_ID);
    if (id.endsWith('lit-html.js')) {
      const lend = `import{provide}from${renderer};import{render as own}from"lit-html";provide(own);`;
      return { code: `${code}\n${lend}`, moduleSideEffects: false };
    }
    if (!id.endsWith('lit-element.js')) return null;
    const changed = code.replace(
      /(import\{render as \w+,noChange as \w+\}from)"lit-html"/,
      `$1${renderer}`,
    );
    if (changed === code)
      this.error('LitElement imports lit-html in a way that this plugin does not know.');
    return changed;
  },
};
