import { listen } from '../../core/element/events.js';
import type { ListFeature, ListHandle } from '../dom/list-handle.js';

/** Keeps a row that is dragged or has captured a pointer: the rest of the gesture is sent to it. */
export function draggedRow(host: HTMLElement, list: ListHandle): ListFeature {
  const held: { drag?: Node; pointer?: Node } = {};

  function onChange({ type, target }: Event): void {
    const begins = /start|got/.test(type);
    held[type.startsWith('drag') ? 'drag' : 'pointer'] = begins ? (target as Node) : undefined;
    if (!begins && list.mounted.some(({ parked }) => parked)) list.requestLayout();
  }

  return {
    kept: () => [held.drag, held.pointer],
    connect: (signal) =>
      listen(host, 'dragstart dragend gotpointercapture lostpointercapture', onChange, signal, {
        capture: true,
      }),
  };
}
