import { html } from 'lit';
import { StickyListItem } from '../../src/list/elements/sticky-list-item.define.ts';
import { mouse, press, wheel } from '../support/input.js';
import { expect, frames, insert, mount, record, rectOf, steady, until } from '../support/page.js';
import {
  box,
  createList,
  endOf,
  evenRows,
  expectCovered,
  expectStill,
  headerOf,
  headers,
  mountedRows,
  PAGE,
  PLACEMENTS,
  recordRows,
  records,
  rowOf,
  sectionsOf,
  spanOf,
  startOf,
  unevenRows,
} from './harness.js';

const clamp = (value, min, max) => Math.max(min, Math.min(max, value));
const headerTop = (list, index) => spanOf(list, headerOf(list, index)).start;
const sized = (main, cross, vertical) =>
  vertical
    ? `height: ${main}px; ${cross}`
    : `width: ${main}px; ${cross.replace('width', 'height')}`;

customElements.define(
  'lane-item',
  class extends StickyListItem {
    constructor() {
      super();
      this.positionAxis = 'cross';
    }
  },
);

/** The contract's formulas, written out again. */
function expected({ top: T, size: S, atEnd, minOffset: m }, H = 50, V = 400) {
  const place = (m) => (atEnd ? clamp(V - T, m, S) - H : clamp(-T, 0, S - m));
  const offset = atEnd ? S - clamp(V - T, 0, S) : clamp(-T, 0, S);
  const sticky = offset > 0 && offset < S && place(m ?? H) === place(H);
  return {
    header: T + place(m ?? H),
    state: { position: offset / S, offset, sticky, contentSize: S },
  };
}

const MODES = {
  relative: ['', 300],
  overlay: ['overlay', 250],
  lane: ['position-axis="cross"', 250],
};

describe('headers by the formulas', () => {
  for (const [axis, dir] of [
    ['vertical', 'ltr'],
    ['horizontal', 'ltr'],
    ['horizontal', 'rtl'],
  ]) {
    const vertical = axis === 'vertical';
    const [content, header] = [sized(250, '', vertical), sized(50, 'min-width: 40px', vertical)];
    const scrollerStyle = 'width: 400px; height: 400px; overflow: auto; scrollbar-width: none';

    for (const [mode, [attribute, size]] of Object.entries(MODES)) {
      const builders = {
        async 'a list'(options) {
          const styled = (style) => () => Object.assign(document.createElement('div'), { style });
          const list = await createList(
            { count: 8, renderItem: styled(content), renderHeader: styled(header) },
            `<sticky-infinite-list ${options} dir="${dir}" style="${scrollerStyle}"></sticky-infinite-list>`,
          );
          return [list, () => headerOf(list, 3), () => headerOf(list, 3)];
        },
        async 'an item alone'(options) {
          const item = (index) =>
            `<sticky-list-item ${options} index="${index}"><div slot="header" style="${header}"></div><div style="${content}"></div></sticky-list-item>`;
          const scroller = await mount(
            `<div dir="${dir}" style="${scrollerStyle}; ${vertical ? '' : 'display: flex'}">${[0, 1, 2, 3, 4, 5, 6, 7].map(item).join('')}</div>`,
          );
          return [scroller, () => scroller.children[3].firstChild, () => scroller.children[3]];
        },
      };

      for (const [kind, build] of Object.entries(builders)) {
        it(`${mode}, ${axis}, ${dir}, in ${kind}`, async () => {
          for (const [atEnd, minOffset] of [
            [false],
            [true],
            [false, 0],
            [true, 10],
            [false, 120],
          ]) {
            const options = `axis="${axis}" ${attribute} header-align="${atEnd ? 'end' : 'start'}" ${minOffset === undefined ? '' : `min-offset="${minOffset}px"`}`;
            const [scroller, headerElement, stateElement] = await build(options);
            const states = record(scroller, 'sticky-change');
            const view = { scroller, axis, matches: (selector) => scroller.matches(selector) };
            for (const top of atEnd ? [380, 220] : [-120, 20 - size]) {
              scroller[vertical ? 'scrollTop' : 'scrollLeft'] =
                (3 * size - top) * (dir === 'rtl' ? -1 : 1);
              const { header: place, state } = expected({ top, size, atEnd, minOffset });
              const latest = () => states.findLast(({ index }) => Number(index) === 3);
              const variable = (name) => getComputedStyle(headerElement()).getPropertyValue(name);
              await until(
                () => headerElement() && variable('--sticky-offset') === `${state.offset}px`,
                `${options} at ${top}`,
              );
              expect(spanOf(view, headerElement()).start, options).to.be.closeTo(place, 0.5);
              expect(Number(variable('--sticky-position'))).to.be.closeTo(state.position, 0.001);
              expect(stateElement().matches(':state(sticky)'), options).to.equal(state.sticky);
              if (state.sticky || latest()) expect(latest(), options).to.include(state);
            }
            scroller.remove();
          }
        });
      }
    }
  }
});

