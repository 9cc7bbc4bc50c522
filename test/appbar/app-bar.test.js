import { ScrollPosition } from '../../src/core/scroll/scroll-position.ts';
import { devtools, engine, mouse, press, wheel } from '../support/input.js';
import {
  afterTest,
  expect,
  frames,
  mount,
  record,
  recordErrors,
  recordWarnings,
  rectOf,
  steady,
  until,
  untilNear,
} from '../support/page.js';
import { bar, connect, cssNumber, IN_CONTENT, open, snapping, TALL } from './harness.js';

const over = (bars, content = TALL) => open(connect(bars + content));
const rests = (view) => until(() => ScrollPosition.of(view.scroller).phase === 'idle');

describe('<app-bar>', () => {
  it('publishes its position as a property, an event and CSS', async () => {
    const view = await over(bar('min-extent="20px"'));
    const changes = record(document, 'appbar-change');
    await view.scrollBy(20);
    const position = {
      expandedPercent: 0.75,
      shrinkedPercent: 0.25,
      pixels: 20,
      extent: 80,
      stretch: 0,
    };
    expect(view.bar.position).to.deep.equal(position);
    expect(changes).to.deep.equal([position]);
    const names = ['expanded', 'shrinked', 'extent', 'stretch', 'pixels'];
    expect(names.map((name) => cssNumber(view.bar, `--appbar-${name}`))).to.deep.equal([
      0.75, 0.25, 80, 0, 20,
    ]);
    expect(view.bar.matches(':state(collapsed)')).to.equal(false);
    await view.scrollBy(100);
    await view.scrollBy(100);
    expect(view.bar.matches(':state(collapsed)')).to.equal(true);
    expect(changes.length).to.equal(2);
  });

  it('collapses plainly before any script has run, at a constant scroll height', async () => {
    const view = await over(bar('min-extent="30"') + bar('min-extent="10"'));
    const { scrollHeight } = view.scroller;
    for (const [offset, heights] of [
      [50, [50, 100]],
      [900, [30, 10]],
      [100, [30, 70]],
    ]) {
      view.scroller.scrollTop = offset;
      expect(view.heights()).to.deep.equal(heights);
      await frames(2);
      expect(view.scroller.scrollHeight).to.equal(scrollHeight);
    }
  });

  it('sizes its content to the bar with max-extent', async () => {
    const view = await over(
      '<app-bar max-extent="200" alignment="top" align-animation="off" style="padding: 10px"><div id="fill" style="height: 100%"></div></app-bar>',
    );
    await view.scrollBy(80);
    const { top, bottom } = rectOf(view.$('#fill'));
    expect([top, bottom]).to.deep.equal([10, 110]);
  });

  for (const [alignment, top] of [
    ['top', 0],
    ['center', -20],
    ['bottom', -40],
  ]) {
    it(`shifts its content for alignment="${alignment}"`, async () => {
      const view = await over(bar(`alignment="${alignment}"`));
      await view.scrollBy(40);
      expect(rectOf(view.bar.firstElementChild).top).to.equal(top);
      expect(view.bar.contains(document.elementFromPoint(50, 70))).to.equal(false);
    });
  }

  it('ignores scrolling when absolute, but not shrink()', async () => {
    const view = await over(bar('behavior="absolute" min-extent="40" align-duration="0"'));
    await view.scrollBy(300);
    await view.shows(100, 300);
    await view.scrollBy(-300);
    await view.bar.shrink();
    await view.shows(40, 0);
    await view.scrollBy(300);
    await view.shows(40, 300);
  });

  it('takes settings at any time', async () => {
    const view = await over(bar());
    await view.scrollBy(500);
    view.bar.floating = true;
    view.bar.minExtent = 30;
    await view.shows(30, 400);
    await view.scrollBy(-20);
    await view.shows(50, 400);
  });

  it('warns of settings that cannot work', async () => {
    const warnings = recordWarnings();
    const view = await over(bar('floating drag-only-expanding align-curve="wobbly"'));
    await mount('<div><app-bar min-extent="90" max-extent="50"></app-bar></div>');
    expect(warnings.join('\n')).to.match(
      /align-curve cannot be "wobbly"[^]*drag-only-expanding[^]*more than max-extent[^]*direct child/,
    );
    await view.scrollBy(500);
    await wheel(IN_CONTENT, -200);
    await untilNear(view.edge, 100);
  });

  it('opens for Tab, but not for a click on what is in view', async () => {
    const view = await over(
      bar('min-extent="90"', '<button style="margin-top: 40px">Menu</button>'),
      '<div class="content" style="height: 3000px"><button id="next" style="margin-top: 600px">Next</button></div>',
    );
    await view.scrollBy(510);
    await mouse.click(view.$('button'));
    await view.shows(90, 500);
    view.$('#next').focus();
    await press('Shift', 'Tab');
    await view.shows(100, 500);
  });

  it('withstands page resets and stray paragraphs', async () => {
    const reset = '<style>* { margin: 0; position: static; box-sizing: content-box }</style>';
    const view = await open(reset + connect(`<p></p>${bar('min-extent="40"')}<p></p>${TALL}`));
    await view.scrollBy(200);
    await view.shows(40, 140);
  });
});

