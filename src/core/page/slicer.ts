/** Leaves over half a frame for the page. */
const SLICE_MS = 8;

/** Browsers throttle nested timers and timers in hidden tabs, but they do not throttle messages. */
export const nextTask = (): Promise<unknown> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });

/** For long work. Call the result often: once a slice is up it returns a promise, which lets the page run. */
export function slicer(): () => Promise<unknown> | undefined {
  let deadline = performance.now() + SLICE_MS;
  return () =>
    performance.now() < deadline
      ? undefined
      : nextTask().then(() => (deadline = performance.now() + SLICE_MS));
}