describe('headers', () => {
  const grouped = { count: 1000, ...evenRows(50), ...headers(30), ...sectionsOf(10) };
  const narrow = {
    renderHeader: () => Object.assign(box(30, ''), { style: 'width: 100px; height: 30px' }),
  };

  for (const [placement, markup] of Object.entries(PLACEMENTS)) {
    it(`show after a jump into a section of a million rows, in ${placement}`, async () => {
      const list = await createList(
        { count: 5e6, ...unevenRows, ...headers(30), ...sectionsOf(1e6) },
        markup,
      );
      await list.scrollToIndex(2_500_000);
      expect(headerTop(list, 2_000_000)).to.be.closeTo(0, 0.5);
      expect(mountedRows(list).length).to.be.below(100);
      await list.scrollToIndex(3_000_000, { offset: -10 });
      expect(
        [headerTop(list, 2_000_000), headerTop(list, 3_000_000)].map(Math.round),
      ).to.deep.equal([-20, 10]);
    });
  }

  it('stick without script, so they never lag', async () => {
    const list = await createList(grouped);
    list.scrollTop = 130;
    expect(headerTop(list, 0)).to.equal(0);
  });

  it('still stick within a wrapper that clips', async () => {
    const list = await createList(grouped, `<div style="overflow-x: hidden">${PAGE}</div>`);
    expect(list.scroller === document.scrollingElement).to.equal(true);
    await list.scrollToIndex(505);
    expect(headerTop(list, 500)).to.be.closeTo(0, 0.5);
    expect(mountedRows(list).length).to.be.below(100);
  });

  it("stick to the viewport's edge whatever the scroller's padding, or to the inset", async () => {
    const list = await createList(
      grouped,
      '<sticky-infinite-list style="height: 400px; padding: 20px"></sticky-infinite-list>',
    );
    await list.scrollToIndex(505);
    expect(headerTop(list, 500)).to.be.closeTo(0, 0.5);
    list.style.setProperty('--scroll-inset-start', '44px');
    await frames(1);
    expect(headerTop(list, 500)).to.be.closeTo(44, 0.5);
  });

  it("ignore an inset that is about another scroller's edge", async () => {
    const list = await createList(
      grouped,
      '<div style="--scroll-inset-start: 60px"><sticky-infinite-list style="height: 400px"></sticky-infinite-list></div>',
    );
    await list.scrollToIndex(505);
    expect(headerTop(list, 500)).to.be.closeTo(0, 0.5);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`align across the axis in ${dir}`, async () => {
      const list = await createList({ ...grouped, ...narrow, dir });
      const width = list.clientWidth;
      const fromStart = (element) => {
        const [{ left, right }, edge] = [rectOf(element), list.clientLeft];
        return dir === 'ltr' ? left - edge : edge + width - right;
      };
      expect(rectOf(headerOf(list, 0)).width).to.equal(width);
      for (const overlay of [false, true]) {
        for (const [headerCrossAlign, offset] of [
          ['start', 0],
          ['center', (width - 100) / 2],
          ['end', width - 100],
        ]) {
          await Object.assign(list, { overlay, headerCrossAlign }).updateComplete;
          expect(fromStart(headerOf(list, 0))).to.be.closeTo(offset, 0.5);
        }
      }
      await Object.assign(list, {
        overlay: false,
        positionAxis: 'cross',
        headerCrossAlign: 'start',
      }).updateComplete;
      expect([fromStart(headerOf(list, 0)), fromStart(rowOf(list, 0))]).to.deep.equal([0, 100]);
      await Object.assign(list, { headerCrossAlign: 'end' }).updateComplete;
      expect([fromStart(headerOf(list, 0)), fromStart(rowOf(list, 0))]).to.deep.equal([
        width - 100,
        0,
      ]);
    });
  }

  it('leave padding out of the state', async () => {
    const list = await createList(
      grouped,
      '<sticky-infinite-list style="height: 400px; --sticky-item-padding: 10px 20px"></sticky-infinite-list>',
    );
    const states = record(list, 'sticky-change');
    expect([headerTop(list, 0), rectOf(rowOf(list, 0)).left]).to.deep.equal([10, 20]);
    list.scrollTop = 110;
    await list.layoutComplete;
    expect(states.at(-1)).to.include({ index: 0, offset: 100, contentSize: 530 });
  });

  it('take their min offset from a provider, which sees the state', async () => {
    const minOffsetProvider = ({ contentSize }) => contentSize / 2;
    const list = await createList({ ...grouped, minOffset: 0, minOffsetProvider });
    list.scrollTop = 275;
    await list.layoutComplete;
    expect(headerTop(list, 0)).to.be.closeTo(-10, 0.5);
    expect(startOf(list, 5)).to.be.closeTo(5, 0.5);
  });

  it('are rendered once for each mount, and not at all for null', async () => {
    const calls = [];
    const renderHeader = (_, index) => (calls.push(index), index === 0 ? null : box(30, index));
    const list = await createList({ ...grouped, renderHeader });
    for (let step = 0; step < 8; step++) {
      list.scrollTop += 100;
      await frames(1);
    }
    expect(calls).to.deep.equal([...new Set(calls)]);
    await list.scrollToIndex(0);
    expect([headerOf(list, 0), startOf(list, 0)]).to.deep.equal([null, 0]);
  });

  it('render their state at mount and when it changes, and not otherwise', async () => {
    const calls = [];
    const renderHeaderState = (_, state) => {
      calls.push(state);
      return html`<div style="height: 30px">${Math.round(state.position * 100)}%</div>`;
    };
    const list = await createList({ ...grouped, renderHeaderState });
    expect(calls[0]).to.include({ index: 0, position: 0 });
    list.scrollTop = 265;
    await list.layoutComplete;
    expect(headerOf(list, 0).textContent).to.equal('50%');
    calls.length = 0;
    list.scrollTop += 10;
    await list.layoutComplete;
    expect(calls.map(({ index }) => index)).to.deep.equal([0]);
  });

  it('write their CSS properties during a gesture only if some CSS reads them', async () => {
    const list = await createList({ ...grouped, ...sectionsOf(100) });
    async function writesDuringDrag() {
      const x = rectOf(list).right - 5;
      await list.scrollToIndex(2);
      await list.layoutComplete;
      let writes = 0;
      const observer = new MutationObserver(() => writes++);
      observer.observe(headerOf(list, 0), { attributeFilter: ['style'] });
      await mouse.move({ x: x - 1, y: 22 });
      await mouse.drag({ x, y: 22 }, { x, y: 40 });
      await until(() => list.position.index > 5);
      observer.disconnect();
      await mouse.up();
      await until(
        () => parseFloat(headerOf(list, 0).style.getPropertyValue('--sticky-offset')) > 300,
      );
      return writes;
    }
    expect(await writesDuringDrag()).to.equal(0);
    insert('<style>.header { opacity: calc(1 - var(--sticky-position)) }</style>');
    expect(await writesDuringDrag()).to.be.above(0);
  });

  it('group neighbours by field or function', async () => {
    const items = [...'aabbba'].map((letter) => ({ name: { letter } }));
    for (const groupBy of ['name.letter', ({ name }) => name.letter]) {
      const list = await createList({ items, groupBy, ...evenRows(20), ...headers(20) });
      const order = [...list.querySelectorAll('[data-index], [data-header-index]')].map(
        ({ dataset }) => dataset.index ?? `h${dataset.headerIndex}`,
      );
      expect(order.join(' ')).to.equal('h0 0 1 h2 2 3 4 h5 5');
    }
  });

  it('stand above their section in a reversed list', async () => {
    const list = await createList({ ...grouped, reverse: true });
    await list.scrollToIndex(505);
    expect(
      [headerTop(list, 500), startOf(list, 505), startOf(list, 504)].map(Math.round),
    ).to.deep.equal([0, 30, 80]);
  });

  it("take a section's options from the item that its row returns, or a subclass", async () => {
    const renderItem = (index) =>
      [
        html`<sticky-list-item overlay>${box(100, index)}</sticky-list-item>`,
        html`<lane-item>${box(100, index)}</lane-item>`,
        box(100, index),
      ][index];
    const list = await createList({ count: 3, renderItem, ...narrow });
    expect([0, 1, 2].map((index) => startOf(list, index))).to.deep.equal([0, 100, 230]);
    expect(rectOf(rowOf(list, 1)).left).to.equal(100);
  });

  it("pass the list's options to items with headers of their own", async () => {
    const renderItem = (index) =>
      html`<sticky-list-item .overlay=${index === 500 ? false : undefined}>
        <div slot="header" style="height: 30px"></div>
        ${box(200, index)}</sticky-list-item
      >`;
    const list = await createList({ count: 1000, overlay: true, renderItem });
    const states = record(list, 'sticky-change');
    await list.scrollToIndex(500, { offset: 50 });
    expect([endOf(list, 500), endOf(list, 501)].map(Math.round)).to.deep.equal([180, 380]);
    expect(spanOf(list, rowOf(list, 500).querySelector('[slot]')).start).to.be.closeTo(0, 0.5);
    expect(states.findLast(({ sticky }) => sticky)).to.include({ index: 500, contentSize: 230 });
  });

  it('work in an item on the page, below the inset', async () => {
    const main = await mount(`<main style="--scroll-inset-start: 40px; height: 3000px">
      <sticky-list-item><h2 slot="header" style="margin: 0; height: 50px">Title</h2><div style="height: 900px"></div></sticky-list-item>
    </main>`);
    const item = main.firstElementChild;
    await wheel({ x: 100, y: 200 }, 240);
    await until(() => item.matches(':state(sticky)'));
    await steady(() => scrollY);
    expect(rectOf(item.querySelector('h2')).top).to.be.closeTo(40, 0.5);
    expect(item.state.offset).to.be.closeTo(scrollY + 40, 0.5);
    expect(item.scroller === document.scrollingElement).to.equal(true);
  });
});

