import '../../src/auto-scroll/auto-scroll.define.ts';
import { mouse } from '../support/input.js';
import { middle } from './middle-button.js';
import { mount, until } from '../support/page.js';

export const CENTRE = { x: 150, y: 150 };
export const BIG = '<div style="width: 90000px; height: 90000px"></div>';
export const TALL = '<div style="height: 90000px"></div>';

export const box = (content = BIG, style = '') =>
  `<div class="box" style="width: 300px; height: 300px; overflow: auto; ${style}">${content}</div>`;

export async function setUp(content = box(), attributes = '') {
  const auto = await mount(`<auto-scroll ${attributes}>${content}</auto-scroll>`);
  return { auto, scroller: auto.querySelector('.box') };
}

export async function start(auto, at = CENTRE) {
  await middle.click(at);
  await until(() => auto.active);
}

export const steer = (dx, dy) => mouse.move({ x: CENTRE.x + dx, y: CENTRE.y + dy });

/** Px/s over some frames, by their own timestamps, leaving out stalls. */
export async function rateOf(read, ms = 600) {
  const sample = () =>
    new Promise((resolve) => requestAnimationFrame((time) => resolve({ time, value: read() })));
  let [time, distance] = [0, 0];
  await sample();
  for (let last = await sample(); time < ms;) {
    const now = await sample();
    if (now.time - last.time < 200) {
      time += now.time - last.time;
      distance += now.value - last.value;
    }
    last = now;
  }
  return (distance / time) * 1000;
}
