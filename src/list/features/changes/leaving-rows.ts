// A row that has gone is out of the page at once. An inert copy of it fades out in its place.
import { createPart, createSlot } from '../../dom/create-part.js';

const SLOT = 'leaving';

export interface LeavingRows {
  /** Takes a copy, which does not show until it is placed. */
  copy(row: HTMLElement): HTMLElement;
  place(copy: HTMLElement, rect: DOMRect, timing: KeyframeAnimationOptions): void;
  clear(): void;
}

export function leavingRows(host: HTMLElement, runway: HTMLElement): LeavingRows {
  // One stable child: WebKit stops a list's scrolling whenever its children change.
  const box = Object.assign(createPart(host, ''), { slot: SLOT, inert: true, ariaHidden: 'true' });
  box.style.cssText = 'position:absolute;top:0;left:0;margin:0;padding:0';
  runway.prepend(createSlot(host, SLOT));

  return {
    copy(row) {
      const copy = row.cloneNode(true) as HTMLElement;
      // Scripts and forms must not mistake the copy for the real row.
      for (const element of [copy, ...copy.querySelectorAll('[id], [name], [form]')])
        for (const name of ['id', 'name', 'form', 'slot']) element.removeAttribute(name);
      for (const control of copy.querySelectorAll('[required]'))
        control.removeAttribute('required');
      // The page's styles for rows still apply to it.
      for (const name of ['data-index', 'data-header-index'])
        if (copy.hasAttribute(name)) copy.setAttribute(name, '');
      copy.toggleAttribute('data-leaving', true);
      return copy;
    },
    place(copy, { top, left, width, height }, timing) {
      if (box.parentNode !== host) {
        // A copy of the page, as for Back, has a box already.
        host.querySelector(`:scope > [slot=${SLOT}]`)?.remove();
        host.append(box);
      }
      const origin = box.getBoundingClientRect();
      copy.style.cssText +=
        `;position:absolute;box-sizing:border-box;margin:0;translate:none;width:${width}px;height:${height}px;` +
        `top:${top - origin.top}px;left:${left - origin.left}px`;
      if (copy.parentNode) return;
      box.append(copy);
      const fade = copy.animate({ opacity: 0 }, { ...timing, fill: 'forwards' });
      fade.onfinish = fade.oncancel = () => copy.remove();
    },
    clear: () => box.replaceChildren(),
  };
}
