// Splits the main thread's time by the kind of work, from a trace.
const CATEGORIES = [
  'blink.user_timing',
  'devtools.timeline',
  'disabled-by-default-devtools.timeline',
];
const KINDS = {
  compiling: /^V8\.CompileCode$/,
  script: /^(FunctionCall|RunMicrotasks|v8\.call\w+)$/,
  'style and layout': /^(UpdateLayoutTree|Layout)$/,
  painting: /^(PrePaint|Paint|Layerize|Commit)$/,
};

const kindOf = ({ name }) => Object.keys(KINDS).find((kind) => KINDS[kind].test(name));

export class Trace {
  /** Records `work`. Following the compiler slows it, so that is done only `withCompiler`. */
  static async of(page, work, { withCompiler = false } = {}) {
    const compiler = withCompiler ? ['v8', 'v8.execute', 'disabled-by-default-v8.compile'] : [];
    await page.tracing.start({ categories: ['-*', ...CATEGORIES, ...compiler] });
    await work();
    const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()));
    const main = traceEvents.find(({ name }) => name === 'FireAnimationFrame');
    const events = traceEvents.filter(({ pid, tid }) => pid === main.pid && tid === main.tid);
    events.sort((a, b) => a.ts - b.ts || b.dur - a.dur);
    return Object.assign(new Trace(), { events });
  }

  named(name) {
    return this.events.filter((event) => event.name === name);
  }

  /** The thread's ms for each kind between two events, divided by `parts`. Nested work counts once. */
  between(from, to, parts = 1) {
    const ms = Object.fromEntries(Object.keys(KINDS).map((kind) => [kind, 0]));
    const open = [];
    let total = 0;
    for (const event of this.events) {
      const kind = event.tdur && event.ts >= from.ts && event.ts < to.ts && kindOf(event);
      if (!kind) continue;
      while (open.length && open.at(-1).end <= event.ts) open.pop();
      const time = event.tdur / 1000 / parts;
      ms[kind] += time;
      if (open.length) ms[open.at(-1).kind] -= time;
      else total += time;
      open.push({ kind, end: event.ts + event.dur });
    }
    const all = (to.tts - from.tts) / 1000 / parts;
    return { ...ms, other: all - total, all };
  }
}
