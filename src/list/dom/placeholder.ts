import type { Axis } from '../../core/scroll/axis.js';

/** The built-in look of a row whose item has not come: a faint bar, in the text's colour. */
export function createPlaceholder({ ownerDocument, axis }: Element & { axis: Axis }): HTMLElement {
  const bar = ownerDocument.createElement('div');
  bar.ariaHidden = 'true';
  bar.style.cssText = `width:${axis === 'vertical' ? '55%' : '2em'};height:.8em;margin:.6em 1em;border-radius:.4em;background:currentColor;opacity:.12`;
  return bar;
}
