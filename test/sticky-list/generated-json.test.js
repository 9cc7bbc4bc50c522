import fc from 'fast-check';
import { asText } from '../../src/list/sources/field.ts';
import { decode, parseItems } from '../../src/list/sources/read-json.ts';
import { expect } from '../support/page.js';

const holds = (...args) => fc.assert(fc.property(...args), { seed: 20261220, numRuns: 300 });
const arrays = fc
  .array(fc.jsonValue({ stringUnit: 'grapheme' }))
  .map((items) => JSON.parse(JSON.stringify(items)));

function encode(text, encoding) {
  if (encoding === 'utf-8') return new TextEncoder().encode(text);
  const view = new DataView(new ArrayBuffer(text.length * 2));
  text
    .split('')
    .forEach((unit, at) => view.setUint16(at * 2, unit.charCodeAt(0), encoding === 'utf-16le'));
  return new Uint8Array(view.buffer);
}

describe('the JSON reader, on generated input', () => {
  it('gives back any array, however it was saved', () => {
    const encodings = fc.constantFrom('utf-8', 'utf-16le', 'utf-16be');
    holds(
      arrays,
      encodings,
      fc.constantFrom('', '\ufeff', '\r\n'),
      fc.constantFrom(0, 2, '\t'),
      (items, encoding, start, indent) => {
        const bytes = encode(start + JSON.stringify(items, null, indent), encoding);
        expect(parseItems(decode(bytes))).to.deep.equal(items);
      },
    );
  });

  it('gives back any JSON Lines', () => {
    holds(arrays, fc.constantFrom('\n', '\r\n'), (items, lineEnd) => {
      const lines = items.map((item) => ({ item }));
      expect(
        parseItems(lines.map((line) => JSON.stringify(line) + lineEnd).join(''), undefined, true),
      ).to.deep.equal(lines);
    });
  });

  it('never takes a file that was cut short for a whole one', () => {
    holds(arrays, fc.nat(), fc.constantFrom(0, 2), (items, cut, indent) => {
      const text = JSON.stringify(items, null, indent);
      expect(() => parseItems(text.slice(0, cut % text.length))).to.throw(/^it is /);
    });
  });

  it('reads any bytes, or says what is wrong with them', () => {
    holds(
      fc.oneof(
        fc.uint8Array(),
        fc.json().map((text) => encode(text, 'utf-8')),
      ),
      (bytes) => {
        let outcome;
        try {
          outcome = Array.isArray(parseItems(decode(bytes))) && 'it is an array';
        } catch (error) {
          outcome = error.message;
        }
        expect(outcome).to.match(/^(it is|line \d+ is) /);
      },
    );
  });

  it('shows any value as text', () => {
    holds(fc.jsonValue(), (value) => void expect(asText(value)).to.be.a('string'));
  });
});
