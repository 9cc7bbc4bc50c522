import { AppbarConnection } from '../../src/appbar/index.ts';
import { ScrollPosition } from '../../src/core/scroll/scroll-position.ts';
import { mouse, press } from '../support/input.js';
import {
  afterTest,
  expect,
  frames,
  record,
  recordWarnings,
  rectOf,
  steady,
  until,
  untilNear,
} from '../support/page.js';
import { bar, connect, cssNumber, open, scrollerOf, TALL } from './harness.js';

describe('<appbar-connection>', () => {
  it('collapses bars first to last and opens them last to first', async () => {
    const view = await open(connect(bar('floating') + bar('floating') + TALL));
    await view.scrollBy(130);
    await view.shows(0, 70, 0);
    await view.scrollBy(370);
    await view.scrollBy(-130);
    await view.shows(30, 100, 300);
    expect(view.connection.positionOf(0).extent).to.equal(30);
    expect(view.connection.positionOf(2)).to.equal(null);
  });

  it('moves one bar a gesture with propagation="stop"', async () => {
    const view = await open(connect(bar() + bar() + TALL, 'propagation="stop"'));
    await view.scrollBy(150);
    await view.shows(0, 100, 50);
    await until(() => ScrollPosition.of(view.scroller).phase === 'idle');
    await frames(2);
    await view.scrollBy(40);
    await view.shows(0, 60, 50);
    await view.scrollBy(-190);
    await view.shows(100, 100, 0);
  });

  it('updates a synchronized bar with its source', async () => {
    const warnings = recordWarnings();
    const view = await open(connect(bar() + bar('behavior="absolute"') + TALL));
    const undo = view.connection.synchronizeWith(0, view.bars[1]);
    await frames(2);
    const changes = record(view.bars[1], 'appbar-change');
    await view.scrollBy(25);
    expect(cssNumber(view.bars[1], '--appbar-source-expanded')).to.equal(0.75);
    expect(changes.length).to.equal(1);
    undo();
    await until(() => Number.isNaN(cssNumber(view.bars[1], '--appbar-source-expanded')));
    view.connection.synchronizeWith(0, 7);
    expect(warnings.join()).to.include('synchronizeWith got 7');
  });

  it('tells others the inset, constant for a plain bar', async () => {
    const view = await open(connect(bar('min-extent="30" align-duration="0"') + TALL));
    const { vertical } = ScrollPosition.of(view.scroller);
    expect(vertical.inset).to.equal(30);
    await view.scrollBy(500);
    expect(vertical.inset).to.equal(30);
    await view.bar.expand();
    await untilNear(() => vertical.inset, 100);
  });

  it('follows a drag of the scrollbar thumb', async () => {
    const view = await open(connect(bar('floating') + TALL));
    await mouse.move({ x: 390, y: 35 });
    await mouse.drag({ x: 395, y: 35 }, { x: 395, y: 235 });
    await until(() => view.edge() <= 0 && view.contentOffset() > 500);
    // Browsers merge quick moves of a thumb, so it has to have arrived before it turns back.
    await mouse.move({ x: 395, y: 236 });
    await steady(() => view.contentOffset());
    await mouse.move({ x: 395, y: 180 });
    await untilNear(view.edge, 100);
  });

  it('starts and stops being the scroller with its height', async () => {
    const changes = record(document, 'scroller-change');
    const view = await open(`<appbar-connection>${bar() + TALL}</appbar-connection>`);
    expect(view.scroller === document.scrollingElement).to.equal(true);
    view.connection.style.maxHeight = '300px';
    await until(() => view.scroller === view.connection);
    await view.scrollBy(150);
    await view.shows(0, 50);
    view.connection.style.maxHeight = '';
    await until(() => view.scroller === document.scrollingElement);
    expect(changes.length).to.equal(2);
  });

  it('waits for bars below the top to get there', async () => {
    const view = await open(
      `<div><div style="height: 200px"></div><appbar-connection>${bar('floating') + TALL}</appbar-connection></div>`,
    );
    await view.scrollBy(150);
    expect([view.edge(), view.bar.position.pixels]).to.deep.equal([150, 0]);
    await view.scrollBy(80);
    expect([view.edge(), view.bar.position.pixels]).to.deep.equal([70, 30]);
  });

  it('finds a body through wrappers, and no text area within the content', async () => {
    const view = await open(
      connect(`${bar()}<div style="display: contents">${scrollerOf()}</div>`),
    );
    expect(view.scroller.className).to.equal('scroller');
    view.connection.lastElementChild.innerHTML = `<textarea></textarea>${TALL}`;
    await until(() => view.scroller === view.connection);
    await view.scrollBy(40);
    await untilNear(view.edge, 60);
  });

  it('takes bars that come and go, and leaves nothing behind', async () => {
    const sheets = document.adoptedStyleSheets.length;
    const view = await open(connect(scrollerOf()));
    const { connection, scroller } = view;
    connection.insertAdjacentHTML('afterbegin', bar());
    await frames(3);
    await view.scrollBy(40);
    const added = connection.firstElementChild;
    expect(rectOf(added).bottom).to.equal(60);
    added.remove();
    await untilNear(() => rectOf(view.$('.content')).top, 0);
    connection.remove();
    expect([
      added.slot,
      scroller.style.cssText,
      scroller.hasAttribute('data-appbar-body'),
    ]).to.deep.equal(['', 'height: 100%; overflow: auto;', false]);
    expect(document.adoptedStyleSheets.length).to.equal(sheets);
  });

  it('follows the scroller that for names', async () => {
    const view = await open(
      `<div style="display: flex; flex-direction: column; height: 400px">
        <appbar-connection for="named" style="flex: none">${bar()}</appbar-connection>
        <div id="named" style="flex: 1; overflow: auto">${TALL}</div>
      </div>`,
    );
    await view.scrollBy(60);
    await view.shows(40, 0);
  });

  it('passes keys from a bar on to a body that scrolls itself', async () => {
    const view = await open(connect(bar('', '<button>Menu</button>') + scrollerOf()));
    view.$('button').focus();
    await press('ArrowDown');
    await view.shows(60, 0);
  });
});

