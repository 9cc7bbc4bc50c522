import { wheel } from '../support/input.js';
import { expect, frames, record, recordWarnings, until } from '../support/page.js';
import { createList, endOf, expectStill, listIn, startOf } from './harness.js';
import { listOf, people, serve, serveStream, statusOf, texts } from './replies.js';

const json = (start, end) => `${JSON.stringify(people(start, end)).slice(1, -1)},`;
const lines = (start, end) =>
  people(start, end)
    .map((item) => `${JSON.stringify(item)}\n`)
    .join('');
const csv = (start, end) =>
  people(start, end)
    .map(({ id, name }) => `${id},${name}\n`)
    .join('');
const LAST = '{"id":-1,"name":"Last"}';

/** A list that shows 100 items of a reply that is still coming. */
async function partWay(attributes = '', prepare = () => {}) {
  const stream = serveStream();
  const list = listIn(listOf(`src="/mock" ${attributes}`));
  const prepared = prepare(list);
  stream.send(`[${json(0, 100)}`);
  await until(() => list.items?.length === 100 && texts(list).length);
  const finish = () => {
    stream.send(`${json(100, 1000)}${LAST}]`);
    stream.end();
    return list.layoutComplete;
  };
  return { list, stream, finish, prepared };
}

describe('a reply that is still coming', () => {
  for (const [name, attributes, head, body, tail] of [
    ['an array', '', '[', json, `${LAST}]`],
    [
      'an array at a path',
      'items-path="data.rows"',
      '{"n":[1],"data":{"rows":[',
      json,
      `${LAST}]}}`,
    ],
    ['JSON Lines', '', '', lines, LAST],
    ['CSV', '', 'id,name\n', csv, '-1,Last'],
  ])
    it(`shows rows from the first chunk of ${name}`, async () => {
      const stream = serveStream();
      const list = listIn(listOf(`src="/mock" ${attributes}`));
      const [progress, loads] = ['items-progress', 'items-load'].map((type) => record(list, type));
      stream.send(head + body(0, 3));
      await until(() => texts(list).join() === 'P0,P1,P2');
      expect([progress.length, loads.length, list.matches(':state(loading)')]).to.deep.equal([
        1,
        0,
        true,
      ]);
      stream.send(body(3, 500));
      await until(() => list.items.length === 500);
      stream.send(tail);
      stream.end();
      await list.layoutComplete;
      expect(loads.map(({ items }) => [items.length, items.at(-1).name])).to.deep.equal([
        [501, 'Last'],
      ]);
    });

  it('leaves the reader where they are as more comes', async () => {
    const { list, finish } = await partWay();
    await list.scrollToIndex(50);
    await expectStill(list, () => startOf(list, 50), finish);
  });

  for (const index of [98, 700])
    it(`has scrollToIndex(${index}) wait for its rows`, async () => {
      const { list, finish, prepared } = await partWay('', (each) => each.scrollToIndex(index));
      expect(texts(list)[0]).to.equal('P0');
      await finish();
      expect([await prepared, startOf(list, index)]).to.deep.equal([true, 0]);
    });

  it('gives that up if the reader scrolls meanwhile', async () => {
    const { list, finish, prepared } = await partWay('', (each) => each.scrollToIndex(700));
    await wheel({ x: 200, y: 200 }, 120);
    expect(await prepared).to.equal(false);
    await finish();
    expect(list.position.index).to.be.below(20);
  });

  it('restores a position by its key, which comes late', async () => {
    const attributes = 'restore-key="late" key-of="id"';
    const earlier = await createList({ items: people(580, 700) }, listOf(attributes));
    await Object.assign(earlier, { position: { index: 20, offset: 7 } }).layoutComplete;
    earlier.remove();
    const { list, finish } = await partWay(attributes);
    await finish();
    expect(list.position).to.deep.equal({ index: 600, offset: 7 });
  });

  it('follows to the real end', async () => {
    const { list, finish } = await partWay('follow');
    await finish();
    expect(endOf(list, 1000)).to.be.closeTo(400, 1);
  });

  it('keeps what came if it breaks off, and shows the error', async () => {
    const warnings = recordWarnings();
    const { list, stream, prepared } = await partWay('', (each) => each.scrollToIndex(700));
    stream.send(`${json(100, 110)}{"id":`);
    await frames(2);
    stream.breakOff();
    await prepared;
    expect([list.items.length, statusOf(list)]).to.deep.equal([110, 'error']);
    expect(warnings).to.have.length(1);
  });

  it('keeps the old rows through a reload, until the new are whole', async () => {
    serve(() => Response.json(people(7, 9)));
    const list = await createList({}, listOf('src="/mock"'));
    const stream = serveStream();
    const reloaded = list.reload();
    stream.send(`[${json(0, 100)}`);
    await frames(20);
    expect(texts(list)).to.deep.equal(['P7', 'P8']);
    stream.send(`${LAST}]`);
    stream.end();
    expect([await reloaded, list.items.length]).to.deep.equal([true, 101]);
  });

  it('names the line and column of a fault deep in a large file', async () => {
    const warnings = recordWarnings();
    const rows = people(0, 20_000).map((item) => JSON.stringify(item));
    rows[15_000] = '{"id": 1, name: "x"}';
    serve(() => new Response(`[\n${rows.join(',\n')}\n]`));
    await createList({}, listOf('src="/mock"'));
    expect(warnings.join()).to.match(/not valid JSON, from line 15002: /);
  });
});
