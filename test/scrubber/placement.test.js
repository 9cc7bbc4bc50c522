import '../../src/appbar/app-bar.define.ts';
import '../../src/appbar/appbar-connection.define.ts';
import '../../src/list/elements/sticky-infinite-grid.define.ts';
import '../../src/list/elements/sticky-infinite-table.define.ts';
import '../../src/scroll-bar/scroll-bar.define.ts';
import { box, rowOf, viewportOf } from '../sticky-list/harness.js';
import { devtools, engine, mouse, pointOf, press, wheel } from '../support/input.js';
import {
  afterTest,
  expect,
  frames,
  insert,
  rectOf,
  steady,
  until,
  untilNear,
} from '../support/page.js';
import { build, create, header, partsOf, people, untilAtTop, wrapped } from './harness.js';

/** So many that the rail takes all the room it has. */
const MANY = {
  items: people(
    5,
    Array.from({ length: 90 }, (_, at) => String(at + 10)),
  ),
};
const inChromium = engine === 'chromium' ? it : it.skip;

async function untilSpans({ rect }, top, bottom) {
  await untilNear(() => rect().top, top + 4);
  await untilNear(() => rect().bottom, bottom - 4);
}

/** The rail is at the list's far side, clear of any scrollbar, with no row under it. */
async function untilBeside({ list, rect }) {
  const edge = () => Math.min(viewportOf(list).right, rectOf(list).right);
  await until(() => rect().right <= edge() + 0.5 && rect().right >= edge() - 8.5);
  await untilNear(() => rectOf(rowOf(list, list.visibleRange.first)).right, rect().left);
}

/** Counts the measurements of an element until the test ends. */
function countReads(element) {
  const reads = { count: 0 };
  element.getBoundingClientRect = () => (
    reads.count++,
    Element.prototype.getBoundingClientRect.call(element)
  );
  return reads;
}
const frameOf = ({ scrubber }) => scrubber.shadowRoot.querySelector('.frame');

async function emulate(media) {
  afterTest(() => devtools('Emulation.setEmulatedMedia', { media: '', features: [] }));
  await devtools('Emulation.setEmulatedMedia', media);
}

