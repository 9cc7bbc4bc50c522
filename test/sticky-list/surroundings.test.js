import { html } from 'lit';
import { ScrollPosition } from '../../src/core/scroll/scroll-position.ts';
import { devtools, engine } from '../support/input.js';
import {
  afterTest,
  expect,
  frames,
  insert,
  openPage,
  painted,
  recordWarnings,
  rectOf,
  until,
} from '../support/page.js';
import {
  box,
  createList,
  endOf,
  evenRows,
  expectCovered,
  expectStill,
  headerOf,
  headers,
  listIn,
  mountedRows,
  NESTED,
  OWN,
  recordRows,
  records,
  rowOf,
  sectionsOf,
  sizeOf,
  spanOf,
  startOf,
  topOfItem,
  unevenRows,
  unevenSize,
} from './harness.js';

const LIST = '<sticky-infinite-list></sticky-infinite-list>';
const grouped = { count: 1e6, ...unevenRows, ...headers(30), ...sectionsOf(100) };

/** The checks that every surrounding must pass. `scale` is screen px for each of the list's. */
async function expectWorking(list, scale = 1) {
  await list.layoutComplete;
  expectCovered(list, 30 * scale);
  await list.scrollToIndex(500_050);
  expect(startOf(list, 500_050)).to.be.closeTo(30 * scale, 1);
  expect(spanOf(list, headerOf(list, 500_000)).start).to.be.closeTo(0, 1);
  for (let step = 0; step < 12; step++) {
    list.scroller.scrollBy({ top: -150, behavior: 'instant' });
    await painted();
    expectCovered(list, 30 * scale);
  }
  await list.scrollToIndex(999_999, { align: 'end' });
  expect(endOf(list, 999_999)).to.be.closeTo(sizeOf(list), 1.5);
  expect(mountedRows(list).length).to.be.below(100);
}

