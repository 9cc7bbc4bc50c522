import { describe, it } from 'node:test';
import { expect } from '@esm-bundle/chai';
import { encode, failureOf, readCut } from './reading.js';

describe('a reply’s text, wherever it is cut,', () => {
  const cutsOf = (bytes) => [...bytes.keys()].map((at) => [at + 1]);

  for (const encoding of ['utf-8', 'utf-16le', 'utf-16be'])
    for (const mark of ['', '\ufeff'])
      it(`keeps every character in ${encoding}${mark && ' after a byte order mark'}`, async () => {
        const items = ['plain \ufeff é € 😀'];
        const bytes = encode(mark + JSON.stringify(items), encoding);
        for (const sizes of cutsOf(bytes))
          expect((await readCut(bytes, sizes)).items, `by ${sizes}`).to.eql(items);
      });

  it('is UTF-8 if its byte order mark says so', async () => {
    const bytes = Uint8Array.of(...encode('\ufeffa,b\n1,'), 0xe9, ...encode('\n2,3'));
    for (const sizes of cutsOf(bytes))
      expect(await failureOf(bytes, sizes), `by ${sizes}`).to.include('not UTF-8');
  });

  it('is an error if it ends within a character', async () => {
    const bytes = encode('a,b\néé,1\n2,€').subarray(0, -1);
    for (const sizes of cutsOf(bytes))
      expect(await failureOf(bytes, sizes), `by ${sizes}`).to.include('not UTF-8');
  });
});