describe('a body that fills the connection', () => {
  const FILLING = {
    box: '<div class="content fill" style="height: 100%"></div>',
    scroller: scrollerOf().replace('scroller', 'fill'),
    'scroller with no height': `<div class="fill" style="overflow: auto">${TALL}</div>`,
    'grid scroller': `<div class="fill" style="height: 100%; overflow: auto; display: grid; grid-auto-rows: 3000px">${TALL}</div>`,
    'flex scroller': `<div class="fill" style="height: 100%; overflow: auto; display: flex; flex-direction: column; gap: 9px"><div class="content" style="flex: 0 0 3000px"></div></div>`,
  };
  for (const [name, body] of Object.entries(FILLING)) {
    it(`gets the room the bars leave now: ${name}`, async () => {
      const view = await open(connect(bar('min-extent="20"') + body));
      expect(rectOf(view.$('.fill')).height).to.equal(300);
      await view.scrollBy(50);
      await view.shows(50, 0);
      expect(rectOf(view.$('.fill')).height).to.equal(350);
    });

    it(`keeps the collapsed room with fixed-scrollable-height: ${name}`, async () => {
      const view = await open(connect(bar('min-extent="20"') + body, 'fixed-scrollable-height'));
      const fill = view.$('.fill');
      const sizes = () => [fill.offsetHeight, view.scroller.scrollHeight];
      const before = sizes();
      await view.scrollBy(50);
      await view.shows(50, 0);
      expect(sizes()).to.deep.equal([380, before[1]]).and.to.deep.equal(before);
    });
  }

  it('takes its default from defaultFixedScrollableHeight', async () => {
    AppbarConnection.defaultFixedScrollableHeight = true;
    afterTest(() => (AppbarConnection.defaultFixedScrollableHeight = false));
    const view = await open(connect(bar() + scrollerOf()));
    expect(view.scroller.offsetHeight).to.equal(400);
  });

  it('keeps a toolbar above a fixed scroller in view, and the end in reach', async () => {
    const body = `<div style="height: 100%; display: flex; flex-direction: column">
      <nav style="flex: 0 0 30px"></nav><div style="flex: 1; overflow: auto">${TALL}</div></div>`;
    const view = await open(connect(bar('floating') + body, 'fixed-scrollable-height'));
    expect(rectOf(view.$('nav')).top).to.equal(100);
    for (const step of [5000, -60, 60]) await view.scrollBy(step);
    expect([rectOf(view.$('nav')).top, rectOf(view.$('.content')).bottom]).to.deep.equal([0, 400]);
  });
});

