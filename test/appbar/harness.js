import '../../src/appbar/appbar-connection.define.ts';
import { frames, mount, rectOf, until } from '../support/page.js';

export const TALL = '<div class="content" style="height: 3000px">Content</div>';

/** A 100 px bar that stays where scrolling leaves it. */
export const bar = (attributes = '', content = 'Title') =>
  `<app-bar ${attributes} align-animation="false"><div style="height: 100px">${content}</div></app-bar>`;

export const snapping = (attributes = '') => bar(`align-animation ${attributes}`);

export const scrollerOf = (content = TALL, style = '') =>
  `<div class="scroller" tabindex="0" style="height: 100%; overflow: auto; ${style}">${content}</div>`;

export const connect = (children, attributes = '') =>
  `<appbar-connection tabindex="0" ${attributes} style="width: 400px; height: 400px">${children}</appbar-connection>`;

/** The same bars over each kind of body. */
export const BODIES = {
  'plain content': (bars, content = TALL) => connect(bars + content),
  'its own scroller': (bars, content) => connect(bars + scrollerOf(content)),
  'a scroller of fixed height': (bars, content) =>
    connect(bars + scrollerOf(content), 'fixed-scrollable-height'),
  'the page': (bars, content = TALL) => `<appbar-connection>${bars}${content}</appbar-connection>`,
};

/** Mounts a connection at the viewport's origin, and reads it as a user would see it. */
export async function open(markup) {
  // Firefox gives a new scroller the offset of an earlier one at the same place in the tree.
  document.body.append(document.createComment(''));
  const root = await mount(markup);
  await frames(2);
  const connection = root.closest('appbar-connection') ?? root.querySelector('appbar-connection');
  const bars = [...root.querySelectorAll('app-bar')];
  const edge = () => rectOf(bars.at(-1)).bottom;
  const content = () => [...root.querySelectorAll('.content')].find((e) => e.offsetParent);
  const view = {
    connection,
    bars,
    bar: bars[0],
    edge,
    $: (selector) => root.querySelector(selector),
    get scroller() {
      return connection.scroller;
    },
    heights: () =>
      bars.map((one, i) => Math.round(rectOf(one).bottom - (i && rectOf(bars[i - 1]).bottom)) || 0),
    contentOffset: () => Math.round(edge() - rectOf(content()).top) || 0,
    /** Waits for each bar's visible height, then the content's offset. */
    async shows(...expected) {
      const seen = () => [...view.heights(), view.contentOffset()];
      const matches = () => seen().every((px, index) => Math.abs(px - expected[index]) <= 1);
      await frames(2);
      await until(matches, () => `[${expected}]; it is [${seen()}]`, 5000);
    },
    async scrollBy(top) {
      connection.scroller.scrollBy({ top, behavior: 'instant' });
      await frames(2);
    },
  };
  return view;
}

export const cssNumber = (element, name) =>
  parseFloat(getComputedStyle(element).getPropertyValue(name));

export const IN_CONTENT = { x: 200, y: 330 };
export const ON_BAR = { x: 200, y: 30 };
