import { lateCode } from '../core/element/late-code.js';
import type { ScrollPosition } from '../core/scroll/scroll-position.js';

interface Code<Host> {
  start(position: ScrollPosition, signal: AbortSignal, host: Host): void;
}

/**
 * For a setting whose code is fetched only once it is used. Returns a function to call whenever
 * its value, false for off, or the scroller may have changed.
 */
export function lateFeature<Host extends Element>(
  host: Host,
  name: string,
  fetchCode: () => Promise<Code<Host>>,
): (value: unknown, position?: ScrollPosition) => void {
  let running: AbortController | undefined;
  let lastValue: unknown;
  let lastPosition: ScrollPosition | undefined;
  return (value, position) => {
    if (value === lastValue && position === lastPosition) return;
    lastValue = value;
    lastPosition = position;
    running?.abort();
    if (!value || !position) return;
    const { signal } = (running = new AbortController());
    void lateCode(host, name, fetchCode()).then(
      (code) => signal.aborted || code?.start(position, signal, host),
    );
  };
}
