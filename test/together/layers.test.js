import { above, opened, sheetOf } from '../bottom-sheet/harness.js';
import { box, drag, page, rows } from '../refresh/harness.js';
import { describeTouch, engine, mouse, touch, wheel } from '../support/input.js';
import { expect, frames, record, rectOf, steady } from '../support/page.js';

const FIXED = 'position: fixed; inset: 0; z-index: 9';
const contained = (content) =>
  `<div style="height: 300px; overflow: auto; overscroll-behavior: contain">${content}</div>`;
const STOPS = {
  'a fixed overlay': `<div role="dialog" style="${FIXED}"></div>`,
  'a scroller in a fixed overlay': `<div role="dialog" style="${FIXED}">${box(rows(20))}</div>`,
  'a contained scroller': contained(rows(20)),
  'a contained scroller whose content fits': contained(rows(1)),
};
const AT = { x: 200, y: 150 };

describeTouch('a pull', () => {
  for (const [name, stop] of Object.entries(STOPS)) {
    it(`in ${name} neither refreshes the page, nor stretches its bar, nor bounces it`, async () => {
      const { $, top } =
        await page(`<scroll-configuration root physics="bouncing"><appbar-connection>
        <app-bar bouncing max-extent="60"></app-bar>
        <refresh-indicator>${stop}<div id="content" style="height: 900px"></div></refresh-indicator>
      </appbar-connection></scroll-configuration>`);
      const before = top('#content');
      await drag(AT, 200);
      expect([
        $('refresh-indicator').state,
        rectOf($('app-bar')).height,
        top('#content'),
      ]).to.deep.equal(['idle', 60, before]);
    });

    it(`in ${name} does not move a sheet`, async () => {
      const { height } = await opened(sheetOf(stop + rows(20)));
      const before = height();
      await drag(above(before - 100), 120);
      expect(height()).to.equal(before);
    });
  }

  it("in a fixed overlay reaches the page's own takers only within it", async () => {
    const { $, root } = await page(
      `<refresh-indicator>${STOPS['a fixed overlay']}${rows(20)}</refresh-indicator>`,
    );
    const [inside, outside] = [$('[role=dialog]'), root].map((area) =>
      record(area, 'scroll-edge-pull'),
    );
    await drag(AT, 200);
    expect([inside.length, outside.length]).to.deep.equal([1, 0]);
    expect(inside[0].reaches(document.scrollingElement)).to.equal(false);
  });

  const OWN = {
    'its own contained scroller': `<refresh-indicator>${contained(rows(20))}</refresh-indicator>`,
    'a fixed app shell': `<div style="${FIXED}"><refresh-indicator>${box(rows(20))}</refresh-indicator></div>`,
    'a child whose edge effect is turned off': `<scroll-configuration overscroll="none">
      <refresh-indicator>${box(rows(20))}${rows(20)}</refresh-indicator></scroll-configuration>`,
  };
  for (const [name, markup] of Object.entries(OWN)) {
    it(`in ${name} refreshes`, async () => {
      const { $ } = await page(markup);
      await drag(AT, 200);
      expect($('refresh-indicator').state).to.equal('armed');
    });
  }

  it("moves a sheet from the sheet's own contained scroller", async () => {
    const { height } = await opened(
      sheetOf(contained(rows(20)).replace('300px', '100%'), 'snap-points="400px"'),
    );
    await drag(above(250), 120);
    expect(height()).to.be.below(320);
    await touch.up();
  });

  it('bounces a scroller in an overlay, for a configuration outside it', async () => {
    const { top } = await page(
      `<scroll-configuration physics="bouncing">${STOPS['a scroller in a fixed overlay']}</scroll-configuration>`,
    );
    await drag(AT, 200);
    expect(top('.row')).to.be.above(30);
  });
});

describe('chaining="contain" and content that fits', () => {
  async function scrolledBy(markup) {
    const { root, $ } = await page(`${markup}${rows(40)}`);
    await mouse.move({ x: 140, y: 190 });
    await frames(2);
    await wheel(AT, 100);
    const result = [
      await steady(() => scrollY > 0),
      getComputedStyle($('#box')).overscrollBehaviorY,
    ];
    root.remove();
    scrollTo(0, 0);
    return result;
  }
  const configured = (content) =>
    `<scroll-configuration chaining="contain">${content}</scroll-configuration>`;

  it('does as plain CSS does', async () => {
    const plain = await scrolledBy(
      box(rows(1)).replace('overflow', 'overscroll-behavior: contain; overflow'),
    );
    const ours = await scrolledBy(configured(box(rows(1))));
    expect(ours[1]).to.equal('contain');
    // WebKit's plain containment needs overflow, and the wheel of Firefox's driver ignores it.
    if (engine === 'chromium') expect([plain[0], ours[0]]).to.deep.equal([false, false]);
  });

  it('lets the page scroll over a carousel', async () => {
    expect(await scrolledBy(configured(box('<p style="width: 2000px">Wide</p>')))).to.deep.equal([
      true,
      'auto',
    ]);
  });
});
