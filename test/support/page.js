// Fixtures and waiting. Importing this also fails any test that leaves an unexpected error.
import { expect } from '@open-wc/testing';

export { expect };

const cleanups = [];
/** Runs `cleanup` after the current test. */
export const afterTest = (cleanup) => cleanups.push(cleanup);

/** Resolves just after the next frame's layout: what is measured then is what was painted. */
export function painted() {
  return new Promise((resolve) => {
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(port1.close());
      port2.postMessage(null);
    });
  });
}

export async function frames(count) {
  for (let frame = 0; frame < count; frame++) await painted();
}

/** Waits for a condition, frame by frame, and returns its value. */
export async function until(condition, what = String(condition), timeout = 15_000) {
  for (const deadline = performance.now() + timeout; performance.now() < deadline;) {
    const value = condition();
    if (value) return value;
    await painted();
  }
  throw new Error(`Never happened: ${typeof what === 'function' ? what() : what}`);
}

/** Waits until `read()` is within `tolerance` of `expected`. */
export const untilNear = (read, expected, tolerance = 1) =>
  until(
    () => Math.abs(read() - expected) <= tolerance,
    () => `${read} near ${expected}; it is ${read()}`,
  );

/** Waits until `read()` has kept one value for several frames, and returns it. */
export async function steady(read, count = 12) {
  let last;
  let same = 0;
  await until(() => {
    const now = JSON.stringify(read());
    same = now === last ? same + 1 : 0;
    last = now;
    return same >= count;
  }, `${read} comes to rest`);
  return read();
}

/** Adds markup to the page, without waiting. Returns its first element. */
export function insert(markup, parent = document.body) {
  const wrapper = parent.ownerDocument.createElement('div');
  wrapper.innerHTML = markup;
  parent.append(wrapper);
  afterTest(() => wrapper.remove());
  return wrapper.querySelector(':scope > :not(style)');
}

/** Adds markup to the page and waits for it to be painted. Returns its first element. */
export async function mount(markup, parent) {
  const element = insert(markup, parent);
  await frames(2);
  return element;
}

/** Opens a page in a frame at the viewport's origin, so that points mean the same in both. */
export async function openPage(url, { width = 780, height = 580 } = {}) {
  // With its address from the start: Firefox loses track of the history of a frame that began blank.
  const src = url.replace(/[&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  const frame = insert(
    `<iframe src="${src}" style="position: fixed; top: 0; left: 0; border: 0" width="${width}" height="${height}"></iframe>`,
  );
  await new Promise((resolve) => (frame.onload = resolve));
  frame.contentWindow.addEventListener('error', onError);
  await frames(2);
  return frame.contentDocument;
}

/** The `detail` of every such event from now on. */
export function record(target, type) {
  const details = [];
  const listener = (event) => details.push(event.detail);
  target.addEventListener(type, listener);
  afterTest(() => target.removeEventListener(type, listener));
  return details;
}

/** The console's warnings from now on, kept out of the log. */
export function recordWarnings() {
  const warnings = [];
  const { warn } = console;
  console.warn = (message) => warnings.push(String(message));
  afterTest(() => (console.warn = warn));
  return warnings;
}

/** The errors given to `reportError` from now on, which then do not fail the test. */
export function recordErrors() {
  const errors = [];
  const original = window.reportError;
  window.reportError = (error) => errors.push(error);
  afterTest(() => (window.reportError = original));
  return errors;
}

export const rectOf = (element) => element.getBoundingClientRect();

// Resize observer loop errors arrive here too.
const uncaught = [];
const onError = (event) => uncaught.push(event.error?.stack ?? event.message);
addEventListener('error', onError);

afterEach(async function () {
  while (cleanups.length) await cleanups.pop()();
  scrollTo({ top: 0, left: 0, behavior: 'instant' });
  const errors = uncaught.splice(0);
  if (this.currentTest.state !== 'failed') expect(errors, this.currentTest.title).to.deep.equal([]);
});
