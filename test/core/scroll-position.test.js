import { ScrollPosition } from '../../src/core/scroll/scroll-position.ts';
import { describeTouch, mouse, press, touch, wheel } from '../support/input.js';
import {
  afterTest,
  expect,
  frames,
  insert,
  mount,
  recordWarnings,
  rectOf,
  steady,
  until,
} from '../support/page.js';

async function watched(style = '') {
  const scroller = await mount(
    `<div tabindex="0" style="width: 300px; height: 300px; overflow: auto; ${style}">
      <div style="flex: none; width: 2000px; height: 5000px"><p style="height: 280px">Text</p></div>
    </div>`,
  );
  const position = ScrollPosition.of(scroller);
  const log = [];
  afterTest(
    position.subscribe({
      read() {
        const { delta, correction } = position.vertical;
        log.push({ delta, correction, phase: position.phase, input: position.input });
      },
    }),
  );
  await frames(3);
  log.length = 0;
  const total = (name) => log.reduce((sum, entry) => sum + entry[name], 0);
  const causes = () => [...new Set(log.filter((e) => e.delta).map((e) => `${e.phase} ${e.input}`))];
  const rest = () => until(() => total('delta') && position.phase === 'idle');
  return { scroller, position, log, total, causes, rest };
}

describe('ScrollPosition', () => {
  it('is one object for each scroller', async () => {
    const { scroller, position } = await watched();
    expect(ScrollPosition.of(scroller) === position).to.equal(true);
  });

  it('loses no px to a distance that arithmetic left just off a whole one', async () => {
    const { scroller, position } = await watched();
    const moves = [
      position.scrollBy('vertical', 100 - 1e-10),
      position.scrollBy('vertical', -20 - 1e-10),
      position.correctBy('vertical', 20 - 1e-10),
    ];
    expect([...moves, scroller.scrollTop]).to.deep.equal([100, -20, 20, 100]);
  });

  it('reports the wheel as a drag, then rests', async () => {
    const { scroller, total, causes, rest } = await watched();
    await wheel(scroller, 120);
    await rest();
    expect(causes()).to.include('drag wheel');
    expect(total('delta')).to.be.closeTo(scroller.scrollTop, 0.01);
  });

  it('tells paging keys from Home and End', async () => {
    const { scroller, position, log, causes, rest } = await watched();
    scroller.focus();
    await press('PageDown');
    await rest();
    expect(causes()).to.include('drag key');
    await steady(() => scroller.scrollTop);
    log.length = 0;
    await press('End');
    await until(() => position.vertical.atEnd);
    expect(causes()).to.include('drag edge-key');
  });

  it('reports a thumb drag until the button is released', async () => {
    const { scroller, position, causes } = await watched();
    const x = rectOf(scroller).right - 5;
    await mouse.move({ x: x - 1, y: 24 });
    await mouse.drag({ x, y: 24 }, { x, y: 150 });
    await until(() => position.vertical.offset > 1000);
    await frames(15);
    expect(causes()).to.deep.equal(['drag thumb']);
    expect(position.phase).to.equal('drag');
    await mouse.up();
    await until(() => position.phase === 'idle');
  });

  it("reports script's animated scroll as programmatic", async () => {
    const { scroller, position, causes } = await watched();
    scroller.scrollTo({ top: 4000, behavior: 'smooth' });
    await until(() => position.vertical.offset === 4000 && position.phase === 'idle');
    expect(causes().filter((cause) => cause !== 'idle script')).to.deep.equal([
      'programmatic script',
    ]);
  });

  it('keeps corrections apart from movement, also under smooth scrolling', async () => {
    const { scroller, position, log, total } = await watched('scroll-behavior: smooth');
    expect(position.correctBy('vertical', 200)).to.equal(200);
    await frames(3);
    expect([scroller.scrollTop, total('delta'), total('correction')]).to.deep.equal([200, 0, 200]);
    expect(log.every(({ phase }) => phase === 'idle')).to.equal(true);
  });

  it('counts a clamp after the content shrinks as a correction', async () => {
    const { scroller, position, total } = await watched();
    position.correctBy('vertical', 4000);
    scroller.firstElementChild.style.height = '1000px';
    await until(() => position.vertical.max < 1000);
    expect(total('delta')).to.equal(0);
  });

  it('measures from the start edge in right-to-left and reversed scrollers', async () => {
    const rtl = await watched('direction: rtl');
    expect(rtl.position.scrollBy('horizontal', 100)).to.equal(100);
    expect(rtl.scroller.scrollLeft).to.equal(-100);
    const reversed = await watched('display: flex; flex-direction: column-reverse');
    expect(reversed.position.vertical.atEnd).to.equal(true);
    expect(reversed.position.vertical.offset).to.be.above(4000);
  });

  for (const writing of ['horizontal-tb', 'vertical-rl', 'vertical-lr']) {
    it(`has its offset of 0 where the content starts on screen, in any flow of ${writing}`, async () => {
      const flows = ['row', 'row-reverse', 'column', 'column-reverse'].flatMap((flow) => [
        flow,
        `${flow} wrap-reverse`,
      ]);
      for (const direction of ['ltr', 'rtl']) {
        for (const flow of flows) {
          const style = `writing-mode: ${writing}; direction: ${direction}; display: flex; flex-flow: ${flow}`;
          const scroller =
            insert(`<div style="width: 300px; height: 300px; overflow: auto; scrollbar-width: none; ${style}">
            <div style="flex: none; width: 900px; height: 800px"></div></div>`);
          const { vertical, horizontal } = ScrollPosition.of(scroller);
          const [view, content] = [scroller, scroller.firstElementChild].map(rectOf);
          const past = horizontal.sign > 0 ? view.left - content.left : content.right - view.right;
          expect([horizontal.offset, vertical.offset], style).to.deep.equal([
            past,
            view.top - content.top,
          ]);
        }
      }
    });
  }

  it('notices new padding, on the scroller and on a scroller inside it', async () => {
    const outer = await watched();
    const inner = await watched();
    outer.scroller.append(inner.scroller);
    await frames(3);
    const { max } = outer.position.vertical;
    inner.scroller.style.paddingTop = '40px';
    await until(() => outer.position.vertical.max === max + 40);
    expect(inner.position.vertical.viewport).to.equal(inner.scroller.clientHeight);
  });

  it('is not at rest between the steps of script that scrolls in every frame', async () => {
    const { scroller, position, total } = await watched();
    const between = 'onscrollend' in scroller ? 'idle' : 'programmatic';
    await until(() => ((scroller.scrollTop += 5), position.phase === between && !position.atRest));
    await until(() => position.atRest && total('delta') === scroller.scrollTop);
    expect(position.phase).to.equal('idle');
  });

  it('runs nothing while idle', async () => {
    const { scroller, log, rest } = await watched();
    scroller.scrollTop = 50;
    await rest();
    await steady(() => log.length);
    log.length = 0;
    await frames(10);
    expect(log).to.deep.equal([]);
  });

  describeTouch('touch', () => {
    it('goes from drag through momentum to rest', async () => {
      const { scroller, causes, rest } = await watched();
      await touch.fling(scroller, 0, -120);
      await rest();
      expect(causes()).to.deep.equal(['drag touch', 'momentum touch']);
    });

    it('does not rest before the browser has ended the fling', async () => {
      const { scroller, position } = await watched();
      // Stands in for a stalled fling: the offset stops changing, and no end is announced.
      const holdBack = (event) => event.stopPropagation();
      document.addEventListener('scrollend', holdBack, { capture: true, once: true });
      await touch.down(scroller);
      await touch.moveBy(0, -60);
      const lifting = performance.now();
      await touch.up();
      await until(() => position.atRest);
      expect(performance.now() - lifting).to.be.at.least(1000);
    });

    it('sees the lift when the touched element is gone', async () => {
      const { scroller, position } = await watched();
      await touch.down(scroller);
      await touch.moveBy(0, -60);
      scroller.querySelector('p').remove();
      await frames(15);
      expect(position.touching).to.equal(true);
      await touch.up();
      await until(() => !position.touching);
    });
  });
});

describe('a scroll position', () => {
  it("takes a user's small step from 0 as the browser takes any other, among snap points", async () => {
    const pages = '<div style="height: 300px; scroll-snap-align: start"></div>'.repeat(9);
    const scroller = await mount(
      `<div style="height: 300px; overflow: auto; scroll-snap-type: y mandatory">${pages}</div>`,
    );
    const step = () => ScrollPosition.of(scroller).scrollBy('vertical', 40, 'wheel');
    const first = step();
    scroller.scrollTop = 600;
    expect(first).to.equal(step());
  });

  it('asks for a doctype in a page that has no scrolling element', async () => {
    const warnings = recordWarnings();
    const page = insert('<iframe></iframe>').contentDocument;
    page.write('<style>html, body { overflow-x: hidden }</style><body>Text');
    page.close();
    afterTest(ScrollPosition.of(page.documentElement).subscribe({}));
    expect(warnings.join()).to.contain('<!doctype html>');
  });
});
