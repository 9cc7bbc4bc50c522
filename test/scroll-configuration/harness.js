import '../../src/scroll-configuration/scroll-configuration.define.ts';
import { mount, rectOf } from '../support/page.js';

export const CENTRE = { x: 150, y: 200 };
export const TALL = '<div style="height: 2000px"></div>';
export const WIDE = '<div style="width: 2000px; height: 100px"></div>';
export const BIG = '<div style="width: 2000px; height: 2000px"></div>';

export const box = (content = TALL, style = '') =>
  `<div class="box" tabindex="0" style="width: 300px; height: 400px; overflow: auto; ${style}">${content}</div>`;

export const configured = (attributes, content = box()) =>
  `<scroll-configuration ${attributes}>${content}</scroll-configuration>`;

export async function setUp(attributes, markup) {
  const configuration = await mount(configured(attributes, markup));
  const scroller = configuration.querySelector('.box');
  return { configuration, scroller, content: scroller?.firstElementChild };
}

export const styleOf = (element) => getComputedStyle(element);

export const glowIn = (host) => host.shadowRoot.querySelector('[part=glow]');

/** The visible parts with all these names, in the host's shadow root or its scroll bars'. */
export function partsIn(host, ...names) {
  const bars = [host, ...host.shadowRoot.querySelectorAll('scroll-bar')];
  const selector = names.map((name) => `[part~=${name}]`).join('');
  return bars
    .flatMap((bar) => [...(bar.shadowRoot?.querySelectorAll(selector) ?? [])])
    .filter((part) => rectOf(part).width > 0);
}

/**
 * A mouse drag released while moving, over 50 ms. Drivers cannot time real mouse events, and a
 * release that comes late is no fling, so these are made here with their own timestamps.
 */
export function flick(target, dx, dy) {
  const start = performance.now() - 50;
  const send = (type, part) => {
    const init = { bubbles: true, composed: true, cancelable: true, buttons: 1, detail: 1 };
    const point = { clientX: CENTRE.x + dx * part, clientY: CENTRE.y + dy * part };
    const event = new MouseEvent(type, { ...init, ...point });
    target.dispatchEvent(Object.defineProperty(event, 'timeStamp', { value: start + 50 * part }));
  };
  send('mousedown', 0);
  for (const part of [0.25, 0.5, 0.75, 1]) send('mousemove', part);
  send('mouseup', 1);
}
