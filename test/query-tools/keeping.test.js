import { mouse, type } from '../support/input.js';
import { expect, frames, openPage, until } from '../support/page.js';
import { labelsOf } from '../table/harness.js';

async function open(search) {
  const view = (await openPage(`/test/query-tools/page.html${search}`)).defaultView;
  const find = (selector) => view.document.querySelector(selector);
  async function state() {
    await until(() => find('select option + option') && find('list-query').count !== undefined);
    await find('list-query').queryComplete;
    await find('sticky-infinite-table').layoutComplete;
    const { shownItems, position } = find('sticky-infinite-table');
    const values = ['[type=search]', 'select', '[data-min]'].map(
      (selector) => find(selector).value,
    );
    return [...values, shownItems.length, shownItems[0].name, position.index].join('|');
  }
  async function after(go) {
    const old = view.document;
    go();
    await until(() => view.document !== old && view.document.readyState === 'complete');
    await frames(2);
  }
  async function ask() {
    await state();
    await mouse.click(find('[type=search]'));
    await type('p1');
    for (const [selector, value] of [
      ['select', 'B'],
      ['[data-min]', '100'],
    ])
      Object.assign(find(selector), { value }).dispatchEvent(new Event('input', { bubbles: true }));
    for (let press = 0; press < 2; press++)
      await mouse.click(labelsOf(find('sticky-infinite-table'))[2]);
    await state();
    await find('sticky-infinite-table').scrollToIndex(12);
    await until(() =>
      /sort=-cost/.test(view.location.search + JSON.stringify({ ...view.sessionStorage })),
    );
  }
  const goBack = async () => {
    await after(() => view.location.assign('/test/sticky-list/pages/blank.html'));
    await after(() => view.history.back());
  };
  return { view, state, ask, goBack, reload: () => after(() => view.location.reload()) };
}

const ASKED = 'p1|B|100|34|P199';

describe('the query', () => {
  beforeEach(() => sessionStorage.clear());

  it('stays in the address with update-url, for a reload and Back, and adds no history', async () => {
    const { view, state, ask, goBack, reload } = await open('?a=b%20c,d#top');
    const { length } = view.history;
    await ask();
    expect([view.location.search, view.location.hash, view.history.length]).to.eql([
      '?a=b%20c,d&sort=-cost&q=p1&team=B&cost-min=100',
      '#top',
      length,
    ]);
    await reload();
    expect(await state()).to.equal(`${ASKED}|12`);
    await goBack();
    expect(await state()).to.equal(`${ASKED}|12`);
  });

  it('comes from a link', async () => {
    expect(await (await open('?cost-min=100&team=B&q=p1&sort=-cost')).state()).to.equal(
      `${ASKED}|0`,
    );
  });

  it('returns with its order after Back, without update-url', async () => {
    const { view, state, ask, goBack } = await open('?plain');
    await ask();
    await goBack();
    expect([await state(), view.location.search]).to.eql([`${ASKED}|12`, '?plain']);
  });

  it('takes its saved position with it when a reload drops it', async () => {
    const { state, ask, reload } = await open('?plain');
    await ask();
    await reload();
    expect(await state()).to.equal('|||600|P0|0');
  });
});
