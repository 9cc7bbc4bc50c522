/** Whether the browser's own scrolling bounces. */
export const isApple = (): boolean => /Mac|iPhone|iPad/.test(globalThis.navigator?.userAgent ?? '');

const overlay = new WeakMap<Document, boolean>();

/** Whether the platform's scrollbars take no room, and so hide when nothing moves. */
export function hasOverlayScrollbars(document: Document): boolean {
  if (!overlay.has(document)) {
    const probe = document.createElement('div');
    probe.style.cssText = 'all:initial;position:fixed;width:50px;height:50px;overflow:scroll';
    document.documentElement.append(probe);
    // A frame that is not displayed has no layout, and so no answer yet.
    if (probe.offsetWidth) overlay.set(document, probe.offsetWidth === probe.clientWidth);
    probe.remove();
  }
  return overlay.get(document) ?? false;
}
