import { devtools, engine } from '../support/input.js';
import { afterTest, expect, frames, rectOf, until } from '../support/page.js';
import { bar, BODIES, connect, cssNumber, open, scrollerOf, TALL } from './harness.js';

const over = (bars, content = TALL) => open(connect(bars + content));
const FADES = `<div id="out" data-appbar-effect="fade-on-shrink" style="--appbar-fade-end: 0.4">Out</div>
  <div id="in" data-appbar-effect="fade-on-expand">In</div>`;
const BACKDROP =
  '<div id="back" data-appbar-effect="parallax" style="--appbar-parallax: 0.25"></div>';
const opacityOf = (element) => Math.round(cssNumber(element, 'opacity') * 100) / 100;
const opacitiesIn = (view) => ['#out', '#in'].map((id) => opacityOf(view.$(id)));
const backdropIn = (view) =>
  ['top', 'height'].map((side) => Math.round(rectOf(view.$('#back'))[side]));

describe('effects', () => {
  for (const [name, body] of Object.entries(BODIES)) {
    it(`fade over a range, and take no clicks once gone, over ${name}`, async () => {
      const view = await open(body(bar('alignment="top" min-extent="50"', FADES)));
      const hits = () => [5, 25].map((y) => document.elementFromPoint(5, y).id);
      expect([opacitiesIn(view), hits()]).to.deep.equal([
        [1, 0],
        ['out', ''],
      ]);
      await view.scrollBy(10);
      expect([opacitiesIn(view), hits()]).to.deep.equal([
        [0.5, 0.2],
        ['out', 'in'],
      ]);
      await view.scrollBy(40);
      expect([opacitiesIn(view), hits()]).to.deep.equal([
        [0, 1],
        ['', 'in'],
      ]);
    });
  }

  for (const attributes of ['', 'max-extent="100"', 'alignment="center"']) {
    it(`move a parallax backdrop at its own rate in <app-bar ${attributes}>`, async () => {
      const view = await over(bar(attributes, BACKDROP));
      await view.scrollBy(40);
      expect(backdropIn(view)).to.deep.equal([-10, 100]);
    });
  }

  it('follow a floating bar that opens amid the content', async () => {
    const view = await over(bar('floating min-extent="50"', FADES + BACKDROP));
    await view.scrollBy(500);
    await view.scrollBy(-40);
    expect([opacitiesIn(view), backdropIn(view)]).to.deep.equal([
      [0.5, 0.2],
      [-2, 100],
    ]);
  });

  it('work in a scroller that starts from its end', async () => {
    const flow = 'height: 400px; display: flex; flex-direction: column-reverse';
    const bars = `<appbar-connection style="flex: none">${bar('min-extent="50"', FADES)}${TALL}</appbar-connection>`;
    const view = await open(scrollerOf(bars, flow));
    await view.scrollBy(-5000);
    await view.scrollBy(10);
    expect(opacitiesIn(view)).to.deep.equal([0.5, 0.2]);
  });

  it("leave an element's own animation alone", async () => {
    const style = `<style>@keyframes pulse { to { color: red } } #out { animation: pulse 100s }</style>`;
    const view = await open(style + connect(bar('min-extent="50"', FADES) + TALL));
    await view.scrollBy(10);
    expect(opacitiesIn(view)).to.deep.equal([0.5, 0.2]);
    const [{ animationName, timeline }] = view.$('#out').getAnimations();
    expect([animationName, timeline === document.timeline]).to.deep.equal(['pulse', true]);
  });
});

(CSS.supports('animation-timeline: none') ? describe : describe.skip)(
  'effects on a busy page',
  () => {
    /** Scrolls while no script hears of it, as if the page were too busy to run any. */
    async function scrollUnheard({ scroller }, px) {
      const unheard = new AbortController();
      const options = { capture: true, signal: unheard.signal };
      for (const type of ['scroll', 'scrollend'])
        addEventListener(type, (event) => event.stopPropagation(), options);
      afterTest(() => unheard.abort());
      scroller.scrollTop += px;
      await frames(2);
    }
    const timelineOf = (element) => getComputedStyle(element).scrollTimelineName;

    for (const name of ['plain content', 'the page']) {
      it(`keep up over ${name}`, async () => {
        const view = await open(BODIES[name](bar('max-extent="100"', FADES + BACKDROP)));
        await frames(10);
        await scrollUnheard(view, 20);
        expect(view.bar.position.pixels, 'what script knows').to.equal(0);
        expect([opacitiesIn(view), backdropIn(view)]).to.deep.equal([
          [0.5, 0.2],
          [-5, 100],
        ]);
      });
    }

    it('leave a backdrop that nothing else clips where its own clip fits', async () => {
      const view = await over(bar('', BACKDROP));
      await frames(10);
      await scrollUnheard(view, 20);
      expect(rectOf(view.$('#back')).bottom).to.equal(view.edge());
    });

    it('wait for what comes before their bar, through a box that hides its overflow', async () => {
      const cropped = `<div style="height: 10px; overflow: hidden">${FADES}</div>`;
      const view = await open(
        scrollerOf(
          `<p style="height: 30px; margin: 0"></p><appbar-connection>${bar('min-extent="50"') + bar('', cropped) + TALL}</appbar-connection>`,
          'width: 400px; height: 400px',
        ),
      );
      await frames(10);
      await scrollUnheard(view, 100);
      expect(opacitiesIn(view)).to.deep.equal([0.5, 0.2]);
    });

    it('name a timeline only for bars that have effects, and take it back', async () => {
      const view = await open(BODIES['the page'](bar()));
      const root = document.documentElement;
      expect(timelineOf(root)).to.equal('none');
      view.bar.insertAdjacentHTML('beforeend', FADES);
      await view.scrollBy(1);
      expect(timelineOf(root)).to.match(/^--scrollwork/);
      view.connection.remove();
      await until(() => timelineOf(root) === 'none');
    });

    it("leave the author's timeline its name, and follow by script", async () => {
      const style = '<style>appbar-connection { scroll-timeline: --mine }</style>';
      const view = await open(style + connect(bar('min-extent="50"', FADES) + TALL));
      await view.scrollBy(10);
      expect([timelineOf(view.scroller), opacitiesIn(view)]).to.deep.equal(['--mine', [0.5, 0.2]]);
    });

    (engine === 'chromium' ? it : it.skip)('withstand a reset for reduced motion', async () => {
      const emulate = (features) => devtools('Emulation.setEmulatedMedia', { features });
      await emulate([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
      afterTest(() => emulate([]));
      const reset =
        '<style>* { animation-delay: -1ms !important; animation-duration: 1ms !important }</style>';
      const view = await open(reset + connect(bar('min-extent="50"', FADES) + TALL));
      await view.scrollBy(10);
      expect(opacitiesIn(view)).to.deep.equal([0.5, 0.2]);
    });
  },
);
