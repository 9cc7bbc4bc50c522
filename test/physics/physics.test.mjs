import { describe, it } from 'node:test';
import { expect } from '@esm-bundle/chai';
import fc from 'fast-check';
import { autoScrollSpeed, wholePixels } from '../../src/physics/auto-scroll-speed.ts';
import { flingDistance, flingMotion } from '../../src/physics/fling.ts';
import * as overscroll from '../../src/physics/overscroll.ts';
import { rubberBand } from '../../src/physics/rubber-band.ts';
import { springMotion } from '../../src/physics/spring.ts';
import { VelocityTracker } from '../../src/physics/velocity.ts';

const between = (min, max) => fc.double({ min, max, noNaN: true });
const always = (...args) => fc.assert(fc.property(...args), { seed: 5 });

describe('auto-scroll speed', () => {
  it('is zero up to the edge of the dead zone, and continuous there', () => {
    expect([0, 10, 40].map((distance) => autoScrollSpeed(distance, 10))).to.eql([0, 0, 350]);
    expect(autoScrollSpeed(10.001, 10)).to.be.within(0, 0.01);
    expect(autoScrollSpeed(4, 0)).to.equal(350);
  });

  it('covers the same distance at 60 and 120 Hz', () => {
    always(between(-5000, 5000), (speed) =>
      [60, 120].every((rate) => {
        const whole = wholePixels();
        const steps = Array.from({ length: rate }, () => whole(speed / rate));
        return Math.abs(steps.reduce((sum, px) => sum + px) - speed) < 1.001;
      }),
    );
  });
});

describe('fling', () => {
  it('keeps 13.5% of its speed each second, and ends near its full distance', () => {
    const motion = flingMotion(-1000);
    expect(motion(1000).velocity).to.be.closeTo(-135, 1e-9);
    expect([motion(1000).done, motion(3000).done]).to.eql([false, true]);
    expect(motion(3000).distance).to.be.closeTo(flingDistance(-1000), 2);
    expect((motion(501).distance - motion(499).distance) * 500).to.be.closeTo(
      motion(500).velocity,
      0.01,
    );
  });
});

describe('rubber band', () => {
  it('has the documented values', () => {
    expect(rubberBand(200, 400)).to.be.closeTo(82.54, 0.01);
    expect(rubberBand(200, 400, 0.26)).to.be.closeTo(46.02, 0.01);
    expect([rubberBand(-5, 400), rubberBand(0, 0)]).to.eql([0, 0]);
  });

  it('grows with the pull, and stays short of it and of the viewport', () => {
    always(between(1, 1e5), between(1, 4000), (distance, viewport) => {
      const offset = rubberBand(distance, viewport);
      return offset < Math.min(distance, viewport) && rubberBand(distance + 1, viewport) > offset;
    });
  });
});

describe('spring', () => {
  it('matches a step-by-step simulation', () => {
    always(between(-500, 500), between(-3000, 3000), (start, speed) => {
      const damping = 2 * 1.1 * Math.sqrt(0.5 * 100);
      let [distance, velocity] = [start, speed];
      for (let step = 0; step < 10_000; step++) {
        velocity += ((-100 * distance - damping * velocity) / 0.5) * 1e-5;
        distance += velocity * 1e-5;
      }
      return Math.abs(springMotion(start, speed)(100).distance - distance) < 0.3;
    });
  });

  it('comes to rest without crossing, also when critically damped', () => {
    for (const dampingRatio of [1, 1.1]) {
      const motion = springMotion(300, 0, { mass: 0.5, stiffness: 100, dampingRatio });
      for (let ms = 0; ms < 1000; ms += 10) expect(motion(ms).distance).to.be.within(0, 300.001);
      expect(motion(1000)).to.eql({ distance: 0, velocity: 0, done: true });
    }
  });
});

describe('velocity tracker', () => {
  it('follows the recent past, and gives 0 after a pause or with one sample', () => {
    const tracker = new VelocityTracker();
    tracker.add(900, 0);
    expect(tracker.at(0)).to.equal(0);
    for (let time = 200; time <= 300; time += 10) tracker.add(-2 * time, time);
    expect([tracker.at(300), tracker.at(450)]).to.eql([-2000, 0]);
  });
});

describe('stretch and glow', () => {
  const { decelerate, glowOfImpact, glowOfPull, stretchScale, GLOW_IN_MS, GLOW_OUT_MS } =
    overscroll;

  it('stretch has the documented values', () => {
    expect([stretchScale(0, 400), stretchScale(0, 0)]).to.eql([1, 1]);
    expect(stretchScale(200, 400)).to.be.closeTo(1.02374, 1e-5);
    expect(stretchScale(9000, 400)).to.be.closeTo(1.032, 1e-5);
  });

  it('glow stays within its range', () => {
    always(between(0, 1e5), between(0, 4000), (amount, viewport) =>
      [glowOfPull(amount, viewport), glowOfImpact(amount)].every((glow) => glow >= 0 && glow <= 1),
    );
  });

  it('glow takes 167 ms in and 600 ms out', () => {
    expect([166, 167].map((ms) => decelerate(0, 1, GLOW_IN_MS, ms) === 1)).to.eql([false, true]);
    expect([599, 600].map((ms) => decelerate(1, 0, GLOW_OUT_MS, ms) === 0)).to.eql([false, true]);
  });
});
