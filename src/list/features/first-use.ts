// Through the loader, some features are fetched only once the reader does something on the page.
import type { ReactiveElement } from 'lit';
import { listen } from '../../core/element/events.js';
import type { ListFeature } from '../dom/list-handle.js';

const used = new WeakSet<Element>();

export const isUsed = ({ host }: { host: Element }): boolean => used.has(host);

export const watchUse = (host: ReactiveElement): ListFeature => ({
  connect(signal) {
    const use = (): void => {
      used.add(host);
      host.requestUpdate();
    };
    listen(host.ownerDocument, 'pointermove pointerdown keydown selectionchange', use, signal, {
      once: true,
      capture: true,
    });
  },
});
