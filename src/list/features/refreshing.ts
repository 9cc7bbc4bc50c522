import { listen } from '../../core/element/events.js';
import { elementsOf, flatContains, windowOf } from '../../core/page/dom.js';
import { animate } from '../../core/page/frame.js';
import type { ListFeature } from '../dom/list-handle.js';
import { topAnchor } from '../model/anchor.js';
import type { BasicContext } from './context.js';

/** A framework may render the new data a little after the refresh that fetched it has ended. */
const LATE_FRAMES = 3;

type Host = HTMLElement & { reverse: boolean; follow?: boolean };

/** Shows the list's top when a refresh around it brings new items, unless the user has scrolled on. */
export function topAfterRefresh({ host, list }: BasicContext<Host>): ListFeature {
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