describe('a list in its surroundings', () => {
  for (const left of [0, 10])
    it(`stays ${left} px from its end as content before its rows shrinks`, async () => {
      const markup = `<sticky-infinite-list style="height: 400px"><div slot="before" style="height: 60px"></div></sticky-infinite-list>`;
      const list = await createList({ count: 100, ...evenRows() }, markup);
      await list.scrollToIndex(99, { align: 'end', offset: -left });
      await list.layoutComplete;
      list.querySelector('[slot=before]').style.height = '20px';
      await list.layoutComplete;
      expect(endOf(list, 99)).to.be.closeTo(400 + left, 0.5);
    });

  it('keeps its first row at the edge as content that has just scrolled out changes size', async () => {
    const markup = `<sticky-infinite-list style="height: 400px"><div slot="before" style="height: 60px"></div></sticky-infinite-list>`;
    const list = await createList({ count: 100, ...evenRows() }, markup);
    list.scrollTop = 60;
    await list.layoutComplete;
    for (const height of ['90px', '20px']) {
      list.querySelector('[slot=before]').style.height = height;
      await list.layoutComplete;
      expect(startOf(list, 0)).to.equal(0);
    }
  });

  it('fills its viewport in the first frame after being shown', async () => {
    const list = await createList(grouped, `<div hidden>${OWN}</div>`);
    expect(mountedRows(list)).to.have.length(0);
    list.parentElement.hidden = false;
    await painted();
    expectCovered(list, 30);
    await expectWorking(list);
  });

  it('fills its viewport when a details element around it opens', async () => {
    const list = await createList(grouped, `<details><summary>Rows</summary>${OWN}</details>`);
    list.parentElement.open = true;
    await painted();
    expectCovered(list, 30);
    await expectWorking(list);
  });

  it('shrinks to few rows under max-height, and scrolls many', async () => {
    const list = await createList(
      { count: 3, ...evenRows(50) },
      '<sticky-infinite-list style="max-height: 400px"></sticky-infinite-list>',
    );
    expect([rectOf(list).height, list.scroller === list]).to.deep.equal([150, true]);
    await expectWorking(Object.assign(list, grouped));
    expect(rectOf(list).height).to.equal(400);
    Object.assign(list, { count: 2, renderHeader: undefined, ...evenRows(50) });
    await list.layoutComplete;
    expect(rectOf(list).height).to.equal(100);
  });

  it('takes over the scrolling when it gets a height, and gives it back', async () => {
    const list = await createList(grouped, NESTED);
    await list.scrollToIndex(4050);
    for (const [height, scroller] of [
      ['300px', list],
      ['', list.parentElement],
    ]) {
      list.style.height = height;
      await frames(1);
      await list.layoutComplete;
      expect(list.scroller === scroller).to.equal(true);
      expect(list.position.index).to.equal(4050);
      expect(mountedRows(list).length).to.be.below(100);
    }
  });

  it('works in the scroller that `for` names', async () => {
    const list = await createList(
      grouped,
      `<div id="outer" style="height: 400px; overflow: auto"><sticky-infinite-list for="outer"></sticky-infinite-list></div>`,
    );
    expect(list.scroller.id).to.equal('outer');
    await expectWorking(list);
  });

  it('passes over a nearer scroller for the one that `for` names, as does an item', async () => {
    const list = await createList(
      grouped,
      `<div id="outer" style="height: 400px; overflow: auto"><div style="max-height: 2000000px; overflow: auto">
        <sticky-infinite-list for="outer"></sticky-infinite-list>
        <sticky-list-item for="outer"><b slot="header">Header</b>Text</sticky-list-item></div></div>`,
    );
    const item = list.nextElementSibling;
    expect([list.scroller.id, item.scroller.id]).to.deep.equal(['outer', 'outer']);
    await expectWorking(list);
    list.for = item.for = undefined;
    await frames(2);
    expect([list, item].map(({ scroller }) => scroller === list.parentElement)).to.deep.equal([
      true,
      true,
    ]);
  });

  it('follows a scroll that comes with a restyling of its scroller', async () => {
    const list = await createList({ count: 1000, ...evenRows(50) });
    await list.scrollToIndex(500);
    await list.layoutComplete;
    list.scrollTop = 0;
    list.dir = 'rtl';
    rectOf(list);
    await until(() => list.visibleRange.first === 0);
    expectCovered(list);
  });

  it('follows an inset that changes and changes back within a frame', async () => {
    const list = await createList(grouped);
    await list.scrollToIndex(550);
    await list.layoutComplete;
    list.style.setProperty('--scroll-inset-start', '40px');
    // A resize makes the list look at its surroundings at once.
    dispatchEvent(new Event('resize'));
    list.refresh();
    list.style.removeProperty('--scroll-inset-start');
    await frames(2);
    await list.layoutComplete;
    expect(spanOf(list, headerOf(list, 500)).start).to.be.closeTo(0, 1);
  });

  it('follows an inset that changes while it is hidden for an instant', async () => {
    const list = await createList(grouped);
    list.style.setProperty('--scroll-inset-start', '40px');
    await list.scrollToIndex(550);
    await list.layoutComplete;
    // In one frame: a pass that finds it hidden, and one that finds it shown, before any resize.
    await new Promise(requestAnimationFrame);
    list.hidden = true;
    list.refresh();
    list.hidden = false;
    list.style.removeProperty('--scroll-inset-start');
    list.refresh();
    await list.layoutComplete;
    expect(spanOf(list, headerOf(list, 500)).start).to.be.closeTo(0, 1);
  });

  it('keeps the row being read still when one row grows by what another shrinks', async () => {
    const list = await createList({ count: 1000, ...evenRows(50) });
    await list.scrollToIndex(500);
    await list.layoutComplete;
    await until(() => ScrollPosition.of(list).atRest);
    await expectStill(
      list,
      () => startOf(list, 500),
      () => {
        rowOf(list, 498).firstChild.style.height = '20px';
        rowOf(list, 502).firstChild.style.height = '80px';
      },
    );
  });

  for (const [name, markup, scale] of [
    [
      'a flex column',
      `<div style="display: flex; flex-direction: column; height: 400px"><p>Title</p>${LIST}</div>`,
    ],
    [
      'a grid',
      `<div style="display: grid; grid-template-rows: auto 1fr; height: 400px"><p>Title</p>${LIST}</div>`,
    ],
    ['a transform', `<div style="transform: scale(0.6); transform-origin: 0 0">${OWN}</div>`, 0.6],
    [
      'a transform around its scroller',
      `<div style="transform: scale(1.3); transform-origin: 0 0">${NESTED}</div>`,
      1.3,
    ],
    ['CSS zoom', `<div style="zoom: 1.25">${OWN}</div>`, 1.25],
    [
      'an overflow of its own but no height',
      `<div style="height: 400px; overflow: auto"><sticky-infinite-list style="overflow: auto"></sticky-infinite-list></div>`,
    ],
    ['a table cell', `<table><tr><td>${OWN}</td></tr></table>`],
    ['smooth scrolling', OWN.replace('height', 'scroll-behavior: smooth; height')],
    [
      'a border and padding',
      OWN.replace('height', 'border: 9px solid; padding: 0 12px; box-sizing: border-box; height'),
    ],
    [
      'careless page CSS',
      `<style>* { box-sizing: border-box; margin: 0; overflow-anchor: auto } sticky-infinite-list div:not(.row, .header, [data-index]) { float: left; margin: 9px; padding: 7px; display: inline }
        slot, .window, .runway, .item, .body { display: none !important } sticky-infinite-list { display: block; line-height: 0 }</style>${OWN}`,
    ],
  ]) {
    it(`works under ${name}`, async () => {
      const list = await createList(grouped, markup);
      // WebKit reports rectangles under `zoom` in the zoomed element's own px.
      await expectWorking(list, name === 'CSS zoom' ? rectOf(list).height / 400 : scale);
    });
  }

  it('allows for margins on and within rows', async () => {
    const renderItem = (index) => html`<p style="height: 20px; margin: 10px 0">${index}</p>`;
    const list = await createList(
      { count: 1000, renderItem },
      `<style>[data-index] { margin: 8px 0 }</style>${OWN}`,
    );
    await list.scrollToIndex(500);
    expect([startOf(list, 500), startOf(list, 501)].map(Math.round)).to.deep.equal([0, 48]);
    await expectStill(
      list,
      () => startOf(list, 500),
      () => (list.count = 2000),
    );
  });

  for (const ratio of engine === 'chromium' ? [1, 1.25, 2.625] : [1]) {
    it(`does not drift with fractional sizes at a pixel ratio of ${ratio}`, async () => {
      if (ratio !== 1) {
        await devtools('Emulation.setDeviceMetricsOverride', {
          width: 800,
          height: 600,
          deviceScaleFactor: ratio,
          mobile: false,
        });
        afterTest(() =>
          devtools('Emulation.setDeviceMetricsOverride', {
            width: 800,
            height: 600,
            deviceScaleFactor: 1,
            mobile: false,
          }),
        );
      }
      const items = records(50_000).map(({ id }) => ({ id, size: unevenSize(id) + 0.37 }));
      const list = await createList(
        { items, ...recordRows },
        OWN.replace('height: 400px', 'height: 399.6px'),
      );
      await list.scrollToIndex(40_000);
      await expectStill(
        list,
        () => topOfItem(list, 40_000),
        async () => {
          for (let round = 0; round < 40; round++) {
            list.items = [{ id: -1 - round, size: 33.3 }, ...list.items];
            await painted();
          }
        },
      );
    });
  }

  it('works in shadow DOM, slotted into a scroller there', async () => {
    const host = insert('<div></div>');
    host.attachShadow({ mode: 'open' }).innerHTML =
      '<div style="height: 400px; overflow: auto"><slot></slot></div>';
    const list = await createList(grouped, LIST, host);
    expect(list.scroller === host.shadowRoot.firstChild).to.equal(true);
    await expectWorking(list);
    await expectWorking(await createList(grouped, OWN, host.shadowRoot));
  });

  it('works in a dialog that scales in', async () => {
    const list = await createList(grouped, `<dialog>${OWN}</dialog>`);
    list.parentElement.showModal();
    await list.parentElement.animate({ scale: [0.3, 1] }, 200).finished;
    expect(startOf(list, 0)).to.be.closeTo(30, 0.5);
    await expectWorking(list);
  });

  it('works after moving to another document', async () => {
    const list = await createList(grouped);
    await list.scrollToIndex(7050);
    const other = await openPage('/test/sticky-list/pages/blank.html');
    other.body.append(list);
    await list.layoutComplete;
    expect(startOf(list, 7050)).to.be.closeTo(30, 1);
    list.style.height = '';
    await frames(2);
    expect(list.scroller === other.scrollingElement).to.equal(true);
    await expectWorking(list);
  });

  it('shares a scroller with another list', async () => {
    const first = listIn(`<div style="height: 400px; overflow: auto">${LIST}${LIST}</div>`);
    const second = first.nextElementSibling;
    Object.assign(first, { count: 5000, ...unevenRows });
    await Object.assign(second, grouped).scrollToIndex(0);
    await expectWorking(second);
    await expectStill(
      second,
      () => endOf(second, 999_999),
      () => (first.count = 9000),
    );
    await first.scrollToIndex(8999);
    await second.layoutComplete;
    expect(spanOf(second, headerOf(second, 0)).start).to.be.closeTo(endOf(first, 8999), 1);
  });

  it("causes no loop error in the page's own resize observers", async () => {
    const list = await createList({ count: 5, ...evenRows(50) }, `<div>${LIST}</div>`);
    let calls = 0;
    const observer = new ResizeObserver(() => calls++);
    for (const element of [list, list.parentElement, document.body]) observer.observe(element);
    afterTest(() => observer.disconnect());
    for (const height of [200, 10, 90]) {
      mountedRows(list)[2].firstChild.style.height = `${height}px`;
      await list.layoutComplete;
      expect(rectOf(list).height).to.equal(200 + height);
    }
    expect(calls).to.be.above(3);
  });
});

