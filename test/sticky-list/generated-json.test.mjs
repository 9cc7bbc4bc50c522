import { describe, it } from 'node:test';
import { expect } from '@esm-bundle/chai';
import fc from 'fast-check';
import { asText } from '../../src/list/data/fields/field.ts';
import { parseItems } from '../../src/list/data/readers/read-json.ts';
import { encode, failureOf, readCut } from './reading.js';

/** Otherwise a first array of words would name the columns. */
const AS_WRITTEN = { headerRow: 0 };

const holds = (...args) => fc.assert(fc.asyncProperty(...args), { seed: 20261220, numRuns: 300 });
/** As `JSON.parse` gives them, but for whole numbers that a `number` cannot hold. */
const parsed = (value) =>
  JSON.parse(JSON.stringify(value), (_, each) =>
    Math.abs(each) >= 2 ** 53 && each !== `${each}` ? 0 : each,
  );
const arrays = fc.array(fc.jsonValue({ stringUnit: 'grapheme' })).map(parsed);
const awkward = fc.array(fc.string({ unit: fc.constantFrom(...'"\\[]{},: \né') })).map(parsed);
const anyArrays = fc.oneof(arrays, awkward);
const cuts = fc.oneof(
  fc.constant([1]),
  fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 }),
);
const indents = fc.constantFrom(0, 2, '\t');

describe('the JSON reader, on generated input cut at any byte', () => {
  it('gives back any array, however it was saved', () =>
    holds(
      anyArrays,
      fc.constantFrom('utf-8', 'utf-16le', 'utf-16be'),
      fc.constantFrom('', '\ufeff', '\r\n'),
      indents,
      cuts,
      async (items, encoding, start, indent, sizes) => {
        const text = start + JSON.stringify(items, null, indent);
        expect((await readCut(encode(text, encoding), sizes, AS_WRITTEN)).items).to.deep.equal(
          items,
        );
        expect(parseItems(text)).to.deep.equal(items);
      },
    ));

  it('finds the array at a path, whatever lies around it', () =>
    holds(anyArrays, anyArrays, indents, cuts, async (items, other, indent, sizes) => {
      const value = { rows: other, data: [other, { other, rows: items, n: 7 }], next: '/2' };
      const paths = { itemsPath: 'data.1.rows', nextPath: 'next', totalPath: 'data.1.n' };
      const reply = await readCut(encode(JSON.stringify(value, null, indent)), sizes, {
        ...paths,
        ...AS_WRITTEN,
      });
      expect(reply).to.deep.equal({ items, next: '/2', total: 7 });
    }));

  it('gives back any JSON Lines', () =>
    holds(
      anyArrays.filter(({ length }) => length > 1),
      fc.constantFrom('\n', '\r\n', '\r'),
      cuts,
      async (items, lineEnd, sizes) => {
        const text = items.map((item) => JSON.stringify(item)).join(lineEnd);
        expect((await readCut(encode(text), sizes, AS_WRITTEN)).items).to.deep.equal(items);
      },
    ));

  it('never takes a file that was cut short for a whole one', () =>
    holds(anyArrays, fc.nat(), indents, cuts, async (items, cut, indent, sizes) => {
      const text = JSON.stringify(items, null, indent);
      expect(await failureOf(encode(text.slice(0, cut % text.length)), sizes)).to.match(/^it is /);
    }));

  it('refuses just what JSON.parse refuses, at one place however it is cut', () =>
    holds(
      anyArrays,
      fc.nat(),
      fc.constantFrom(...'",:[]{}x', ''),
      cuts,
      async (items, at, sign, sizes) => {
        const letters = [...JSON.stringify([0, ...items], null, 1)];
        letters.splice(2 + (at % (letters.length - 2)), 1, sign);
        const text = letters.join('');
        let expected;
        try {
          JSON.parse(text);
        } catch {
          expect(() => parseItems(text)).to.throw(/not valid JSON, from line \d+: /);
          try {
            parseItems(text);
          } catch ({ message }) {
            expected = /from line \d+/.exec(message)[0];
          }
        }
        expect(
          (await failureOf(encode(text), sizes, AS_WRITTEN))?.match(/from line \d+/)[0],
        ).to.equal(expected);
      },
    ));

  it('reads any bytes, or says what is wrong with them', () =>
    holds(
      fc.oneof(
        fc.uint8Array(),
        fc.json().map((text) => encode(text)),
      ),
      cuts,
      async (bytes, sizes) => {
        expect((await failureOf(bytes, sizes)) ?? 'it is read').to.match(/^(it is|a quote) /);
      },
    ));

  it('shows any value as text', () =>
    holds(fc.jsonValue(), async (value) => void expect(asText(value)).to.be.a('string')));
});
