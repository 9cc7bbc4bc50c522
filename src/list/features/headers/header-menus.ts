import { flatChildren, styleOf } from '../../../core/page/dom.js';
import { schedule, type FrameTask } from '../../../core/page/frame.js';
import type { ListHandle } from '../../dom/list-handle.js';
import type { StickyFrame } from './sticky-frame.js';

/** A badge or a shadow may stick out by this many px, and is no menu. */
const OVERHANG = 16;

/** What may show or hide a menu with no change to the DOM. */
const TRIGGERS = 'pointerover pointerout focusin focusout click transitionstart transitionend';

function hangsOut(element: Element, box: DOMRect): boolean {
  const { bottom, left, right } = element.getBoundingClientRect();
  return (
    (Math.max(bottom - box.bottom, right - box.right, box.left - left) > OVERHANG &&
      /absolute|fixed/.test(styleOf(element).position) &&
      element.checkVisibility({ opacityProperty: true, visibilityProperty: true })) ||
    flatChildren(element).some((child) => hangsOut(child, box))
  );
}

/** Notices a menu that hangs out of a header. Sticking stacks a header as a whole, so the next would cover it. */
export class HeaderMenus {
  #frames = new WeakMap<Node, StickyFrame>();
  #due = new Set<StickyFrame>();
  #changed: () => void;
  #mutations = new MutationObserver((records) => {
    // We write each header's own style as it scrolls.
    for (const { target, attributeName } of records)
      if (attributeName !== 'style' || !this.#frames.has(target)) this.#check(target);
  });
  #task: FrameTask = {
    read: () => {
      for (const frame of this.#due) {
        const { holder, hasMenu } = frame;
        frame.hasMenu = hangsOut(holder, holder.getBoundingClientRect());
        if (hasMenu !== frame.hasMenu) this.#changed();
      }
      this.#due.clear();
    },
  };

  /** `changed` is to update the frames. */
  constructor(host: Element, changed: () => void) {
    this.#changed = changed;
    for (const type of TRIGGERS.split(' '))
      host.addEventListener(type, ({ target }) => this.#check(target as Node), true);
  }

  watch(header: Element, frame: StickyFrame): void {
    if (this.#frames.get(header) === frame) return;
    this.#frames.set(header, frame);
    this.#mutations.observe(header, { subtree: true, childList: true, attributes: true });
    this.#check(header);
  }

  #check(node: Node | null): void {
    while (node && !this.#frames.has(node)) node = node.parentNode;
    if (!node) return;
    this.#due.add(this.#frames.get(node)!);
    schedule(this.#task);
  }
}

export function headerMenus({
  host,
  list,
  headers,
}: {
  host: Element;
  list: ListHandle;
  headers: { menus?: HeaderMenus };
}): [] {
  headers.menus = new HeaderMenus(host, () => list.requestLayout());
  return [];
}
