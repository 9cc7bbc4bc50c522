// WebKit's driver can press the middle button but never release it, which would spoil every later
// test. There the button's events are made in the page; the pointer still moves for real.
import { engine, mouse, pointOf } from '../support/input.js';

function fire(phase, at) {
  const { x, y } = pointOf(at);
  let target = document.elementFromPoint(x, y);
  const inside = () => (target.contentDocument ?? target.shadowRoot)?.elementFromPoint(x, y);
  for (let inner = inside(); inner && inner !== target; inner = inside()) {
    target = inner;
  }
  const init = {
    bubbles: true,
    composed: true,
    cancelable: true,
    clientX: x,
    clientY: y,
    button: 1,
  };
  target.dispatchEvent(new PointerEvent(`pointer${phase}`, { ...init, pointerType: 'mouse' }));
  target.dispatchEvent(new MouseEvent(`mouse${phase}`, init));
}

async function step(phase, at) {
  await mouse.move(at);
  await (engine === 'webkit' ? fire(phase, at) : mouse[phase]('middle'));
}

export const middle = {
  down: (at) => step('down', at),
  up: (at) => step('up', at),
  async click(at) {
    await middle.down(at);
    await middle.up(at);
  },
};
