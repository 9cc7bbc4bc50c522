import { ScrollBehavior } from '../../src/scroll-configuration/scroll-behavior.ts';
import { mouse } from '../support/input.js';
import { expect, frames, record, recordErrors, recordWarnings, until } from '../support/page.js';
import { BIG, box, glowIn, partsIn, setUp, styleOf } from './harness.js';

const pullDown = () => mouse.drag({ x: 100, y: 50 }, { x: 100, y: 200 });

describe('ScrollBehavior', () => {
  it('resolves auto by platform', () => {
    const resolve = (options) => {
      const { resolvedPhysics, resolvedOverscroll, resolvedScrollbars } = new ScrollBehavior(
        options,
      );
      return `${resolvedPhysics} ${resolvedOverscroll} ${resolvedScrollbars}`;
    };
    expect(resolve({ platform: 'android' })).to.equal('clamping stretch thin');
    expect(resolve({ platform: 'ios', overscroll: 'glow' })).to.equal('bouncing bounce thin');
    expect(resolve({ platform: 'macos', overscroll: 'none' })).to.equal('bouncing none thin');
    expect(resolve({ platform: 'windows' })).to.equal('clamping none always');
    expect(resolve({ platform: 'linux', overscroll: 'glow' })).to.equal('clamping glow always');
    expect(resolve({ overscroll: 'stretch' })).to.equal('clamping stretch auto');
    expect(resolve({ physics: 'never', scrollbars: 'always' })).to.equal('never none none');
  });

  it('chains copies, which keep the class, its getters and its private fields', () => {
    class Custom extends ScrollBehavior {
      #secret = 'kept';
      overscroll = 'glow';
      get chaining() {
        return 'contain';
      }
      buildScrollbar() {
        return this.#secret;
      }
    }
    const original = new Custom();
    const copy = original
      .copyWith({ scrollbars: 'thin' })
      .copyWith({ dragDevices: 'Touch, mouse' });
    expect(copy).to.be.instanceOf(Custom);
    expect(copy).to.include({ scrollbars: 'thin', overscroll: 'glow', chaining: 'contain' });
    expect([copy.dragDevices, copy.buildScrollbar()]).to.eql([['touch', 'mouse'], 'kept']);
    expect(copy.copyWith({ chaining: 'auto' }).chaining).to.equal('auto');
    expect(original.scrollbars).to.equal('auto');
  });

  it('names what is wrong with an option', () => {
    expect(() => new ScrollBehavior({ physics: 'springy' })).to.throw(/physics.*springy.*bouncing/);
    expect(() => new ScrollBehavior().copyWith({ scrolbars: 'thin' })).to.throw(/scrolbars/);
  });

  it('decorates through its builders, which are told the scroller, axis and direction', async () => {
    const seen = [];
    class Custom extends ScrollBehavior {
      buildScrollbar({ scroller, axis, direction }) {
        seen.push(`${scroller.className} ${axis} ${direction}`);
        return axis === 'vertical' ? document.createElement('scroll-bar') : null;
      }
      buildOverscrollIndicator(details) {
        return Object.assign(super.buildOverscrollIndicator(details), { color: 'red' });
      }
    }
    const attributes = 'overscroll="glow" drag-devices="mouse"';
    const { configuration } = await setUp(attributes, box(BIG, 'direction: rtl'));
    configuration.behavior = new Custom();
    await until(() => partsIn(configuration, 'thumb').length === 1);
    expect(seen).to.eql(['box vertical down', 'box horizontal left']);
    await pullDown();
    expect(styleOf(glowIn(configuration)).backgroundColor).to.equal('rgb(255, 0, 0)');
  });

  it('takes a handler that draws its own effect', async () => {
    const { configuration } = await setUp('drag-devices="mouse"');
    const calls = [];
    configuration.behavior = new ScrollBehavior({
      buildOverscrollIndicator: ({ edge }) => ({
        move: (distance) => (calls[0] = `${edge} ${distance}`),
        end: () => calls.push('end'),
      }),
    });
    await frames(1);
    await pullDown();
    await mouse.up();
    expect(calls).to.eql(['start 150', 'end']);
  });

  it('reports a builder that throws or returns rubbish, and keeps scrolling', async () => {
    const [errors, warnings] = [recordErrors(), recordWarnings()];
    const { configuration, scroller } = await setUp('drag-devices="mouse"');
    const events = record(configuration, 'scrollwork-error');
    configuration.behavior = new ScrollBehavior({
      buildScrollbar: () => JSON.parse('{'),
      buildOverscrollIndicator: () => 'glow',
    });
    await frames(2);
    await pullDown();
    await mouse.move({ x: 100, y: 40 });
    await mouse.move({ x: 100, y: 10 });
    expect([errors.length, events[0].source]).to.eql([1, 'buildScrollbar']);
    expect(warnings.join()).to.include('buildOverscrollIndicator returned "glow"');
    expect(scroller.scrollTop).to.be.above(0);
  });
});
