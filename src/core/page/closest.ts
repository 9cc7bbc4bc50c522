import { flatParent } from './dom.js';

/** The nearest that passes `test` of a node and its ancestors as rendered. */
export function flatClosest<Found extends Node = Element>(
  start: Node | null,
  test: (node: Found) => unknown,
): Found | undefined {
  for (let node = start; node; node = flatParent(node))
    if (test(node as Found)) return node as Found;
  return undefined;
}
