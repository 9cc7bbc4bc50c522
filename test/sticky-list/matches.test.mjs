// The query's answers, held against a filter and a sort that are slow and obviously right.
import { describe, it } from 'node:test';
import { expect } from '@esm-bundle/chai';
import { FieldCache } from '../../src/list/data/fields/field-cache.ts';
import { Matches } from '../../src/list/data/query/matches.ts';

const WORDS = ['ash', 'elm', 'fir', 'oak', 'yew', 'box'];
const LANDS = ['CH', 'PL', 'PT'];
const SORTS = ['', 'price', '-price', 'name', '-name', 'land', '-land'];

function randomFrom(seed) {
  const below = (limit) => ((seed = (Math.imul(seed, 1103515245) + 12345) >>> 0) >>> 8) % limit;
  return { below, oneOf: (choices) => choices[below(choices.length)] };
}

function obviousAnswer(items, { search, filters, sort }, isGrouped, gathers) {
  const field = sort.replace('-', '');
  const sign = field === sort ? 1 : -1;
  const compare = ({ [field]: a }, { [field]: b }) =>
    a === '' || b === '' ? (a === '') - (b === '') : sign * (a < b ? -1 : +(a > b));
  let rows = sort ? items.toSorted(compare) : items;
  if ((sort || gathers) && isGrouped && field !== 'land')
    rows = [...new Set(items.map(({ land }) => land))].flatMap((group) =>
      rows.filter(({ land }) => land === group),
    );
  return rows
    .filter(({ name }) => search.split(' ').every((word) => name.includes(word)))
    .filter(({ land }) => filters.land?.includes(land) ?? true);
}

function matchesOf(loaded, { isGrouped, gathers, textOf = ({ name }) => name }) {
  const english = { hasAttribute: () => true, getAttribute: () => 'en' };
  const groups = isGrouped ? [{ field: 'land', keyOf: ({ land }) => land }] : [];
  const readers = {
    fields: new FieldCache(english, loaded),
    textOf,
    groupReaders: () => groups,
    gathers: () => gathers,
  };
  const matches = new Matches(readers, () => {});
  const answer = async () => {
    while (matches.isWorking) await new Promise(setImmediate);
    return matches.rows;
  };
  return { matches, answer };
}

async function changeAtRandom(seed, size, steps) {
  const { below, oneOf } = randomFrom(seed);
  const isGrouped = seed % 2 === 0;
  const gathers = seed % 4 === 0;
  const { matches, answer } = matchesOf(() => items, { isGrouped, gathers });
  let made = 0;
  const values = () => ({
    name: `${oneOf(WORDS)} ${oneOf(WORDS)}`,
    land: oneOf(LANDS),
    price: below(20) ? below(50) - 10 : '',
  });
  const some = (count) => Array.from({ length: count }, () => ({ id: made++, ...values() }));
  const place = () => below(items.length);
  let items = some(size);
  let query = { search: '', filters: {}, sort: oneOf(SORTS) };

  const changes = [
    () => (items = [...some(1 + below(3)), ...items]),
    () => (items = [...items, ...some(1 + below(size))]),
    () => (items = items.toSpliced(place(), below(40), ...some(1 + below(40)))),
    () => (items = items.with(place(), ...some(1))),
    () => (items = [...items, items[place()]]),
    () => (items = [...items.filter(() => below(2)), ...some(1)]),
    () => (items = items.toReversed()),
    (cut = place()) => (items = [...items.slice(cut), ...items.slice(0, cut)]),
    () => matches.forget(new Set([Object.assign(items[place()], values())])),
    () => (query = { ...query, sort: oneOf(SORTS) }),
    () => (query = { ...query, search: oneOf(['', 'o', 'el', 'ash oak', 'none']) }),
    () => (query = { ...query, filters: oneOf([{}, { land: ['CH'] }, { land: ['PL', 'PT'] }]) }),
    () => matches.rest(items),
  ];
  for (let step = 0; step < steps; step++) {
    // Several changes in a row interrupt the work on those before.
    for (let count = 1 + below(3); count; count--) {
      oneOf(changes)();
      matches.find(items, query);
      if (below(2)) await new Promise(setImmediate);
    }
    const ids = (rows) => rows.map(({ id }) => id).join();
    const isRight = ids(await answer()) === ids(obviousAnswer(items, query, isGrouped, gathers));
    expect(isRight, `seed ${seed}, step ${step}, ${JSON.stringify(query)}`).to.equal(true);
  }
}

describe('the matches of a query', () => {
  it('equal the obvious answer through random changes to a few items', async () => {
    for (let seed = 1; seed <= 100; seed++) await changeAtRandom(seed, 30, 60);
  });

  it('equal it when there are so many items that changes interrupt the work', async () => {
    for (let seed = 1; seed <= 4; seed++) await changeAtRandom(seed, 15_000, 20);
  });

  it('cost one item’s reading when one item is new', async () => {
    let reads = 0;
    const { matches, answer } = matchesOf(() => items, { textOf: ({ name }) => (reads++, name) });
    const itemOf = (price) => ({ name: 'oak', price });
    const items = Array.from({ length: 5000 }, (_, at) => itemOf(at));
    const query = { search: 'oak', filters: {}, sort: '-price' };
    matches.find(items, query);
    await answer();
    reads = 0;
    matches.find(items.with(2000, itemOf(9000)), query);
    expect([(await answer())[0].price, reads]).to.deep.equal([9000, 1]);
  });
});
