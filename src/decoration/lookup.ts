import { pageOf } from '../core/page/dom.js';
import { shared } from '../core/page/shared.js';
import { snapTypeOf } from '../core/scroll/snapping.js';
import { flatClosest } from '../core/page/closest.js';

/** What an edge effect or a mouse drag needs to know of a `ScrollBehavior`. */
interface EdgeBehavior {
  readonly physics: string;
  readonly platform: string;
  readonly chaining: string;
  readonly alwaysScrollable: boolean;
  readonly resolvedOverscroll: string;
}

export interface Configuration<Behavior = EdgeBehavior> extends HTMLElement {
  readonly root: boolean;
  readonly resolvedBehavior: Behavior;
  /** Applies the behaviour again, since something around it changed. */
  reapply(): void;
}

/** The configurations that are in a document. */
export const configurations = shared('configurations', () => new Set<Configuration>());

/** The decorations that authors placed themselves, with the scroller of each. */
export const explicit = shared('decorations', () => ({
  scrollbars: new Map<Element, Element>(),
  indicators: new Map<Element, Element>(),
}));

export const nearestConfiguration = (start: Node | null): Configuration | undefined =>
  flatClosest<Configuration>(start, (node) => configurations.has(node));

/** The configuration that rules a node. Of several that claim the page, the last connected does. */
export function configurationOf(node: Node): Configuration | undefined {
  const isPage = node.ownerDocument && node === pageOf(node as Element);
  if (!isPage) return nearestConfiguration(node);
  return [...configurations].findLast(
    ({ root, ownerDocument }) => root && ownerDocument === node.ownerDocument,
  );
}

/** Empty outside any configuration. */
export const edgeBehaviorOf = (node: Node): Partial<EdgeBehavior> =>
  configurationOf(node)?.resolvedBehavior ?? {};

let pending = false;

/** There are few configurations, so any change re-evaluates them all, and the order of events does not matter. */
export function reapplyAll(): void {
  if (pending) return;
  pending = true;
  queueMicrotask(() => {
    pending = false;
    for (const configuration of configurations) configuration.reapply();
  });
}

export const isDecorated = (by: Map<Element, Element>, scroller: Element): boolean =>
  [...by.values()].includes(scroller);

/** Fields have their own look, and a pager has no use for a scrollbar or an edge effect. */
export const takesDecoration = (scroller: Element): boolean =>
  !scroller.matches('textarea, input, select') &&
  !(scroller as HTMLElement).isContentEditable &&
  !snapTypeOf(scroller).includes('mandatory');
