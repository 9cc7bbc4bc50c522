/** Only this much of the recent past counts, so a pause before the lift means no fling. */
const HORIZON_MS = 100;

/** Estimates the speed of a pointer or an offset from timed samples. */
export class VelocityTracker {
  #samples: { value: number; time: number }[] = [];

  add(value: number, time: number): void {
    this.#samples = [...this.#recent(time), { value, time }];
  }

  /** Units per second at `time`, which is in ms. */
  at(time: number): number {
    const samples = this.#recent(time);
    const first = samples[0];
    const last = samples[samples.length - 1];
    return first && last.time > first.time
      ? ((last.value - first.value) / (last.time - first.time)) * 1000
      : 0;
  }

  #recent(now: number): { value: number; time: number }[] {
    return this.#samples.filter(({ time }) => now - time <= HORIZON_MS);
  }
}
