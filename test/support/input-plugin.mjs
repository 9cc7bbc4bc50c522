// The server half of input.js: turns steps into real input in each engine.
import { setTimeout as delay } from 'node:timers/promises';

const BUTTONS = { left: 0, middle: 1, right: 2 };
const WEBDRIVER_KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
};

let wheels = 0;

function webdriverSource({ type, x, y, button, key, deltaX, deltaY }) {
  const source = (kind, action) => ({ type: kind, id: kind, actions: [action] });
  switch (type) {
    case 'move':
      return source('pointer', { type: 'pointerMove', x, y, duration: 0 });
    case 'down':
      return source('pointer', { type: 'pointerDown', button: BUTTONS[button] });
    case 'up':
      return source('pointer', { type: 'pointerUp', button: BUTTONS[button] });
    case 'doubleClick': {
      const click = ['pointerDown', 'pointerUp'].map((step) => ({ type: step, button: 0 }));
      return { ...source('pointer'), actions: [...click, ...click] };
    }
    case 'wheel':
      // WebKit takes a delta as relative to the last one from the same source.
      return {
        ...source('wheel', { type: 'scroll', x, y, deltaX, deltaY, duration: 0 }),
        id: `wheel-${wheels++}`,
      };
    default:
      return source('key', { type, value: WEBDRIVER_KEYS[key] ?? key });
  }
}

async function puppeteerStep({ mouse, keyboard }, step) {
  const { type, x, y, button, key, deltaX, deltaY } = step;
  if (type === 'move' || type === 'wheel') await mouse.move(x, y);
  if (type === 'wheel') await mouse.wheel({ deltaX, deltaY });
  if (type === 'down' || type === 'up') await mouse[type]({ button });
  if (type === 'doubleClick') await mouse.click(x, y, { count: 2 });
  if (type === 'keyDown') await keyboard.down(key);
  if (type === 'keyUp') await keyboard.up(key);
}

export function inputPlugin(engine) {
  const clients = new WeakMap();
  async function devtools(page) {
    if (!clients.has(page)) clients.set(page, await page.createCDPSession());
    return clients.get(page);
  }

  // Events carry their own timestamps, so a fling's speed does not depend on the machine's load.
  const touchClocks = new WeakMap();
  async function touch(page, steps) {
    const client = await devtools(page);
    for (const { type, points, after, lag = 0 } of steps) {
      const touchClock = (type === 'touchStart' ? Date.now() : touchClocks.get(page)) + after;
      touchClocks.set(page, touchClock);
      await delay(Math.max(0, touchClock + lag - Date.now()));
      await client.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: points,
        timestamp: touchClock / 1000,
      });
    }
  }

  return {
    name: 'real-input',
    async executeCommand({ command, payload, session: { browser: pool, id } }) {
      const browser = pool.browserOf(id);
      const page = engine === 'webkit' ? null : browser.getPage(id);
      switch (command) {
        case 'input':
          for (const step of payload) {
            if (page) await puppeteerStep(page, step);
            else await browser.driver.performActions([webdriverSource(step)]);
          }
          return true;
        case 'touch':
          await touch(page, payload);
          return true;
        case 'screenshot':
          return page ? page.screenshot({ encoding: 'base64' }) : browser.driver.takeScreenshot();
        case 'devtools':
          return (await devtools(page)).send(payload.method, payload.params);
      }
    },
  };
}
