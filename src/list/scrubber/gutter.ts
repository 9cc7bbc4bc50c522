import { schedule } from '../../core/page/frame.js';
import type { Axis } from '../../core/scroll/axis.js';
import type { ListPort } from '../dom/list-port.js';

/** Keeps a strip beside the rows free, within the list, so that the list's own box stays as it is. */
export interface Gutter {
  /** The data that the rows have made way for. Narrower rows may fit, so the room stays while that does. */
  madeWayFor?: object;
  /** The signal of the scrubber that last asked for it. */
  user?: AbortSignal;
  set(size: number, axis?: Axis): void;
}

const gutters = new WeakMap<Element, Gutter>();

function createGutter(list: ListPort): Gutter {
  let written = '';
  return {
    set(size, axis) {
      const { content, runway, head } = list.parts;
      const room = size > 0 ? `calc(${Math.ceil(size)}px * var(--_scrubbed, 1))` : '';
      // A table that scrolls sideways overflows the margin, and its last column needs the room too.
      const overflows = head && list.layout.position.reading?.scroller === 'own';
      if (written === (written = room && `${room} ${axis} ${overflows}`)) return;
      const below = axis === 'horizontal' ? room : '';
      Object.assign(content.style, {
        marginInlineEnd: below ? '' : room,
        paddingBottom: below,
        boxSizing: below && 'border-box',
      });
      runway.style.paddingInlineEnd = overflows ? room : '';
      content.style.setProperty('--_gutter', overflows ? room : '');
      list.restyle();
    },
  };
}

/**
 * The list's gutter, until `signal` aborts. It goes only if the list is then shown with no
 * scrubber, so that a list which is moved comes back as wide as it left.
 */
export function gutterOf(list: Element, port: ListPort, signal: AbortSignal): Gutter {
  const gutter = gutters.get(list) ?? createGutter(port);
  gutters.set(list, gutter);
  gutter.user = signal;
  const write = (): void => {
    if (!gutter.user!.aborted) return;
    if (list.isConnected) gutter.set(0);
    else list.addEventListener('list-connect', drop, { once: true });
  };
  const drop = (): void => schedule({ write });
  signal.addEventListener('abort', drop);
  return gutter;
}
