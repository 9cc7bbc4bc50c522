import type { Axis } from '../../core/scroll/axis.js';
import type { ListPort } from '../dom/list-port.js';

/** Keeps a strip beside the rows free, within the list, so that the list's own box stays as it is. */
export class Gutter {
  #list: ListPort;
  #written = '';

  constructor(list: ListPort) {
    this.#list = list;
  }

  set(size: number, axis?: Axis): void {
    const list = this.#list;
    const { content, runway, head } = list.parts;
    const room = size > 0 ? `calc(${Math.ceil(size)}px * var(--_scrubbed, 1))` : '';
    // A table that scrolls sideways overflows the margin, and its last column needs the room too.
    const overflows = head && list.layout.position.reading?.scroller === 'own';
    if (this.#written === (this.#written = room && `${room} ${axis} ${overflows}`)) return;
    const below = axis === 'horizontal' ? room : '';
    Object.assign(content.style, {
      marginInlineEnd: below ? '' : room,
      paddingBottom: below,
      boxSizing: below && 'border-box',
    });
    runway.style.paddingInlineEnd = overflows ? room : '';
    content.style.setProperty('--_gutter', overflows ? room : '');
    list.restyle();
  }
}
