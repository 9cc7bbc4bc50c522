import { guard } from '../../core/element/report.js';
import type { Axis } from '../../core/scroll/axis.js';
import type { Contents } from '../dom/content.js';
import { createPlaceholder } from '../dom/placeholder.js';
import type { RowTemplate } from '../dom/rendered-rows.js';

type Host = HTMLElement & { axis: Axis; renderPlaceholder?: (index: number) => unknown };

/** Makes what a row shows until its item has come. */
export const placeholders =
  (host: Host, contents: Contents, template?: RowTemplate) =>
  (index: number): Node => {
    const { renderPlaceholder } = host;
    if (!renderPlaceholder && !template) return createPlaceholder(host);
    // In an element of its own, so that the row's template or renderer starts on an empty box.
    const holder = host.ownerDocument.createElement('div');
    holder.style.display = 'contents';
    guard(host, 'renderPlaceholder', () => {
      if (renderPlaceholder) contents.set(holder, renderPlaceholder.call(host, index));
      else template!.render(holder, index, index);
    });
    contents.release(holder);
    return holder;
  };
