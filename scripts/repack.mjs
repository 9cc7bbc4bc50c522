// Rewrites a minified module so that it does the same and compresses better.
import { parseAst } from 'rollup/parseAst';
import { nodesIn } from './shrink.mjs';

/** These get the names `$0` and so on, which a minifier reaches only after thousands of others. */
const ALIASED = [
  'void 0',
  'Math.max',
  'Math.min',
  'Math.abs',
  'Math.floor',
  'Object.assign',
  'JSON.stringify',
  'Array.isArray',
];
const POOL = '$9';
/** An alias that is used less often than this costs more than it saves. */
const MIN_USES = 16;
/** In a module with fewer characters, these gain nothing. */
const [ALIASED_FROM, POOLED_FROM] = [20_000, 100_000];

const isCss = (text) => text.length > 60 && /[a-z]:.*[;}]/s.test(text);

/** Each edit is `[start, end, text]`, and none overlaps another. */
export function edited(code, edits) {
  let done = 0;
  const parts = [];
  for (const [start, end, short] of edits.sort(([a], [b]) => a - b)) {
    parts.push(code.slice(done, start), short);
    done = end;
  }
  return parts.join('') + code.slice(done);
}

function withAliases(code) {
  const uses = ALIASED.map(() => []);
  for (const { type, name, start, end } of nodesIn(parseAst(code))) {
    if (/^\$\d$/.test(name)) throw new Error(`The module has its own ${name}.`);
    const at = /^(Unary|Member)Expression$/.test(type) && ALIASED.indexOf(code.slice(start, end));
    uses[at]?.push([start, end, `$${at}`]);
  }
  const isCommon = (_, at) => uses[at].length >= MIN_USES;
  const declared = ALIASED.map((value, at) => `$${at}=${value}`).filter(isCommon);
  return declared.length ? `const ${declared};${edited(code, uses.filter(isCommon).flat())}` : code;
}

/** Gzip looks back only 32 kB, so in a large file the styles compress best when they lie together. */
function withPooledStyles(code) {
  const [pool, edits, tagged] = [[], [], new Set()];
  const pooled = (text) => `${POOL}[${pool.push(JSON.stringify(text)) - 1}]`;
  for (const node of nodesIn(parseAst(code))) {
    if (node.type === 'TaggedTemplateExpression') {
      const { start, end, quasis, expressions } = node.quasi;
      const texts = quasis.map(({ value }) => value.cooked);
      for (const part of quasis) tagged.add(part);
      // Lit's `css` can be called with a plain array, and its `html` cannot.
      if (texts.join('').includes('<') || !texts.some(isCss)) continue;
      const edges = [start, ...expressions.flatMap((value) => [value.start, value.end]), end];
      for (const at of texts.keys()) {
        const opening = at ? '' : `([${texts.map(pooled)}]`;
        edits.push([edges[2 * at], edges[2 * at + 1], opening + (expressions[at] ? ',' : ')')]);
      }
    } else if (node.type === 'TemplateElement' && !tagged.has(node) && isCss(node.value.cooked))
      edits.push([node.start, node.end, `\${${pooled(node.value.cooked)}}`]);
  }
  return `const ${POOL}=[${pool}];${edited(code, edits)}`;
}

export function repacked(code) {
  const aliased = code.length > ALIASED_FROM ? withAliases(code) : code;
  return code.length > POOLED_FROM ? withPooledStyles(aliased) : aliased;
}
