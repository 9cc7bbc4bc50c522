// Fetched only for a detector that has `edges`.
import { dropCopiedOverrides } from '../../core/page/overrides.js';
import type { ScrollPosition } from '../../core/scroll/scroll-position.js';
import { drawFades } from './fades.js';
import { drawShadows } from './shadows.js';

/** Marks the sides beyond which there is more, until `signal` aborts. */
export function start(
  position: ScrollPosition,
  signal: AbortSignal,
  host: HTMLElement & { edges: string },
): void {
  // A box that scrolls only on wide screens must not leave its shadows to the window on narrow ones.
  if (position.isPage) return;
  dropCopiedOverrides(position.scroller);
  if (host.edges === 'fade') drawFades(position, signal);
  else drawShadows(host, position, signal);
}
