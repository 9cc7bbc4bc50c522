// Swaps one-letter names within a minified module so that more of its text repeats, which is what
// gzip saves on. Two names are only ever exchanged throughout a scope that declares every use of both.
import { analyze } from 'eslint-scope';
import { parseAst } from 'rollup/parseAst';
import { nodesIn } from './shrink.mjs';

/** The lengths of the runs of text whose repeats count. */
const RUNS = [2, 4, 6, 10];
const PASSES = 6;
/** How many of the commonest letters are tried in a scope, beyond those that it uses. */
const COMMON_LETTERS = 18;
/** Gzip looks back only so far, so runs count as repeats only within one stretch of 2 ** 16 characters. */
const STRETCH_BITS = 16;

/** What it is worth that a run occurs once more than this many times. */
const GAIN = Float32Array.from(
  { length: 1 << 16 },
  (_, count) => count / (count + 1) + 0.05 * Math.log(1 + count),
);

/** A text that keeps count of its runs as it is edited. */
class ScoredText {
  #bits;
  #counts;

  constructor(code) {
    // So much room that few runs share a count.
    this.#bits = Math.ceil(Math.log2(code.length + 1)) + 5;
    this.#counts = new Uint16Array(1 << this.#bits);
    this.codes = Uint16Array.from({ length: code.length }, (_, at) => code.charCodeAt(at));
    for (const length of RUNS)
      for (let at = 0; at < code.length; at++) this.#counts[this.#hash(at, length)]++;
  }

  /** Exchanges two letters at these ascending offsets, if more of the text then repeats. */
  trySwap(offsets, a, b) {
    const exchange = () => offsets.forEach((at) => (this.codes[at] ^= a ^ b));
    const old = this.#hashesAround(offsets);
    exchange();
    const next = this.#hashesAround(offsets);
    if (this.#replace(old, next) > 0) return;
    exchange();
    this.#replace(next, old);
  }

  #hash(start, length) {
    // The stretches of each length start elsewhere, so that no place is a border for all of them.
    let hash = length + (((start + length * 19001) >> STRETCH_BITS) << 20);
    for (let at = start; at < start + length; at++)
      hash = Math.imul(hash ^ this.codes[at], 0x9e3779b1);
    return hash >>> (32 - this.#bits);
  }

  #hashesAround(offsets) {
    const hashes = [];
    for (const length of RUNS) {
      let start = 0;
      for (const offset of offsets)
        for (start = Math.max(start, offset - length + 1); start <= offset; start++)
          hashes.push(this.#hash(start, length));
    }
    return hashes;
  }

  /** Returns what that gains. */
  #replace(old, next) {
    let gain = 0;
    for (const hash of old) gain -= GAIN[--this.#counts[hash]];
    for (const hash of next) gain += GAIN[this.#counts[hash]++];
    return gain;
  }
}

const encloses = (outer, inner) => outer.start <= inner.start && inner.end <= outer.end;

/** Each scope's one-letter names: where they stand, and whether the scope may change them. */
function namesByScope(code) {
  const tree = parseAst(code);
  const nodes = nodesIn(tree);
  for (const node of nodes) node.range = [node.start, node.end];
  const { scopes, globalScope } = analyze(tree, { ecmaVersion: 2022, sourceType: 'module' });
  // For each offset, the node in which its name is declared. A shorthand's name is also a key.
  const homes = new Map();
  const add = ({ name, start }, home) =>
    name.length === 1 && !homes.has(start) && homes.set(start, home);
  for (const { shorthand, key } of nodes) if (shorthand) add(key, tree);
  for (const { identifier } of globalScope.through) add(identifier, tree);
  for (const { variables, block } of scopes)
    for (const { identifiers, references } of variables)
      for (const node of [...identifiers, ...references.map(({ identifier }) => identifier)])
        add(node, block);

  const offsets = [...homes.keys()].sort((a, b) => a - b);
  const within = ({ start, end }, all) => all.filter((at) => at >= start && at < end);
  const found = new Map([[globalScope, { offsets, inner: [] }]]);
  const locals = scopes.slice(1).flatMap((scope) => {
    const outer = found.get(scope.upper);
    const own = within(scope.block, outer.offsets);
    const fixed = own.filter((at) => !encloses(scope.block, homes.get(at)));
    const names = { offsets: own, fixed, inner: [], block: scope.block };
    found.set(scope, names);
    outer.inner.push(names);
    return scope.block !== tree && scope.variables.some(({ name }) => name.length === 1)
      ? names
      : [];
  });

  const privates = nodes
    .filter(({ type, name }) => type === 'PrivateIdentifier' && name.length === 1)
    .map(({ start }) => start + 1)
    .sort((a, b) => a - b);
  const classes = nodes.filter(({ type }) => type === 'ClassBody');
  const outermost = classes.filter((a) => !classes.some((b) => a !== b && encloses(b, a)));
  return [
    ...locals,
    ...outermost.map((body) => ({ offsets: within(body, privates), fixed: [], inner: [] })),
  ];
}

/** The scopes within one that name no variable from outside by either letter, and so can stay as they are. */
const closedScopes = ({ inner }, isEither) =>
  inner.flatMap((scope) =>
    scope.fixed.some(isEither) ? closedScopes(scope, isEither) : scope.block,
  );

export function withSwappedNames(code) {
  const scopes = namesByScope(code);
  const text = new ScoredText(code);
  const lettersAt = (offsets) => new Set(offsets.map((at) => text.codes[at]));
  const uses = new Map();
  for (const at of scopes.flatMap(({ offsets }) => offsets))
    uses.set(text.codes[at], (uses.get(text.codes[at]) ?? 0) + 1);
  const common = [...uses.keys()]
    .sort((a, b) => uses.get(b) - uses.get(a))
    .slice(0, COMMON_LETTERS);

  for (let pass = 0; pass < PASSES; pass++)
    for (const scope of scopes) {
      const { offsets, fixed } = scope;
      const taken = lettersAt(fixed);
      const letters = [...new Set([...common, ...lettersAt(offsets)])].filter((a) => !taken.has(a));
      for (const [at, a] of letters.entries())
        for (const b of letters.slice(at + 1)) {
          const isEither = (each) => text.codes[each] === a || text.codes[each] === b;
          const all = offsets.filter(isEither);
          const closed = all.length ? closedScopes(scope, isEither) : [];
          const both = all.filter(
            (each) => !closed.some(({ start, end }) => each >= start && each < end),
          );
          if (both.length) text.trySwap(both, a, b);
        }
    }
  return Buffer.from(text.codes.buffer).toString('utf16le');
}
