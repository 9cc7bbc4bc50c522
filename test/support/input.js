// Real input. Points are { x, y } in the viewport; an element stands for its centre.
import { executeServerCommand } from '@web/test-runner-commands';
import { painted } from './page.js';

export const engine = document.documentElement.dataset.engine;

const send = (...steps) => executeServerCommand('input', steps);

export function pointOf(target) {
  if (!target.getBoundingClientRect) return { x: Math.round(target.x), y: Math.round(target.y) };
  const { left, top, right, bottom } = target.getBoundingClientRect();
  return pointOf({
    x: (Math.max(left, 0) + Math.min(right, innerWidth)) / 2,
    y: (Math.max(top, 0) + Math.min(bottom, innerHeight)) / 2,
  });
}

const heldButtons = new Set();

export const mouse = {
  move: (to) => send({ type: 'move', ...pointOf(to) }),
  down(button = 'left') {
    heldButtons.add(button);
    return send({ type: 'down', button });
  },
  up(button = 'left') {
    heldButtons.delete(button);
    return send({ type: 'up', button });
  },
  click: (at, button = 'left') =>
    send({ type: 'move', ...pointOf(at) }, { type: 'down', button }, { type: 'up', button }),
  doubleClick: (at) =>
    send({ type: 'move', ...pointOf(at) }, { type: 'doubleClick', ...pointOf(at) }),
  /** Presses at `from` and moves to `to`. The button stays down. */
  async drag(from, to, { steps = 5, button = 'left' } = {}) {
    await mouse.move(from);
    await mouse.down(button);
    await send(...path(pointOf(from), pointOf(to), steps).map((at) => ({ type: 'move', ...at })));
  },
};

/**
 * Waits for a frame first: a browser's scrolling thread routes the wheel by what was last painted,
 * and knows no scroller or listener that is newer.
 */
export async function wheel(at, deltaY, deltaX = 0) {
  await painted();
  await send({ type: 'wheel', ...pointOf(at), deltaX, deltaY });
}

/** Presses the keys together, as in `press('Shift', 'Tab')`. */
export const press = (...keys) =>
  send(
    ...keys.map((key) => ({ type: 'keyDown', key })),
    ...keys.toReversed().map((key) => ({ type: 'keyUp', key })),
  );

/** Keeps a modifier down during `action`. */
export async function holding(key, action) {
  await send({ type: 'keyDown', key });
  await action();
  await send({ type: 'keyUp', key });
}

/** Holds a key down, repeating it in each frame, until `done()`. */
export async function holdKey(key, done) {
  while (!done()) {
    await send({ type: 'keyDown', key }, { type: 'keyUp', key });
    await painted();
  }
}

export async function type(text) {
  for (const key of text) await press(key);
}

function path(from, to, steps) {
  return Array.from({ length: steps }, (_, step) =>
    pointOf({
      x: from.x + ((to.x - from.x) * (step + 1)) / steps,
      y: from.y + ((to.y - from.y) * (step + 1)) / steps,
    }),
  );
}

/** A DevTools protocol call; Chromium only. */
export const devtools = (method, params) => executeServerCommand('devtools', { method, params });

let finger = null;
const sendTouch = (...steps) => executeServerCommand('touch', steps);

function moves(dx, dy, steps, after) {
  const points = path(finger, { x: finger.x + dx, y: finger.y + dy }, steps);
  finger = points.at(-1);
  return points.map((point) => ({ type: 'touchMove', points: [point], after }));
}

function lift(type, after) {
  finger = null;
  return { type, points: [], after };
}

/** One finger; use inside `describeTouch`. Chromium swallows the first 15 px of a drag. */
export const touch = {
  down(at) {
    finger = pointOf(at);
    return sendTouch({ type: 'touchStart', points: [finger], after: 0 });
  },
  moveBy: (dx, dy, steps = 8) => sendTouch(...moves(dx, dy, steps, 16)),
  /** Rests, then lifts, so that no fling follows. */
  up: () => sendTouch(lift('touchEnd', 200)),
  cancel: () => sendTouch(lift('touchCancel', 16)),
  /** Moves and lifts at speed: the distance takes `ms`. */
  async fling(at, dx, dy, ms = 80) {
    await touch.down(at);
    // Chromium aims a snapping fling by its first step, whose length is the lift's lag. From 33 ms
    // of lag on it takes one frame instead, which makes the distance the same under any load.
    await sendTouch(...moves(dx, dy, 8, ms / 8), { ...lift('touchEnd', 1), lag: 40 });
  },
};

/** A suite that needs injected touch, which only Chromium offers. */
export function describeTouch(title, body) {
  (engine === 'chromium' ? describe : describe.skip)(title, () => {
    before(() => devtools('Emulation.setTouchEmulationEnabled', { enabled: true }));
    after(() => devtools('Emulation.setTouchEmulationEnabled', { enabled: false }));
    body();
  });
}

afterEach(async () => {
  for (const button of heldButtons) await mouse.up(button);
  if (finger) await touch.cancel();
});
