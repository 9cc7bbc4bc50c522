// Rollup plugins for what a JavaScript minifier cannot see.
import { transformSync } from 'esbuild';

/** Each node comes before those within it. */
export function nodesIn(node, found = []) {
  if (!node || typeof node !== 'object') return found;
  if (node.type) found.push(node);
  for (const child of Array.isArray(node) ? node : Object.values(node)) nodesIn(child, found);
  return found;
}

/** Returns the parts of a tagged template that can be shorter, with their new text. */
function shorten({ tag, quasi: { quasis } }) {
  if (tag.name === 'css' && quasis.length === 1) {
    const { code } = transformSync(quasis[0].value.cooked, { loader: 'css', minify: true });
    return [
      [
        quasis[0],
        code
          .trim()
          .replace(/("[^"]*")|([:,]) /g, '$1$2')
          .replace(/[\\`$]/g, '\\$&'),
      ],
    ];
  }
  // With values in between, the parts are no CSS that could be parsed.
  if (tag.name === 'css')
    return quasis.map((part) => [
      part,
      part.value.raw
        .replace(/\/\*[^]*?\*\//g, '')
        .replace(/\s+/g, ' ')
        .replace(/('[^']*')| ?([{};]) ?|([:,]) /g, '$1$2$3')
        .replace(/;}| (?=!important)/g, (found) => found.slice(1)),
    ]);
  if (tag.name !== 'html' && tag.name !== 'svg') return [];
  return quasis.map((part) => [part, part.value.raw.replace(/\s*\n\s*/g, ' ')]);
}

export const minifyTemplates = {
  name: 'minify-templates',
  transform(code) {
    if (!/\b(css|html|svg) ?`/.test(code)) return null;
    return nodesIn(this.parse(code))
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
const SETTING = /^__decorate\(\[\s*setting\(([^]*?)\)\n\], (\w+\.prototype), "(\w+)", void 0\);/gm;

/** tsc applies decorators through a helper in each module. A class's settings only need one loop. */
export const callSettings = {
  name: 'call-settings',
  transform(code) {
    if (!HELPER.test(code)) return null;
    const found = [...code.matchAll(SETTING)];
    const initialiser = (name) => new RegExp(`^ +this\\.${name} = undefined;$`, 'm');
    const loopFor = (prototype) =>
      [true, false]
        .map((isUnset) => {
          const own = found.filter(
            ([, , owner, name]) => owner === prototype && initialiser(name).test(code) === isUnset,
          );
          const converters = own.map(([, converter, , name]) => `${name}: ${converter}`);
          const call = `setting(converter, ${isUnset})(${prototype}, name)`;
          return own.length
            ? `Object.entries({ ${converters} }).forEach(([name, converter]) => ${call});`
            : '';
        })
        .join('');
    const changed = found
      .reduce((text, [, , , name]) => text.replace(initialiser(name), ''), code)
      .replace(SETTING, (call, converter, prototype) =>
        call === found.find((match) => match[2] === prototype)[0] ? loopFor(prototype) : '',
      )
      .replace(HELPER, '');
    if (changed.includes('__decorate')) this.error('A decorator is not a setting on a field.');
    return changed;
  },
};

/** Bundlers take the annotation only on a call; on a template they warn, and keep unused styles. */
export const callPureTemplates = (code) =>
  code.replace(/(\/\* @__PURE__ \*\/) (css ?`[^`]*`)/g, '$1 (() => $2)()');
