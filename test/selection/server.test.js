import { listIn, rowOf } from '../sticky-list/harness.js';
import { press, type } from '../support/input.js';
import { expect, record, recordWarnings, steady, until } from '../support/page.js';
import { clickRow, markedIn, span, thingRows, things, wrapped } from './harness.js';

const FIRST = 1000;
const MILLION = 1e6;

/** A server that sorts by `-id`, and finds the first ten for any search. */
async function fromServer(total, more = {}) {
  const list = listIn(
    `<form><list-query><input type="search">${wrapped('mode="multiple" name="id"')}</list-query></form>`,
  );
  const server = { starts: [], fails: false };
  function loadRange({ start, end, query }) {
    server.starts.push(start);
    if (server.fails) throw new Error('Down');
    const count = query?.search ? 10 : total;
    const length = Math.min(end, count) - start;
    const items = query?.sort
      ? things(length, FIRST + count - start - length).reverse()
      : things(length, FIRST + start);
    return { items, total: count };
  }
  await Object.assign(list, { loadRange, ...thingRows, ...more }).layoutComplete;
  const [form, query, selection] = ['form', 'list-query', 'list-selection'].map((tag) =>
    list.closest(tag),
  );
  const shows = (id) => until(() => rowOf(list, 0)?.textContent === `Thing ${FIRST + id}`);
  return { list, form, query, selection, server, shows };
}

describe('a selection of rows on a server', () => {
  it('fetches the keys of a range once, and then keeps them through a sort', async () => {
    const { list, form, query, selection, server, shows } = await fromServer(MILLION);
    const changes = record(selection, 'selection-change');
    await clickRow(list, 2);
    await list.scrollToIndex(4995);
    await list.layoutComplete;
    await clickRow(list, 5001, 'Shift');
    expect(selection.selectedCount).to.equal(5000);
    await until(() => form.checkValidity());
    expect(new FormData(form).getAll('id').map(Number)).to.deep.equal(span(1002, 6002));
    const asked = server.starts.length;
    await press('Shift', 'ArrowUp');
    expect([selection.selectedItems.length, server.starts.length]).to.deep.equal([4999, asked]);

    query.sortBy = '-id';
    await shows(MILLION - 1);
    expect([markedIn(list), changes.map(({ count }) => count)]).to.deep.equal([
      [],
      [1, 5000, 4999],
    ]);
    await list.scrollToIndex(MILLION - 1);
    await until(() => markedIn(list).at(-1) === MILLION - 3);
  });

  it('holds a longer range by position, until the order changes', async () => {
    const { list, form, query, selection, server, shows } = await fromServer(MILLION);
    await clickRow(list, 2);
    await list.scrollToIndex(4995);
    await list.layoutComplete;
    await clickRow(list, 5002, 'Shift');
    await list.layoutComplete;
    expect([selection.selectedCount, form.checkValidity()]).to.deep.equal([5001, false]);
    expect(server.starts.length).to.be.below(8);
    query.sortBy = '-id';
    await shows(MILLION - 1);
    expect([selection.selectedCount, markedIn(list)]).to.deep.equal([0, []]);
  });

  it('keeps select-all and its exceptions through a sort and a search', async () => {
    const { list, query, selection, server, shows } = await fromServer(1e9);
    selection.selected = [5e8];
    const asked = server.starts.length;
    selection.selectAll();
    await clickRow(list, 1, 'Control');
    expect([selection.selectedCount, server.starts.length]).to.deep.equal([1e9 - 1, asked]);
    query.sortBy = '-id';
    await shows(1e9 - 1);
    expect([selection.selectedCount, markedIn(list).slice(0, 3)]).to.deep.equal([
      1e9 - 1,
      [0, 1, 2],
    ]);
    await list.scrollToIndex(1e9 - 1);
    await until(() => markedIn(list).slice(-2).join() === [1e9 - 3, 1e9 - 1].join());
    query.firstChild.focus();
    await type('x');
    await until(() => query.count === 10 && markedIn(list).join() === '0,1,2,3,4,5,6,7,9');
    expect(selection.selectedCount).to.equal(1e9 - 1);
  });

  it('does not take select-all of a search for all rows', async () => {
    const { list, query, selection } = await fromServer(MILLION);
    selection.selected = [7777];
    query.firstChild.focus();
    await type('x');
    await until(() => query.count === 10);
    await list.layoutComplete;
    selection.selectAll();
    await press('Backspace');
    await until(() => query.count === MILLION && markedIn(list).length);
    expect(selection.selected).to.deep.equal([7777, ...span(1000, 1010)]);
  });

  it('counts a row once that a range turns out to hold', async () => {
    const { list, selection } = await fromServer(MILLION);
    selection.selected = [FIRST + 9000];
    await clickRow(list, 1, 'Control');
    await press('Shift', 'End');
    await list.scrollToIndex(9000);
    await until(() => selection.selectedCount === MILLION - 1);
  });

  it('tells of keys that cannot be fetched, and keeps the form from being sent', async () => {
    recordWarnings();
    const errors = record(document, 'scrollwork-error');
    const { list, form, selection, server } = await fromServer(3000);
    server.fails = true;
    selection.selectAll();
    await until(() => errors.length);
    expect(errors[0].error.message).to.match(/rows \d+ to \d+.*Down/);
    expect([selection.validity.rangeOverflow, [...new FormData(form)]]).to.deep.equal([true, []]);
    server.fails = false;
    await list.reload();
    await until(() => new FormData(form).getAll('id').length === 3000);
  });

  it('stops asking a server that has fewer rows than it counts', async () => {
    const asked = [];
    const loadRange = ({ start, end }) => (
      asked.push(start),
      { items: things(Math.max(0, Math.min(end, 100) - start), start), total: 3000 }
    );
    const { form, selection } = await fromServer(3000, { loadRange });
    selection.selectAll();
    expect(await steady(() => asked.join())).to.equal('0,50,100');
    expect(form.checkValidity()).to.equal(false);
  });

  it('ends with the order where rows have no keys', async () => {
    const { list, query, selection, shows } = await fromServer(500, { keyOf: undefined });
    await clickRow(list, 1);
    expect(selection.selectedItems).to.deep.equal(things(1, FIRST + 1));
    query.sortBy = '-id';
    await shows(499);
    expect(selection.selectedCount).to.equal(0);
  });
});