describe('folding', () => {
  it('keeps a stuck header where it was clicked, in a section of a million rows', async () => {
    const list = await createList({
      count: 9e6,
      foldable: true,
      ...unevenRows,
      ...headers(30),
      ...sectionsOf(1e6),
    });
    const toggles = record(list, 'section-toggle');
    await list.scrollToIndex(2_500_000);
    const click = () =>
      expectStill(
        list,
        () => headerTop(list, 2e6),
        () => mouse.click(headerOf(list, 2e6)),
      );
    await click();
    expect([Math.round(headerTop(list, 3e6)), rowOf(list, 2e6)]).to.deep.equal([30, null]);
    expect(headerOf(list, 2e6).getAttribute('aria-expanded')).to.equal('false');
    await click();
    expect(startOf(list, 2e6)).to.be.closeTo(30, 1);
    expect(toggles).to.deep.equal([
      { index: 2e6, folded: true },
      { index: 2e6, folded: false },
    ]);
  });

  it('works by keyboard, and keeps the focus and the rows above', async () => {
    const list = await createList({
      count: 1000,
      foldable: true,
      ...evenRows(50),
      ...headers(30),
      ...sectionsOf(10),
    });
    await list.scrollToIndex(507);
    headerOf(list, 510).focus();
    await expectStill(
      list,
      () => startOf(list, 507),
      () => press('Enter'),
    );
    expect(headerTop(list, 520) - headerTop(list, 510)).to.equal(30);
    await expectStill(
      list,
      () => headerTop(list, 510),
      () => press(' '),
    );
    expect(document.activeElement === headerOf(list, 510)).to.equal(true);
    expectCovered(list, 30);
  });

  it('remembers folds by key as data changes, and can fold everything', async () => {
    const groupBy = ({ id }) => Math.floor(id / 10);
    const list = await createList({
      items: records(50, 100),
      groupBy,
      ...recordRows,
      ...headers(30),
    });
    expect(list.toggleSection(13)).to.equal(true);
    list.items = [...records(10, 90), ...list.items];
    await list.scrollToIndex(20);
    expect([rowOf(list, 20), headerOf(list, 20).matches(':state(folded)')]).to.deep.equal([
      null,
      true,
    ]);
    for (let index = 0; index < 60; index += 10) list.toggleSection(index, true);
    await list.layoutComplete;
    expect([mountedRows(list).length, headerTop(list, 50), list.scrollHeight]).to.deep.equal([
      0, 150, 400,
    ]);
  });

  it('leaves other controls in a header alone, and uses its own button', async () => {
    const renderHeader = () => html`<h2><button>Fold</button> <input /></h2>`;
    const list = await createList({
      count: 100,
      foldable: true,
      renderHeader,
      ...evenRows(),
      ...sectionsOf(10),
    });
    const header = headerOf(list, 0);
    await mouse.click(header.querySelector('input'));
    await press(' ');
    expect([header.role, header.querySelector('button').ariaExpanded]).to.deep.equal([
      null,
      'true',
    ]);
    await mouse.click(header.querySelector('button'));
    expect(header.querySelector('button').ariaExpanded).to.equal('false');
  });
});

