import '../../src/index.ts';
import { createList, evenRows, listIn, rowOf } from '../sticky-list/harness.js';
import { wheel } from '../support/input.js';
import { expect, frames, openPage, rectOf, steady, until, untilNear } from '../support/page.js';

const LAYOUTS = {
  'a connection that scrolls': ['height: 500px', ''],
  'a list that scrolls': ['height: 500px', 'height: 100%'],
  'the page': ['', ''],
};

describe('a restore-key list under a bar', () => {
  afterEach(() => sessionStorage.clear());

  for (const [name, [outer, inner]] of Object.entries(LAYOUTS)) {
    const markup = (
      bar = '',
      connection = '',
    ) => `<appbar-connection ${connection} style="${outer}">
      <app-bar min-extent="56" max-extent="200" ${bar}></app-bar>
      <sticky-infinite-list restore-key="rows" style="${inner}"></sticky-infinite-list>
    </appbar-connection>`;
    const rows = { count: 5000, ...evenRows(50) };
    const edgeOf = (list) => rectOf(list.previousElementSibling).bottom;

    /** Returns a check that another list shows what this one did. */
    async function leave(list) {
      const read = (of, index) => [edgeOf(of), rowOf(of, index) && rectOf(rowOf(of, index)).top];
      await steady(() => [edgeOf(list), list.position]);
      const { index } = list.position;
      const [edge, top] = read(list, index);
      list.parentElement.remove();
      await frames(2);
      return async (again) => {
        await untilNear(() => edgeOf(again), edge);
        const [edgeNow, topNow] = await steady(() => read(again, index));
        expect(edgeNow).to.be.closeTo(edge, 1);
        expect(topNow).to.be.closeTo(top, 1);
      };
    }

    async function scrolledDown(bar) {
      const list = await createList(rows, markup(bar));
      await list.scrollToIndex(300, { offset: 7 });
      await untilNear(() => edgeOf(list), 56);
      return list;
    }

    it(`comes back with the bar collapsed, in ${name}`, async () => {
      const expectSame = await leave(await scrolledDown());
      await expectSame(await createList(rows, markup()));
    });

    it(`comes back with a floating bar open, in ${name}`, async () => {
      const list = await scrolledDown('floating');
      await wheel({ x: 200, y: 400 }, -200);
      await untilNear(() => edgeOf(list), 200);
      const expectSame = await leave(list);
      await expectSame(await createList(rows, markup('floating')));
    });

    it(`comes back when the bars start after the list, in ${name}`, async () => {
      const expectSame = await leave(await scrolledDown());
      const list = Object.assign(listIn(markup('defer-hydration', 'defer-hydration')), rows);
      await list.layoutComplete;
      for (const element of [list.previousElementSibling, list.parentElement])
        element.removeAttribute('defer-hydration');
      await expectSame(list);
    });
  }
});

describe('the billion rows', () => {
  afterEach(() => sessionStorage.clear());

  it('stay at their place through reloads, though their headers come after the list', async () => {
    const view = (await openPage('/demo/billion.html')).defaultView;
    const find = () => view.document.querySelector('sticky-infinite-list');
    let list = find();
    await list.scrollToIndex(123_456_788, { offset: 30 });
    for (let reloads = 0; reloads < 3; reloads++) {
      await list.layoutComplete;
      view.location.reload();
      list = await until(() => find() !== list && find()?.renderItem && find());
      await list.layoutComplete;
      expect(list.position.index).to.equal(123_456_788);
      expect(list.position.offset).to.be.closeTo(30, 0.5);
    }
  });
});
