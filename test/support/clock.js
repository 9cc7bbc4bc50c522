import { afterTest, frames } from './page.js';

/** Stops `Date.now` and `setTimeout` at a whole second, until the test moves them on. */
export function stopClock() {
  const [{ setTimeout, clearTimeout }, { now }] = [window, Date];
  const timers = new Map();
  let time = Math.floor(now() / 1000) * 1000;
  let id = 0;
  Date.now = () => time;
  window.setTimeout = (run, ms = 0) => (timers.set(--id, { run, at: time + ms }), id);
  window.clearTimeout = (timer) => timers.delete(timer) || clearTimeout(timer);
  afterTest(() => {
    Object.assign(window, { setTimeout, clearTimeout });
    Date.now = now;
  });
  return async function advance(ms) {
    await frames(2);
    time += ms;
    for (const [timer, { run, at }] of [...timers]) if (at <= time && timers.delete(timer)) run();
    await frames(2);
  };
}