describe('dividers and slots', () => {
  for (const reverse of [false, true]) {
    it(`puts dividers between rows only${reverse ? ', reversed' : ''}`, async () => {
      const list = await createList({
        count: 3,
        reverse,
        ...evenRows(50),
        renderDivider: (index) => box(4, `d${index}`),
      });
      expect(list.textContent).to.equal(reverse ? 'Row 2d1Row 1d0Row 0' : 'Row 0d0Row 1d1Row 2');
      list.count = 4;
      await list.layoutComplete;
      expect(Math.abs(startOf(list, 3) - startOf(list, 0))).to.equal(162);
    });
  }

  it('scrolls before and after with the rows, and shows empty only without any', async () => {
    const list = await createList(
      { items: [], ...evenRows(50) },
      `<sticky-infinite-list style="height: 400px">${['before', 'after', 'empty'].map((slot) => `<div slot="${slot}" style="height: 70px"></div>`).join('')}</sticky-infinite-list>`,
    );
    const [before, after, empty] = list.children;
    expect([before, empty, after].map((part) => rectOf(part).top)).to.deep.equal([0, 70, 140]);
    list.items = records(100);
    await list.layoutComplete;
    expect([empty.checkVisibility(), startOf(list, 0)]).to.deep.equal([false, 70]);
    list.scrollTop = 1e6;
    await list.layoutComplete;
    expect([endOf(list, 99), rectOf(after).bottom]).to.deep.equal([330, 400]);
  });
});
