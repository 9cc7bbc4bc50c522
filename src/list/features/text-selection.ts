import { IS_SPLIT } from '../../core/page/split.js';
import type { BasicContext } from './context.js';
import { listen } from '../../core/element/events.js';
import type { ListFeature } from '../dom/list-handle.js';
import type { Mounted } from '../dom/row.js';
import { holderOf } from '../dom/stage.js';
import { MAX_MOUNTED } from '../model/fill.js';

function composedRange(selection: Selection, root: ShadowRoot): StaticRange | undefined {
  try {
    return selection.getComposedRanges?.({ shadowRoots: [root] })[0];
  } catch {
    // Safari first took the roots themselves.
    return selection.getComposedRanges(root as GetComposedRangesOptions)[0];
  }
}

/** A plain range stops at the border of a shadow root that the list may be in. */
export function selectedRange(host: HTMLElement, orCaret = false): AbstractRange | undefined {
  const selection = host.ownerDocument.getSelection();
  if (!selection?.rangeCount) return undefined;
  const root = host.getRootNode() as ShadowRoot;
  const composed = root.host && composedRange(selection, root);
  const range = composed ?? selection.getRangeAt(0);
  return range.collapsed && !orCaret ? undefined : range;
}

/** Keeps every selected row mounted, so that the selection survives scrolling and copies whole. */
export function textSelection({ host, list }: BasicContext<HTMLElement>): ListFeature {
  let ends: Mounted[] = [];
  let isCaret: boolean | undefined;
  /** Set if the selection runs on past that end of the list. */
  let beyond: 'min' | 'max' | undefined;

  /** An end may lie between rows, in the box that holds them. */
  const holderAt = (container: Node, offset: number): Mounted | undefined =>
    holderOf(list.mounted, container) ??
    holderOf(list.mounted, container.childNodes[offset] ?? container.childNodes[offset - 1]);

  function onSelectionChange(): void {
    // A Shift-click extends the selection from the caret, whose row has to stay for that.
    const range = selectedRange(host, true);
    isCaret = range?.collapsed;
    const found = range
      ? [
          holderAt(range.startContainer, range.startOffset),
          holderAt(range.endContainer, range.endOffset),
        ]
      : [];
    if (!found.some(Boolean) && !ends.length) return;
    ends = found.filter((mounted) => mounted !== undefined);
    const isOutside = (node?: Node): boolean => Boolean(node) && !host.contains(node!);
    beyond = isOutside(range?.startContainer)
      ? 'min'
      : isOutside(range?.endContainer)
        ? 'max'
        : undefined;
    list.requestLayout();
  }

  return {
    connect(signal) {
      listen(host.ownerDocument, 'selectionchange', onSelectionChange, signal);
      if (IS_SPLIT) onSelectionChange();
    },
    // Where there are too many rows between to keep, the ends at least stay selected.
    kept: () => ends.map(({ element }) => element),
    held() {
      const places = ends
        .filter(({ element }) => !isCaret && element?.isConnected)
        .map(({ place }) => Math.ceil(place));
      const { min, max } = list.layout.content.shape.order;
      const edge = beyond === 'min' ? min : max - 1;
      return beyond && Math.abs(edge - places[0]) < MAX_MOUNTED ? [...places, edge] : places;
    },
  };
}
