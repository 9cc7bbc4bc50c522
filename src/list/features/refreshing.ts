import { listen } from '../../core/element/events.js';
import { elementsOf, flatContains, windowOf } from '../../core/page/dom.js';
import { animate } from '../../core/page/frame.js';
import type { ListFeature, ListHandle } from '../dom/list-handle.js';
import type { ViewportMetrics } from '../engine/ports.js';
import { startAnchor, type Anchor } from '../model/anchor.js';
import type { ListShape } from '../model/list-model.js';

/** A framework may render the new data a little after the refresh that fetched it has ended. */
const LATE_FRAMES = 3;

type Host = HTMLElement & { reverse: boolean; follow?: boolean };

/** Whatever of the list's surroundings shows above it stays. */
export const topAnchor = (
  { order }: ListShape,
  { start, offset, inset, scroller }: ViewportMetrics,
): Anchor => startAnchor(order, scroller === 'own' ? offset - start : Math.max(inset, -start));

/** Shows the list's top when a refresh around it brings new items, unless the user has scrolled on. */
export function topAfterRefresh(host: Host, list: ListHandle): ListFeature {
  let refresh: { travelled: number; answered?: boolean } | undefined;
  let showsTop = false;

  async function onRefresh(event: CustomEvent<{ finished?: Promise<void> } | null>): Promise<void> {
    const { reading } = list.layout.position;
    const finished = event.detail?.finished;
    // In a chat, what comes at the top is older.
    if (!finished || !reading || host.reverse || host.follow) return;
    if (!flatContains(elementsOf(event)[0], host)) return;
    const current: typeof refresh = (refresh = { travelled: reading.travelled });
    await finished;
    let frames = 0;
    const end = (): boolean => {
      const waits = !current.answered && frames++ < LATE_FRAMES;
      if (!waits && refresh === current) refresh = undefined;
      return waits;
    };
    if (end()) animate(end);
  }

  return {
    connect: (signal) => listen(windowOf(host), 'refresh', onRefresh, signal, { capture: true }),
    updated(_, revised) {
      const { position, content } = list.layout;
      if (!refresh || !revised || revised.source.items === content.source.items) return;
      const { start, travelled } = position.reading;
      const hasLeft = start > 1 && travelled > refresh.travelled + 1;
      showsTop = !hasLeft && start < position.total && !revised.shape.order.endlessBefore;
      refresh.answered = true;
    },
    pin: () => (showsTop ? topAnchor : undefined),
    afterLayout: () => (showsTop = false),
  };
}