describe('the place of <scroll-scrubber>', () => {
  for (const layout of [
    'display: flex; flex-direction: column',
    'display: grid; grid-template-rows: auto 1fr',
  ])
    it(`leaves the list its box in "${layout}"`, async () => {
      const markup = `<div style="${layout}; gap: 10px; height: 400px"><div style="flex: none; height: 40px"></div>${wrapped('flex: 1')}</div>`;
      const parts = await create(markup, MANY);
      const { list } = parts;
      const { top, bottom, width, height } = rectOf(list);
      expect([width, height, list.scroller === list]).to.deep.equal([400, 350, true]);
      await untilSpans(parts, top, bottom);
      await untilBeside(parts);
    });

  it("uses the list's padding before it takes room, and takes none as an overlay", async () => {
    const { list, scrubber, rect } = await create(wrapped('height: 500px; padding-right: 10px'));
    await untilNear(() => rectOf(rowOf(list, 0)).right, rect().left);
    scrubber.overlay = true;
    await untilNear(() => rectOf(rowOf(list, 0)).right, viewportOf(list).right - 10);
  });

  it("shows only beside the part of the list that is in the page's view", async () => {
    const markup = `<main><div style="height: 900px"></div>${wrapped('')}<div style="height: 900px"></div></main>`;
    const parts = await build(markup, MANY);
    const { list, shows } = parts;
    expect(shows()).to.equal(false);
    scrollTo(0, 700);
    await until(shows);
    await untilSpans(parts, rectOf(list).top, viewportOf(list).bottom);
    await untilBeside(parts);
    await list.scrollToIndex(449, { align: 'end', offset: 300 });
    await untilSpans(parts, 0, rectOf(list).bottom);
    scrollBy(0, 500);
    await until(() => !shows());
  });

  for (const [what, style, inner] of [
    ['a scroller', '', ''],
    ['a positioned scroller', 'position: relative', ''],
    ['a scaled scroller', 'transform: scale(0.8)', ''],
    ['a transformed box in a scroller', '', 'translate: 5px'],
  ])
    it(`stays put as the rows move in ${what}`, async () => {
      const markup = `<div style="width: 450px; height: 400px; margin: 30px; overflow: auto; ${style}"><div style="${inner}">${wrapped('')}</div></div>`;
      const parts = await create(markup, MANY);
      const { list, label, value, texts } = parts;
      await list.scrollToIndex(200, { behavior: 'smooth' });
      await untilSpans(parts, viewportOf(list).top, viewportOf(list).bottom);
      await untilBeside(parts);
      const text = texts()[3];
      await mouse.click(label(text));
      await until(() => value() === text && header(list, text));
    });

  it('follows a list that is pushed along, and is cut to a scroller that hides part of it', async () => {
    const markup = `<div style="height: 450px; overflow: auto"><div></div>${wrapped('height: 300px')}<div style="height: 900px"></div></div>`;
    const parts = await create(markup, MANY);
    const outer = parts.scrubber.parentElement;
    parts.list.style.marginLeft = '50px';
    await untilBeside(parts);
    outer.firstChild.style.height = '60px';
    await untilSpans(parts, rectOf(parts.list).top, rectOf(parts.list).bottom);
    outer.scrollTop = 160;
    await untilSpans(parts, rectOf(outer).top, rectOf(parts.list).bottom);
  });

  it('comes and goes with a dialog', async () => {
    const parts = await build(`<dialog>${wrapped('height: 300px')}</dialog>`, MANY);
    const { list, shows, label, value } = parts;
    list.closest('dialog').showModal();
    await until(shows);
    await untilSpans(parts, rectOf(list).top, rectOf(list).bottom);
    await mouse.click(label('99'));
    await until(() => value() === '99');
    list.hidden = true;
    await until(() => !shows());
  });

  for (const [where, size] of Object.entries({ 'the page': '', 'a connection': 'height: 500px' }))
    it(`stays below a bar that collapses in ${where}`, async () => {
      const markup = `<appbar-connection style="${size}"><app-bar min-extent="50" max-extent="150"></app-bar>${wrapped('')}</appbar-connection>`;
      const parts = await create(markup, MANY);
      const { list } = parts;
      const bar = document.querySelector('app-bar');
      await untilSpans(parts, rectOf(bar).bottom, viewportOf(list).bottom);
      await list.scrollToIndex(100);
      await untilNear(() => rectOf(bar).bottom - viewportOf(list).top, 50);
      await untilSpans(parts, rectOf(bar).bottom, viewportOf(list).bottom);
    });

  it('stays below --scroll-inset-start, and holds still while it is dragged', async () => {
    const markup = `<main style="--scroll-inset-start: 60px"><div style="height: 120px"></div>${wrapped('')}</main>`;
    const { list, label, rect } = await create(markup);
    const { top } = rect();
    await mouse.drag(label('A'), label('H'));
    await untilAtTop(list, 'H', 60);
    expect(rect().top).to.equal(top);
    await mouse.up();
    await untilNear(() => rect().top, 64);
  });

  it('keeps clear of a drawn scrollbar', async () => {
    const parts = await create(
      `<scroll-bar style="--scroll-bar-size: 20px">${wrapped()}</scroll-bar>`,
    );
    await untilNear(() => parts.rect().right, rectOf(parts.list).right - 20);
    await untilNear(() => rectOf(rowOf(parts.list, 0)).right, parts.rect().left);
  });

  it('leaves a grid its columns beside it', async () => {
    const { list, rect } = await create(wrapped('height: 500px', '', 'sticky-infinite-grid'), {
      columns: 3,
    });
    await untilNear(() => rectOf(rowOf(list, 2)).right, rect().left);
  });

  for (const [where, size] of Object.entries({ itself: 'height: 400px', 'with the page': '' }))
    it(`keeps clear of the head, the foot and the last column of a table that scrolls ${where}`, async () => {
      const columns =
        '<table-column field="name" width="300"></table-column><table-column field="letter" width="300"></table-column>';
      const markup = wrapped(size, '', 'sticky-infinite-table').replace(
        '></sticky',
        `>${columns}</sticky`,
      );
      const parts = await create(markup, {
        ...MANY,
        renderItem: undefined,
        renderHeader: undefined,
      });
      const { list, rect } = parts;
      await list.scrollToIndex(100);
      const [head, foot] = ['.head', '.bar'].map((name) => list.shadowRoot.querySelector(name));
      await untilSpans(parts, rectOf(head).bottom, viewportOf(list).bottom - foot.offsetHeight);
      (size ? list : foot).scrollLeft = 1000;
      await untilNear(() => rectOf(rowOf(list, 100).lastElementChild).right, rect().left);
      list.innerHTML =
        columns + '<table-column field="letter" width="60" pinned="end"></table-column>';
      await list.layoutComplete;
      (size ? list : foot).scrollLeft = 0;
      await untilNear(() => rectOf(rowOf(list, 100).children[2]).right, rect().left);
    });

  it('is on the left from right to left', async () => {
    const { list, rect, label, part, bubble } = await create(`<div dir="rtl">${wrapped()}</div>`);
    expect(rect().left - viewportOf(list).left).to.be.within(-0.5, 8.5);
    await untilNear(() => rectOf(rowOf(list, 0)).left, rect().right);
    await mouse.drag(label('A'), label('G'));
    await until(() => bubble() === 'G');
    expect(rectOf(part('bubble')).left).to.be.above(rect().right);
  });

  for (const [dir, sign] of Object.entries({ ltr: 1, rtl: -1 }))
    it(`lies below a horizontal list, ${dir}`, async () => {
      const { list, scrubber, rect, labels, label, value, slider, part, bubble } = await create(
        `<div dir="${dir}">${wrapped('width: 700px; height: 150px')}</div>`,
        {
          axis: 'horizontal',
          renderItem: ({ name }) => box(60, name, 'row', 'width'),
          renderHeader: ({ letter }) => box(30, letter, 'header', 'width'),
        },
      );
      expect(viewportOf(list).bottom - rect().bottom).to.be.within(-0.5, 8.5);
      await untilNear(() => rectOf(rowOf(list, 0)).bottom, rect().top);
      expect(Math.sign(rectOf(labels()[1]).x - rectOf(labels()[0]).x)).to.equal(sign);
      await mouse.drag(label('A'), label('K'));
      await until(() => list.position.index === 200 && bubble() === 'K');
      expect(pointOf(part('bubble')).x).to.be.closeTo(pointOf(label('K')).x, 8);
      expect(rectOf(part('bubble')).bottom).to.be.within(rect().top - 10, rect().top);
      await mouse.up();
      await press(sign > 0 ? 'ArrowRight' : 'ArrowLeft');
      await until(() => value() === 'L');

      scrubber.kind = 'thumb';
      await until(() => part('thumb'));
      await list.layoutComplete;
      const { x, y } = pointOf(slider());
      await mouse.drag({ x, y }, { x: x + 200 * sign, y });
      await untilNear(() => pointOf(slider()).x, x + 200 * sign, 3);
      expect(list.position.index).to.be.above(300);
    });

  it('is hidden, and takes no room, while nothing scrolls', async () => {
    const { list, shows } = await create();
    list.items = people(2, ['A', 'B']);
    await until(() => !shows());
    await untilNear(() => rectOf(rowOf(list, 0)).width, 400);
  });

  inChromium('is not printed', async () => {
    const { list, shows } = await create(wrapped(''));
    await emulate({ media: 'print' });
    await until(() => !shows());
    expect(rectOf(rowOf(list, 0)).width).to.equal(400);
  });

  inChromium(
    "takes the page's colours, or the forced ones, and honours reduced motion",
    async () => {
      const { part } = await create(
        `<div style="--scroll-color: rgb(1, 2, 3); --scroll-background: rgb(4, 5, 6)">${wrapped()}</div>`,
      );
      const colours = () =>
        ['color', 'backgroundColor'].map((name) => getComputedStyle(part('current'))[name]);
      expect(colours()).to.deep.equal(['rgb(4, 5, 6)', 'rgb(1, 2, 3)']);
      const features = [
        { name: 'forced-colors', value: 'active' },
        { name: 'prefers-reduced-motion', value: 'reduce' },
      ];
      await emulate({ features });
      await until(() => colours().join() === 'rgb(255, 255, 255),rgb(0, 0, 0)');
      expect(getComputedStyle(part('bubble')).transitionDuration).to.equal('0s');
    },
  );
});

