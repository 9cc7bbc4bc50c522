import { animate } from '../core/page/frame.js';

/** Asks for what a hurried pass left out: first the corrections, and a frame later the spare rows. */
export class FollowUp {
  /** After a jump only the viewport is filled, so that it paints sooner. */
  bare = false;
  #stop?: () => void;
  #requestPass: () => void;

  constructor(requestPass: () => void) {
    this.#requestPass = requestPass;
  }

  get pending(): boolean {
    return Boolean(this.#stop);
  }

  start(owesCorrection: boolean): void {
    let frames = 0;
    this.cancel();
    this.#stop = animate(() => {
      if (++frames > 1) {
        this.bare = false;
        this.#stop = undefined;
      }
      if (frames > 1 || owesCorrection) this.#requestPass();
      return frames <= 1;
    });
  }

  cancel(): void {
    this.#stop?.();
    this.#stop = undefined;
  }
}
