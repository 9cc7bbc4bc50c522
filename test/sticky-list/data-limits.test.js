// The figures in docs/data.md, each at its limit and one beyond.
import { MISSING } from '../../src/list/model/item-source.ts';
import { PageCache } from '../../src/list/data/fetch/page-cache.ts';
import { parseItems } from '../../src/list/data/readers/read-json.ts';
import { RetryingFetcher } from '../../src/list/data/fetch/retrying-fetcher.ts';
import { stopClock } from '../support/clock.js';
import { expect, recordWarnings, until } from '../support/page.js';
import { createList } from './harness.js';
import { encode, readResponse } from './reading.js';
import { listOf, people, serve, texts } from './replies.js';

const MB = 2 ** 20;

describe('a file', () => {
  const outcomeOf = (response) => readResponse(response).then(({ items }) => items, String);

  it('may be 256 MB as it is sent', async () => {
    const sent = (length) => Response.json([1], { headers: { 'content-length': length } });
    expect(await outcomeOf(sent(256 * MB))).to.eql([1]);
    expect(await outcomeOf(sent(256 * MB + 1))).to.include('over 256 MB');
  });

  it('may be 512 MB unpacked', async () => {
    function unpacked(length) {
      const start = encode('[1]\n');
      // It counts as the rest of the file, and takes no memory.
      const padding = { length: length - start.length, subarray: () => new Uint8Array() };
      const body = new ReadableStream({
        start(controller) {
          for (const chunk of [start, padding]) controller.enqueue(chunk);
          controller.close();
        },
      });
      return { body, headers: new Headers(), url: '' };
    }
    expect(await outcomeOf(unpacked(512 * MB))).to.eql([1]);
    expect(await outcomeOf(unpacked(512 * MB + 1))).to.include('over 512 MB');
  });

  it('has its whole numbers as strings from 2⁵³ on', () => {
    for (const sign of [1n, -1n]) {
      const [below, at, above] = [-1n, 0n, 1n].map((step) => sign * (2n ** 53n + step));
      expect(parseItems(`[${[below, at, above]}]`)).to.eql([Number(below), `${at}`, `${above}`]);
    }
  });
});

describe('a busy server', () => {
  /** Refuses so many times. `read` resolves to the items or the error's text. */
  function busy(times, status, after) {
    const requests = serve(() =>
      requests.length > times
        ? Response.json([1])
        : new Response('', { status, headers: { 'retry-after': after } }),
    );
    const server = new RetryingFetcher(document.body);
    const { signal } = new AbortController();
    const read = () =>
      server.read(new URL('/mock', origin), { signal }).then(({ items }) => items, String);
    return { requests, read };
  }

  for (const status of [429, 503]) {
    it(`is asked again three times after a ${status}`, async () => {
      const { requests, read } = busy(3, status, 0);
      expect([await read(), requests.length]).to.eql([[1], 4]);
    });

    it(`is not asked again after a fourth ${status}`, async () => {
      const { requests, read } = busy(4, status, 0);
      expect([await read(), requests.length]).to.eql([`Error: the server answered ${status}`, 4]);
    });
  }

  for (const [form, after] of [
    ['seconds', (seconds) => seconds],
    ['a date', (seconds) => new Date(Date.now() + seconds * 1000).toUTCString()],
  ]) {
    it(`is waited for a minute, given as ${form}`, async () => {
      const advance = stopClock();
      const { requests, read } = busy(1, 503, after(60));
      const reading = read();
      await advance(59_999);
      expect(requests).to.have.length(1);
      await advance(1);
      expect([requests.length, await reading]).to.eql([2, [1]]);
    });

    it(`fails at a second more, given as ${form}, and is left alone until then`, async () => {
      const advance = stopClock();
      const { requests, read } = busy(1, 503, after(61));
      expect(await read()).to.include('answered 503');
      const reading = read();
      await advance(60_999);
      expect(requests).to.have.length(1);
      await advance(1);
      expect([requests.length, await reading]).to.eql([2, [1]]);
    });
  }
});

describe('ranges', () => {
  it('are requested once the thumb has rested for 150 ms', async () => {
    const starts = [];
    const loadRange = ({ start, end }) => (starts.push(start), people(start, end));
    const list = await createList({ count: 100_000, loadRange }, listOf());
    const advance = stopClock();
    starts.length = 0;
    for (const index of [20_000, 60_000]) {
      list.scrollTop = index * 40;
      await until(() => list.position.index > index / 2 + 5000);
      await advance(149);
      expect(starts).to.eql([]);
    }
    await advance(1);
    expect(Math.min(...starts)).to.be.closeTo(list.position.index, 100);
  });

  it('are kept for the 40 pages that were last in view', async () => {
    let changed;
    const fetch = async ({ start, end }) => ({ items: people(start, end) });
    const cache = new PageCache({ fetch, changed: () => changed() }, 1, 100);
    const lacking = (count) =>
      [...Array(count).keys()].filter((index) => cache.itemAt(index) === MISSING);
    const visit = (index) =>
      new Promise((resolve) => {
        changed = resolve;
        cache.want([index]);
        cache.request();
      });
    for (let index = 0; index < 40; index++) await visit(index);
    expect(lacking(40)).to.eql([]);
    cache.want([0]);
    await visit(40);
    expect(lacking(41)).to.eql([1]);
  });
});

describe('an ambiguous value', () => {
  for (const [last, text, warned] of [
    ['2,5', '1,234', 0],
    ['2.500', '1.234', 1],
  ])
    it(`is ${warned ? 'not ' : ''}settled by ${last}, 20,000 rows further on`, async () => {
      const warnings = recordWarnings();
      const items = [...Array(19_999).fill('1.234'), last].map((name) => ({ name }));
      const markup = listOf('lang="en"').replace('data-text', 'data-format="number" data-text');
      const list = await createList({ items }, markup);
      expect([texts(list)[0], warnings.length]).to.eql([text, warned]);
    });
});
