// The page's half of the benchmark. Rows are judged by geometry alone.
let stage = document.querySelector('#stage');
const VIEWPORT = 600;
let contender;
let options;
let list;

const { port1, port2 } = new MessageChannel();
/** Resolves in a task just after the next paint, where real input would be waiting. */
const painted = () =>
  new Promise((resolve) => {
    port1.onmessage = resolve;
    requestAnimationFrame(() => port2.postMessage(null));
  });

async function frames(count) {
  while (count--) await painted();
}

/** Rows and headers in view, top to bottom. */
function boxes() {
  return [...stage.querySelectorAll('.row, .header, app-bar, [data-table-row]')]
    .map((element) => ({
      element,
      id: Number(element.dataset.id ?? element.dataset.index),
      ...element.getBoundingClientRect().toJSON(),
    }))
    .filter(
      ({ element, top, bottom }) =>
        bottom > 0 && top < VIEWPORT && element.checkVisibility({ visibilityProperty: true }),
    )
    .sort((a, b) => a.top - b.top);
}

function isCovered(all = boxes()) {
  // A table's head and its sideways scrollbar cover some of the viewport.
  const [start, end] = options.covered ?? [0, 0];
  let reached = start;
  for (const { top, bottom } of all) if (top <= reached + 1) reached = Math.max(reached, bottom);
  return reached >= VIEWPORT - end - 1;
}

const shows = (id) => boxes().some((box) => box.id === id);

/** The boxes as the next frame paints them: an observer made now is called after all the others. */
async function nextPaintedBoxes() {
  let result;
  requestAnimationFrame(() => {
    const observer = new ResizeObserver(() => {
      result = boxes();
      observer.disconnect();
    });
    observer.observe(stage);
  });
  await painted();
  return result;
}

async function until(condition, limit = 120) {
  for (let frame = 0; frame < limit; frame++) {
    await painted();
    performance.mark('painted');
    if (condition()) return true;
  }
  return false;
}

window.bench = {
  frames,

  prepare({ count, withoutItems, ...rest }) {
    const items = withoutItems ? undefined : Array.from({ length: count }, (_, id) => id);
    options = { items, count, ...rest };
    stage.classList.toggle('wide', Boolean(options.wide));
  },

  async load(name) {
    contender = await import(new URL(`${name}.js`, location).href);
    await frames(2);
  },

  mount() {
    list = contender.mount(stage, options);
    return until(isCovered);
  },

  /** Makes room for a second list, whose code has been compiled by the first. */
  clear() {
    const empty = stage.cloneNode();
    stage.replaceWith(empty);
    stage = empty;
    return frames(10);
  },

  /** Steps from the frame callback, which adds the least work of its own to what is timed. */
  async scroll(step, count) {
    const scroller = list.scroller();
    for (let frame = 0; frame < count; frame++) {
      await new Promise(requestAnimationFrame);
      scroller.scrollTop += step;
    }
    await painted();
  },

  /** Counts frames with a gap, and frames in which the rows moved by anything but `step`. */
  async audit(step, count) {
    const faults = { blank: 0, jumps: 0 };
    const scroller = list.scroller();
    let before = boxes();
    for (let frame = 0; frame < count; frame++) {
      scroller.scrollTop += step;
      const after = await nextPaintedBoxes();
      const from = before.find(({ id }) => after.some((box) => box.id === id));
      const to = after.find(({ id }) => id === from?.id);
      if (!isCovered(after)) faults.blank++;
      if (!to || Math.abs(from.top - to.top - step) > 1) faults.jumps++;
      before = after;
    }
    return faults;
  },

  /** Resolves to whether the row came into a covered viewport. */
  jumpTo(index) {
    list.scrollToIndex(index);
    return until(() => shows(index) && isCovered());
  },

  /** Builds the longer array beforehand, so that only the list's work is timed. */
  preparePrepend(count) {
    options.prepended = [...Array.from({ length: count }, (_, at) => at - count), ...options.items];
    options.reading = boxes()[1];
  },

  prepend() {
    const { prepended, items, reading } = options;
    list.prepend(prepended, prepended.length - items.length);
    return until(
      () => boxes().some(({ id, top }) => id === reading.id && Math.abs(top - reading.top) <= 1),
      10,
    );
  },

  async exercise(count) {
    list ??= contender.mount(stage, options);
    await list.exercise(count, frames);
    await frames(30);
  },

  /** Records frames under real input, until `stopWatching`. */
  watch() {
    const log = (options.log = { durations: [], blank: 0, watching: true });
    // The compositor has already shown this offset with the rows as they are before the list reacts.
    addEventListener('scroll', () => (log.blank += isCovered() ? 0 : 1), { capture: true });
    let last = performance.now();
    requestAnimationFrame(function tick() {
      const now = performance.now();
      log.durations.push(now - last);
      last = now;
      if (log.watching) requestAnimationFrame(tick);
    });
  },

  stopWatching() {
    const { log } = options;
    log.watching = false;
    const sorted = log.durations.sort((a, b) => a - b);
    return { p99: sorted[Math.floor(sorted.length * 0.99)], blank: log.blank };
  },

  /** Counts the frame callbacks and timers that run, or are asked for, in a second of rest. */
  async idleCallbacks() {
    const wait = window.setTimeout.bind(window);
    await new Promise((resolve) => wait(resolve, 1000));
    let calls = 0;
    for (const name of [
      'requestAnimationFrame',
      'requestIdleCallback',
      'setTimeout',
      'setInterval',
    ]) {
      const original = window[name];
      window[name] = (...args) => (calls++, original(...args));
    }
    await new Promise((resolve) => wait(resolve, 1000));
    return calls;
  },
};
