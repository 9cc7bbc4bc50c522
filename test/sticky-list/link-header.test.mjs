import { describe, it } from 'node:test';
import { expect } from '@esm-bundle/chai';
import { readResponse } from './reading.js';

describe('the Link header', () => {
  for (const [name, lines, next] of [
    ['among others', ['<a>; rel=prev,<b>;rel=next,<c>; rel=last'], 'b'],
    ['on a later line', ['<a>; rel="prev"', '<b>; rel="next"'], 'b'],
    ['in any case, with spaces', ['<b> ; REL = "Next"'], 'b'],
    ['among several relations', ['<b>; rel="prefetch next  last"'], 'b'],
    ['with signs in its address', ['<?a=1,2;rel=prev>; rel=next'], '?a=1,2;rel=prev'],
    ['after a parameter with no value', ['<b>; crossorigin; rel=next'], 'b'],
    ['after a title with signs in it', ['<b>; title="1 < 2, 3; 4"; rel=next'], 'b'],
    ['after a title with escapes', ['<b>; title="\\"<a>\\\\"; rel=next'], 'b'],
    ['with an escape in its relation', ['<b>; rel="n\\ext"'], 'b'],
    ['with an empty anchor, which is the reply itself', ['<b>; anchor=""; rel=next'], 'b'],
    ['after one that is about something else', ['<a>; rel=next; anchor="#x", <b>; rel=next'], 'b'],
    ['in a title', ['<a>; title="x, <b>; rel=next"; rel=prev']],
    ['in a second rel', ['<a>; rel=prev; rel=next']],
    ['in another parameter', ['<a>; x-rel=next; rev=next']],
    ['in a longer relation', ['<a>; rel=next.page, <b>; rel="next-archive", <c>; rel=/next']],
    ['with no address', ['rel=next']],
  ])
    it(`${next ? 'has its' : 'has no'} next link ${name}`, async () => {
      const headers = lines.map((line) => ['link', line]);
      expect((await readResponse(Response.json([], { headers }))).next).to.equal(next);
    });
});
