import { InfiniteList } from '../../src/list/elements/infinite-list.ts';
import { MISSING } from '../../src/list/model/item-source.ts';
import { expect, frames, insert } from '../support/page.js';
import { expectCovered, expectStill, recordRows, records, rowOf, startOf } from './harness.js';

/** Has only the items around the mounted rows, and only once `deliver` is called. */
class SparseList extends InfiniteList {
  #items = new Map();

  createSource() {
    const items = new Map(this.#items);
    return {
      range: { start: 0, end: 1e6 },
      itemAt: (index) => items.get(index) ?? MISSING,
      keyAt: (index) => items.get(index)?.id ?? MISSING,
    };
  }

  get mountedRange() {
    const { first, last } = this.listController.range;
    return { start: first, end: last + 1 };
  }

  deliver() {
    const { start, end } = this.mountedRange;
    for (const item of records(end - start + 40, start - 20)) this.#items.set(item.id, item);
    this.refresh({ start: 0, end: 0 });
  }
}
customElements.define('sparse-list', SparseList);

describe('a source that does not have its items yet', () => {
  async function open() {
    const list = insert('<sparse-list style="width: 400px; height: 400px"></sparse-list>');
    await Object.assign(list, recordRows).layoutComplete;
    return list;
  }

  it('has mounted rows, which hold their room until they come', async () => {
    const list = await open();
    list.scrollTop = list.scrollHeight / 2;
    await list.layoutComplete;
    const { index } = list.position;
    const { start, end } = list.mountedRange;
    expect([index - start, end - list.visibleRange.last]).to.satisfy((sides) =>
      sides.every((rows) => rows > 0 && rows < 60),
    );
    const row = rowOf(list, index);
    expect(row.matches('[data-placeholder]')).to.equal(true);
    expectCovered(list);

    await expectStill(
      list,
      () => startOf(list, index),
      () => list.deliver(),
    );
    expect(rowOf(list, index)).to.equal(row);
    expect([row.textContent, row.matches('[data-placeholder]')]).to.deep.equal([
      `Item ${index}`,
      false,
    ]);
    expectCovered(list);
  });

  it('has scrollToIndex wait for the item', async () => {
    const list = await open();
    let result;
    const arrival = list.scrollToIndex(5000).then((arrived) => (result = arrived));
    await frames(10);
    expect(result).to.equal(undefined);
    list.deliver();
    expect([await arrival, startOf(list, 5000)]).to.deep.equal([true, 0]);
  });
});
