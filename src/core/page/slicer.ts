/** Leaves over half a frame for the page. */
export const SLICE_MS = 8;

/** A message is not held back as nested timers are, nor in a hidden tab. */
export const nextTask = (): Promise<unknown> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });

/** For long work. Await the function that this returns often: it lets the page run once a slice is up. */
export function slicer(): () => Promise<void> {
  let deadline = performance.now() + SLICE_MS;
  return async () => {
    if (performance.now() < deadline) return;
    await nextTask();
    deadline = performance.now() + SLICE_MS;
  };
}