describe('degenerate sizes', () => {
  it('stops mounting rows that have no size, says why, and recovers', async () => {
    const warnings = recordWarnings();
    const list = await createList({ count: 1e9, renderItem: () => null });
    expect(mountedRows(list).length).to.be.at.most(400);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('Give rows a size');
    await expectWorking(Object.assign(list, grouped));
  });

  it('passes over runs of hidden rows', async () => {
    const list = await createList({
      count: 1e5,
      renderItem: (index) => (index % 20 ? null : box(50, index)),
    });
    await list.scrollToIndex(50_000);
    expect([startOf(list, 50_000), startOf(list, 50_140)].map(Math.round)).to.deep.equal([0, 350]);
  });

  it('covers the viewport with rows of 1 px', async () => {
    const list = await createList({ count: 1e9, ...evenRows(1) });
    await list.scrollToIndex(5e8);
    expect(endOf(list, 5e8 + 399)).to.be.closeTo(400, 1);
    expect(mountedRows(list).length).to.be.below(1000);
  });

  it('scrolls within a row far larger than the runway', async () => {
    const list = await createList({
      count: 100,
      renderItem: (index) => box(index === 50 ? 3e6 : 50, index),
    });
    await list.scrollToIndex(50, { align: 'end' });
    expect(endOf(list, 50)).to.be.closeTo(400, 1);
    await list.scrollToIndex(0);
    expect(startOf(list, 0)).to.equal(0);
  });

  it('mounts next to nothing with no height, and a bounded number with a huge one', async () => {
    recordWarnings();
    const list = await createList(
      { count: 1e9, ...evenRows(50) },
      OWN.replace('height: 400px', 'height: 0'),
    );
    expect(mountedRows(list).length).to.be.below(5);
    list.style.height = '900000px';
    await frames(1);
    await list.layoutComplete;
    expect(mountedRows(list).length).to.be.at.most(3000);
  });

  it('comes to rest with rows that are as tall as the list', async () => {
    const list = await createList(
      { count: 100, renderItem: () => html`<div style="height: 100vh"></div>` },
      `<div>${LIST}</div>`,
    );
    await list.scrollToIndex(50);
    expect(list.visibleRange).to.deep.equal({ first: 50, last: 50 });
  });
});
