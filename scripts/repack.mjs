// Rewrites a minified module so that it does the same and compresses better.
import { parseAst } from 'rollup/parseAst';
import { nodesIn } from './shrink.mjs';

/** A minifier reaches these names only after thousands of others. */
const ALIASES = { 'void 0': '$0', 'Math.max': '$1', 'Math.min': '$2', 'Math.abs': '$3' };
const POOL = '$4';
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
  const edits = [];
  for (const { type, name, start, end } of nodesIn(parseAst(code))) {
    if (/^\$\d$/.test(name)) throw new Error(`The module has its own ${name}.`);
    const alias = /^(Unary|Member)Expression$/.test(type) && ALIASES[code.slice(start, end)];
    if (typeof alias === 'string') edits.push([start, end, alias]);
  }
  const declared = Object.entries(ALIASES).map(([value, alias]) => `${alias}=${value}`);
  return `const ${declared};${edited(code, edits)}`;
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
