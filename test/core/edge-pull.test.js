import { watchTouchPulls } from '../../src/core/gestures/touch-pulls.ts';
import { describeTouch, touch } from '../support/input.js';
import { afterTest, expect, frames, mount, until } from '../support/page.js';

async function nest() {
  const outer = await mount(
    `<section><div style="width: 300px; height: 400px; overflow: auto; overscroll-behavior: none">
      <article style="height: 900px"></article>
    </div></section>`,
  );
  const controller = new AbortController();
  afterTest(() => controller.abort());
  const owners = [outer.querySelector('article'), outer].map((element) => {
    const pulls = [];
    watchTouchPulls(element, controller.signal);
    element.addEventListener('scroll-edge-pull', ({ detail }) => {
      const pull = { edge: detail.edge, source: detail.source, scrolled: detail.scrolled };
      const claimed = detail.claim({
        move: (distance) => (pull.distance = distance),
        end: (velocity, cancelled) => Object.assign(pull, { velocity, cancelled }),
      });
      if (claimed) pulls.push(pull);
    });
    return pulls;
  });
  return { scroller: outer.firstElementChild, near: owners[0], far: owners[1] };
}

describeTouch('edge pulls', () => {
  it('go to the nearest claimant alone, with the travel past the edge', async () => {
    const { near, far } = await nest();
    await touch.down({ x: 100, y: 50 });
    await touch.moveBy(0, 160);
    await touch.up();
    expect(near).to.deep.equal([
      {
        edge: 'start',
        source: 'touch',
        scrolled: false,
        distance: 160,
        velocity: 0,
        cancelled: false,
      },
    ]);
    expect(far).to.deep.equal([]);
  });

  it('leave alone an element with `touch-action: none`, unless that is outside the scroller', async () => {
    const { scroller, near } = await nest();
    for (const [element, pulls] of [
      [scroller.firstElementChild, 0],
      [scroller.parentElement, 1],
    ]) {
      element.style.touchAction = 'none';
      await frames(2);
      await touch.down({ x: 100, y: 50 });
      await touch.moveBy(0, 160);
      await touch.up();
      expect(near).to.have.length(pulls);
      element.style.touchAction = '';
    }
  });

  it('hold the content still while the finger goes back', async () => {
    const { scroller, near } = await nest();
    await touch.down({ x: 100, y: 50 });
    await touch.moveBy(0, 160);
    await touch.moveBy(0, -100);
    await until(() => near[0].distance === 60);
    expect(scroller.scrollTop).to.equal(0);
  });

  it('start only once the content has run out', async () => {
    const { scroller, near } = await nest();
    scroller.scrollTop = 100;
    await touch.down({ x: 100, y: 50 });
    await touch.moveBy(0, 80);
    expect(near).to.deep.equal([]);
    await touch.moveBy(0, 200, 20);
    expect(near[0].scrolled).to.equal(true);
    expect(near[0].distance).to.be.within(120, 180);
  });

  it('end as cancelled when the touch is', async () => {
    const { near } = await nest();
    await touch.down({ x: 100, y: 50 });
    await touch.moveBy(0, 100);
    await touch.cancel();
    await until(() => near[0].cancelled);
  });

  it('report a fling that hits the edge', async () => {
    const { near } = await nest();
    await touch.fling({ x: 100, y: 350 }, 0, -240, 60);
    await until(() => near.length);
    expect(near[0]).to.include({ edge: 'end', source: 'fling' });
    expect(near[0].velocity).to.be.above(300);
  });
});