describe('snapping', () => {
  it('follows align-curve', async () => {
    const view = await over(snapping('align-curve="steps(2)" align-duration="0.6s"'));
    const changes = record(view.bar, 'appbar-change');
    await view.scrollBy(60);
    await view.shows(0, 0);
    expect([60, 80, 100]).to.include.members(changes.map(({ pixels }) => Math.round(pixels)));
  });

  it('is cancelled by new input', async () => {
    const view = await over(snapping('align-duration="60s" align-curve="linear"'));
    await view.scrollBy(60);
    await until(() => view.bar.position.pixels > 60.2);
    await mouse.click(IN_CONTENT);
    expect(await steady(() => view.bar.position.pixels)).to.be.below(90);
    const arrived = view.bar.expand();
    await wheel(IN_CONTENT, 200);
    expect(await arrived).to.equal(false);
  });

  it('leaves the end of barely overflowing content in reach', async () => {
    const view = await over(
      snapping('always-scrolling="false" align-duration="0"'),
      '<div class="content" style="height: 330px"></div>',
    );
    await wheel(IN_CONTENT, 200);
    await view.shows(70, 0);
    const changes = record(view.bar, 'appbar-change');
    await rests(view);
    await frames(10);
    expect(changes).to.deep.equal([]);
  });

  (engine === 'chromium' ? it : it.skip)('is instant with reduced motion', async () => {
    const features = [{ name: 'prefers-reduced-motion', value: 'reduce' }];
    await devtools('Emulation.setEmulatedMedia', { features });
    afterTest(() => devtools('Emulation.setEmulatedMedia', { features: [] }));
    const view = await over(snapping('align-duration="60s"'));
    await view.scrollBy(60);
    await view.shows(0, 0);
  });
});

describe('a custom behaviour', () => {
  it('decides what the bar consumes and where it rests', async () => {
    const view = await over(snapping('align-duration="0"'));
    let answer = null;
    const seen = [];
    view.bar.behavior = {
      setPixels(available, { maxExtent }, { offset, viewport }) {
        seen.push([available, maxExtent, offset, viewport]);
        return available / 4;
      },
      align: () => answer,
    };
    await view.scrollBy(80);
    await rests(view);
    await view.shows(80, 60);
    expect(seen[0]).to.deep.equal([80, 100, 0, 400]);
    answer = 'shrink';
    await view.scrollBy(4);
    await view.shows(0, 63);
  });

  it('cannot leave a gap above the content', async () => {
    const view = await over(bar());
    view.bar.behavior = { setPixels: (available) => Math.max(0, available) };
    await view.scrollBy(300);
    await view.scrollBy(-260);
    await view.shows(60, 0);
  });

  it('is reported once if it throws or returns no number, and scrolling goes on', async () => {
    const [errors, warnings] = [recordErrors(), recordWarnings()];
    const events = record(document, 'scrollwork-error');
    const view = await over(bar());
    view.bar.behavior = {
      setPixels() {
        throw new Error('Broken');
      },
    };
    await view.scrollBy(50);
    await view.scrollBy(50);
    view.bar.behavior = { setPixels() {} };
    await view.scrollBy(50);
    await view.shows(100, 150);
    expect([errors.length, events.length, warnings.length]).to.deep.equal([1, 1, 1]);
  });
});
