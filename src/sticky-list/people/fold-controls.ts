import { elementsOf } from '../../core/page/dom.js';
import { listen } from '../../core/element/events.js';
import type { MountedSet } from '../rows/mounted-set.js';

interface Host extends HTMLElement {
  foldable: boolean;
  toggleSection(index: number): unknown;
}

/** Lets a click, Enter or Space on a header fold its section. Other controls in it keep their job. */
export function watchFoldControls(host: Host, mounted: MountedSet, signal: AbortSignal): void {
  const toggle = (event: Event): void => {
    if (!host.foldable || event.defaultPrevented) return;
    const path = elementsOf(event);
    const section = mounted.sections.find(({ element }) => path.includes(element!));
    if (!section) return;
    const within = path.slice(0, path.indexOf(section.element!) + 1);
    const control = within.find((element) =>
      element.matches('a[href], button, input, label, select, textarea'),
    );
    if (event.type === 'keydown') {
      // A real button turns these keys into a click by itself.
      if (control || !/^(Enter| )$/.test((event as KeyboardEvent).key)) return;
      event.preventDefault();
    } else if (control && !control.hasAttribute('aria-expanded')) {
      return;
    }
    host.toggleSection(section.index);
  };
  listen(host, 'click keydown', toggle, signal, { passive: false });
}
