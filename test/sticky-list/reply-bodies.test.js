import { Server } from '../../src/list/sources/server.ts';
import { expect, until } from '../support/page.js';
import { createList } from './harness.js';
import { encode, failureOf, listOf, readCut, serve, statusOf } from './replies.js';

/** A reply that starts with this text and never ends. */
function endless(text, init) {
  const body = new ReadableStream({
    start: (controller) => controller.enqueue(encode(text)),
    cancel: () => void (response.isCancelled = true),
  });
  const response = new Response(body, init);
  return response;
}

describe('a reply’s body', () => {
  for (const [cause, text, init] of [
    ['it is HTML', '<html>'],
    ['not valid JSON', '[1, x, 2, '],
    ['over 256 MB', '[1, 2, ', { headers: { 'content-length': 2 ** 30 } }],
    ['answered 500', 'Sorry', { status: 500 }],
  ])
    it(`is cancelled after a failure: ${cause}`, async () => {
      const response = endless(text, init);
      serve(() => response);
      const { signal } = new AbortController();
      const error = await new Server().read(new URL('/mock', origin), {}, { signal }).catch(String);
      expect(error).to.include(cause);
      await until(() => response.isCancelled);
    });

  for (const attributes of ['', 'items-path="rows"', 'offset-param="offset"'])
    it(`may be missing, with status 204, in a list with ${attributes || 'only src'}`, async () => {
      serve(() => new Response(null, { status: 204 }));
      expect(statusOf(await createList({}, listOf(`src="/mock" ${attributes}`)))).to.equal('empty');
    });
});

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
