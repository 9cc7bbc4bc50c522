import { sayCounted } from '../../core/words/counted.js';

const SHOWN_MS = 8000;
const STYLE =
  'inset:auto 0 24px;max-width:90vw;padding:.7em 1.1em;border:1px solid GrayText;border-radius:8px;font:1rem system-ui,sans-serif';

/** Tells the reader that the clipboard has only `count` of the rows. A `total` that is not known is NaN. */
export function showCopyNotice(host: Element, count: number, total: number): void {
  if (!host.isConnected) return;
  const root = host.shadowRoot!;
  const notice = Object.assign(host.ownerDocument.createElement('div'), {
    popover: 'auto',
    role: 'alert',
    part: 'notice',
  });
  notice.style.cssText = STYLE;
  notice.textContent = sayCounted(host, 'Only {count} of the {total} selected rows were copied.', {
    count,
    total,
  });
  root.querySelector('[part=notice]')?.remove();
  root.appendChild(notice).showPopover();
  setTimeout(() => notice.remove(), SHOWN_MS);
}
