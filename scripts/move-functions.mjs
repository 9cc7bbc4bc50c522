// A function declaration works from anywhere in its module. Gzip looks back only 32 kB, so in a large
// file each one is moved near the code that it most resembles.
import { gzipSync } from 'node:zlib';
import { parseAst } from 'rollup/parseAst';

const WINDOW = 32_000;
/** For each pass, the length of the runs of text whose repeats count. */
const RUNS = [6, 9];
/** A run that more statements have than this is near wherever the function goes. */
const COMMON = 30;

const runsIn = (text, run) =>
  new Set(Array.from({ length: text.length - run + 1 }, (_, at) => text.slice(at, at + run)));

/** About how many bits a repeat saves at this distance. */
const savingAt = (distance) => (distance > WINDOW ? 0 : 16 - 0.6 * Math.log2(distance + 200));

function scoreAt(place, sharers) {
  let score = 0;
  for (const statements of sharers) {
    let distance = Infinity;
    for (const { start, text } of statements)
      distance = Math.min(distance, Math.abs(start + text.length / 2 - place));
    score += savingAt(distance);
  }
  return score;
}

function afterPass(code, runLength) {
  const statements = parseAst(code).body.map(({ type, start, end }) => {
    const text = code.slice(start, end);
    return { type, start, text, runs: runsIn(text, runLength) };
  });
  const byRun = new Map();
  for (const statement of statements)
    for (const run of statement.runs)
      (byRun.get(run) ?? byRun.set(run, []).get(run)).push(statement);

  const joined = () =>
    statements
      .toSorted((a, b) => a.start - b.start)
      .map(({ text }) => text)
      .join('');
  const places = statements.map(({ start }) => start - 0.5);
  let smallest = gzipSync(code).length;
  for (const moved of statements.filter(({ type }) => type === 'FunctionDeclaration')) {
    const sharers = [...moved.runs]
      .map((run) => byRun.get(run))
      .filter(({ length }) => length > 1 && length <= COMMON)
      .map((all) => all.filter((other) => other !== moved));
    const scores = places.map((place) => scoreAt(place, sharers));
    const { start } = moved;
    moved.start = places[scores.indexOf(Math.max(...scores))];
    // The score is rough, so gzip itself decides.
    const size = gzipSync(joined()).length;
    if (size < smallest) smallest = size;
    else moved.start = start;
  }
  return joined();
}

export const withFunctionsMoved = (code) =>
  code.length < 2 * WINDOW ? code : RUNS.reduce(afterPass, code);
