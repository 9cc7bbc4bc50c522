import { RetryingFetcher } from '../../src/list/data/fetch/retrying-fetcher.ts';
import { expect, recordWarnings, until } from '../support/page.js';
import { createList } from './harness.js';
import { encode } from './reading.js';
import { listOf, serve, statusOf, texts } from './replies.js';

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
      const error = await new RetryingFetcher(document.body)
        .read(new URL('/mock', origin), { signal })
        .catch(String);
      expect(error).to.include(cause);
      await until(() => response.isCancelled);
    });

  for (const attributes of ['', 'items-path="rows"', 'offset-param="offset"'])
    it(`may be missing, with status 204, in a list with ${attributes || 'only src'}`, async () => {
      serve(() => new Response(null, { status: 204 }));
      expect(statusOf(await createList({}, listOf(`src="/mock" ${attributes}`)))).to.equal('empty');
    });

  it('may be a spreadsheet in a legacy encoding', async () => {
    serve(() => new Response(encode('name;zip\nKöln;01067\n', 'windows-1252')));
    const warnings = recordWarnings();
    const list = await createList({}, listOf('src="/mock"'));
    await list.reload();
    expect([texts(list), warnings.length]).to.deep.equal([['Köln'], 1]);
    expect(warnings[0]).to.match(/Windows-1252.*encoding/);
  });
});