describe('nested connections', () => {
  const SHAPES = {
    'on one scroller': (attributes) =>
      `<appbar-connection ${attributes}>${bar() + TALL}</appbar-connection>`,
    'with a height': (attributes) =>
      `<appbar-connection ${attributes} style="height: 100%">${bar() + TALL}</appbar-connection>`,
    'over a scroller': (attributes) =>
      `<appbar-connection ${attributes} style="height: 100%">${bar() + scrollerOf()}</appbar-connection>`,
  };
  const ORDERS = {
    directional: [
      [60, 100],
      [0, 40],
    ],
    'self-first': [
      [100, 60],
      [0, 40],
    ],
    'ancestor-first': [
      [60, 100],
      [40, 0],
    ],
  };
  for (const [shape, inner] of Object.entries(SHAPES)) {
    for (const [nested, [collapsing, opening]] of Object.entries(ORDERS)) {
      it(`move in ${nested} order ${shape}`, async () => {
        const view = await open(connect(bar() + inner(`nested="${nested}"`)));
        await view.scrollBy(40);
        await view.shows(...collapsing, 0);
        await view.scrollBy(260);
        await view.shows(0, 0, 100);
        await view.scrollBy(-140);
        await view.shows(...opening, 0);
      });
    }
  }
});

describe('tabs', () => {
  const SHORT = '<div class="content">Short</div>';
  for (const attributes of ['', 'fixed-scrollable-height']) {
    it(`keep their own offsets under shared bars ${attributes}`, async () => {
      const panels =
        scrollerOf() +
        scrollerOf(TALL, 'display: none') +
        scrollerOf(SHORT, 'display: none') +
        TALL.replace('style="', 'style="display: none; ');
      const view = await open(connect(bar('floating min-extent="20"') + panels, attributes));
      const [, ...tabs] = view.connection.children;
      const changes = record(view.bar, 'appbar-change');
      async function show(index, ...expected) {
        changes.length = 0;
        tabs.forEach((tab, i) => (tab.style.display = i === index ? '' : 'none'));
        await view.shows(...expected);
        expect(changes).to.deep.equal([]);
      }
      await view.scrollBy(580);
      await show(1, 20, 0);
      await view.scrollBy(-30);
      await show(0, 50, 500);
      await show(2, 50, 0);
      await show(3, 50, 0);
      await view.scrollBy(230);
      await show(0, 20, 500);
      await show(3, 20, 200);
    });
  }

  it('can be the pages of a sideways scroller', async () => {
    const page = scrollerOf(TALL, 'flex: 0 0 100%');
    const view = await open(
      connect(
        `${bar()}<div id="pager" style="display: flex; height: 100%; overflow: auto hidden; scrollbar-width: none">${page + page}</div>`,
      ),
    );
    const pager = view.$('#pager');
    const tops = () => [...pager.children].map((tab) => rectOf(tab.firstElementChild).top);
    await view.scrollBy(300);
    pager.scrollLeft = 400;
    await until(() => view.scroller === pager.lastElementChild);
    expect(await steady(tops, 4)).to.deep.equal([-200, 0]);
    await view.scrollBy(-40);
    expect([view.edge(), ...tops()]).to.deep.equal([40, -160, 40]);
  });
});