describe('the life of <scroll-scrubber>', () => {
  for (const [where, size] of Object.entries({ itself: 'height: 500px', 'with the page': '' }))
    it(`measures nothing at rest, nor in each frame of a list that scrolls ${where}`, async () => {
      const parts = await create(wrapped(size));
      const reads = countReads(frameOf(parts));
      await steady(() => reads.count);
      reads.count = 0;
      await frames(5);
      expect(reads.count).to.equal(0);
      await wheel(pointOf(parts.list), 40);
      for (let frame = 0; frame < 40; frame++) {
        parts.list.scroller.scrollTop += 10;
        await frames(1);
      }
      expect(reads.count).to.be.below(30);
    });

  it('survives a move, and another list in place of the first', async () => {
    const { list, scrubber, label, texts } = await create();
    insert('<div style="margin-left: 100px"></div>').append(scrubber);
    await until(partsOf(list).shows);
    await untilBeside(partsOf(list));
    await mouse.click(label('E'));
    await untilAtTop(list, 'E');

    const { groupBy, renderItem, renderHeader } = list;
    const other = Object.assign(list.cloneNode(), { groupBy, renderItem, renderHeader });
    other.items = people(20, ['X', 'Y']);
    list.replaceWith(other);
    await until(() => texts().join('') === 'XY');
    await mouse.click(label('Y'));
    await untilAtTop(other, 'Y');
  });

  for (const moved of ['scrubber', 'list'])
    it(`keeps the rows' width and a grid's last lines while the ${moved} is away`, async () => {
      const markup = wrapped('height: 300px', '', 'sticky-infinite-grid');
      const parts = await create(markup, { minItemSize: 130 }, { labelOf: 'name' });
      const { list, shows } = parts;
      await list.scrollToIndex(519);
      const last = () => rectOf(rowOf(list, 519)).toJSON();
      const before = await steady(last).then(last);
      const widths = new Set();
      list.addEventListener('range-change', () => widths.add(last().width));

      const { parentNode } = parts[moved];
      parts[moved].remove();
      await frames(2);
      parentNode.append(parts[moved]);
      await until(() => (widths.add(last().width), shows()));
      await list.layoutComplete;
      expect([...widths]).to.deep.equal([before.width]);
      expect(last()).to.deep.equal(before);
    });

  it('leaves nothing on a list that comes back without it', async () => {
    const { list, scrubber } = await create();
    const { parentNode } = scrubber;
    scrubber.remove();
    await frames(2);
    parentNode.append(list);
    await frames(1);
    await list.layoutComplete;
    expect(rectOf(rowOf(list, 0)).width).to.equal(list.clientWidth);
  });

  it('leaves nothing on a list that is taken out of it', async () => {
    const parts = await create();
    const { list, scrubber, slider } = parts;
    const reads = countReads(frameOf(parts));
    scrubber.replaceWith(list);
    await list.scrollToIndex(100);
    expect(rectOf(rowOf(list, 100)).width).to.equal(list.clientWidth);
    expect([slider(), reads.count]).to.deep.equal([null, 0]);
  });
});
