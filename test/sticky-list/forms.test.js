import '../../src/list/elements/infinite-list.define.ts';
import { engine, mouse, press, type, wheel } from '../support/input.js';
import { expect, frames, rectOf, record, recordWarnings, until } from '../support/page.js';
import {
  box,
  createList,
  evenRows,
  expectCovered,
  expectStill,
  headerOf,
  headers,
  records,
  rowOf,
  sectionsOf,
  startOf,
  visibleRows,
} from './harness.js';

const formOf = (tag = 'sticky-infinite-list') =>
  `<form><button type="button" id="before">Before</button><${tag} style="width: 400px; height: 400px"></${tag}></form>`;

function field(properties, size = 50) {
  const row = box(size, '');
  row.append(Object.assign(document.createElement('input'), properties));
  return row;
}
const checkboxes = {
  count: 5000,
  renderItem: (value) => field({ type: 'checkbox', name: 'row', value }),
};
const inputOf = (list, index) => rowOf(list, index).querySelector('input');
const sent = (list, name = 'row') => new FormData(list.parentNode).getAll(name);

async function goTo(list, index) {
  document.activeElement.blur();
  await list.scrollToIndex(index);
  await list.layoutComplete;
}

describe('what the user enters in a row', () => {
  const kinds = {
    '<infinite-list>': [formOf('infinite-list'), {}],
    'a list with sections': [formOf(), { ...headers(), ...sectionsOf(10) }],
  };
  for (const [name, [markup, settings]] of Object.entries(kinds)) {
    it(`is submitted from anywhere in ${name}, and shows again`, async () => {
      const list = await createList({ ...checkboxes, ...settings }, markup);
      const start = startOf(list, 2);
      for (const index of [1, 2]) await mouse.click(inputOf(list, index));
      await goTo(list, 200);
      await mouse.click(inputOf(list, 201));
      expect(sent(list)).to.deep.equal(['1', '2', '201']);
      expectCovered(list, 30);
      await goTo(list, 0);
      expect([inputOf(list, 2).checked, startOf(list, 2)]).to.deep.equal([true, start]);
      expect(sent(list)).to.deep.equal(['1', '2', '201']);
    });
  }

  it('outlasts a new index, and goes with its item', async () => {
    const renderItem = ({ id }, index) => field({ name: 'row', placeholder: `${id} at ${index}` });
    const list = await createList({ items: records(500), keyOf: 'id', renderItem }, formOf());
    await mouse.click(inputOf(list, 1));
    await type('hi');
    await goTo(list, 300);
    await expectStill(
      list,
      () => rectOf(list.querySelector('[placeholder^="300 "]')).top,
      () => (list.items = [...records(5, -5), ...list.items]),
    );
    expect(sent(list).filter(Boolean)).to.deep.equal(['hi']);
    list.items = list.items.filter(({ id }) => id !== 1);
    await list.layoutComplete;
    expect(sent(list).filter(Boolean)).to.deep.equal([]);
  });

  it('outlasts the folding of its section, out of reach of the keyboard', async () => {
    const list = await createList(
      { ...checkboxes, ...headers(), ...sectionsOf(3), foldable: true },
      formOf(),
    );
    for (const index of [1, 2]) await mouse.click(inputOf(list, index));
    await mouse.click(headerOf(list, 0));
    await until(() => startOf(list, 3) === 60);
    expect(sent(list)).to.deep.equal(['1', '2']);
    await press('Tab');
    expect(document.activeElement === headerOf(list, 3)).to.equal(true);
    await mouse.click(headerOf(list, 0));
    await until(() => startOf(list, 2) === 130);
    await mouse.click(inputOf(list, 2));
    expect(sent(list)).to.deep.equal(['1']);
  });

  it('is kept in a header too', async () => {
    const renderHeader = (value) => field({ type: 'checkbox', name: 'all', value }, 30);
    const list = await createList({ ...checkboxes, ...sectionsOf(10), renderHeader }, formOf());
    await mouse.click(headerOf(list, 0).querySelector('input'));
    await goTo(list, 500);
    expect(sent(list, 'all')).to.deep.equal(['0']);
    expectCovered(list, 30);
  });

  it('comes into view when the form finds it invalid', async () => {
    const list = await createList(
      { count: 1000, renderItem: () => field({ pattern: '\\d*' }) },
      formOf(),
    );
    await mouse.click(inputOf(list, 3));
    await type('x');
    await goTo(list, 500);
    list.parentNode.querySelector(':invalid').focus();
    await until(() => visibleRows(list).some(({ index }) => index === 3));
  });

  it('is let go when the form is reset', async () => {
    const list = await createList(checkboxes, formOf());
    await mouse.click(inputOf(list, 1));
    await goTo(list, 500);
    list.parentNode.addEventListener('reset', (event) => event.preventDefault(), { once: true });
    list.parentNode.reset();
    await list.layoutComplete;
    expect(sent(list)).to.deep.equal(['1']);
    list.parentNode.reset();
    await until(() => !rowOf(list, 1));
  });

  it('is kept for 1,000 rows, with a warning when the oldest goes', async () => {
    const warnings = recordWarnings();
    const list = await createList({ ...checkboxes, overscan: 60_000 }, formOf());
    for (let index = 0; index < 1000; index++) inputOf(list, index).click();
    list.overscan = undefined;
    await goTo(list, 3000);
    expect([sent(list).length, warnings.length]).to.deep.equal([1000, 0]);
    await mouse.click(inputOf(list, 3001));
    await goTo(list, 4000);
    expect([sent(list).length, sent(list)[0]]).to.deep.equal([1000, '1']);
    expect(warnings.join()).to.match(/entered in 1000 rows.*loses the oldest/);
  });
});

describe('a row in the middle of a gesture', () => {
  // The other drivers start no drag and drop.
  (engine === 'chromium' ? it : it.skip)('gets dragend after the list has scrolled', async () => {
    const renderItem = (index) => Object.assign(box(50, `Row ${index}`), { draggable: true });
    const list = await createList({ count: 1000, renderItem });
    const [starts, ends] = [record(list, 'dragstart'), record(list, 'dragend')];
    await mouse.drag({ x: 300, y: 75 }, { x: 300, y: 200 });
    await until(() => starts.length);
    await list.scrollToIndex(300);
    await list.layoutComplete;
    expectCovered(list);
    await mouse.up();
    await until(() => ends.length);
    await until(() => !rowOf(list, 1));
  });

  it('keeps a pointer that it has captured', async () => {
    const list = await createList({ count: 1000, ...evenRows() });
    const handle = rowOf(list, 1).firstChild;
    handle.style.userSelect = handle.style.webkitUserSelect = 'none';
    handle.onpointerdown = ({ pointerId }) => handle.setPointerCapture(pointerId);
    const lifts = record(handle, 'pointerup');
    await mouse.drag(handle, { x: 300, y: 200 });
    await list.scrollToIndex(300);
    await frames(2);
    await mouse.up();
    await until(() => lifts.length);
    await wheel(list, 50);
    await until(() => !rowOf(list, 1));
  });
});
