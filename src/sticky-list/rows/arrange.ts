type Parent = Element & { moveBefore?(node: Node, before: Node | null): void };

const precedes = (a: Node, b: Node): boolean =>
  a.nextSibling === b || Boolean(a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING);

/**
 * Puts `nodes` into `parent` in this order, among whatever else it holds. A move can cost a node
 * its focus and state, so only those out of order move, and never `fixed`.
 */
export function arrange(parent: Parent, nodes: Element[], fixed?: Element): void {
  const isIn = (node?: Element): boolean => node?.parentNode === parent;
  const put = (node: Element, before: Node | null): void => {
    if (isIn(node) && parent.moveBefore && parent.isConnected) parent.moveBefore(node, before);
    else parent.insertBefore(node, before);
  };
  let pivot = isIn(fixed) ? nodes.indexOf(fixed!) : -1;
  if (pivot < 0) pivot = nodes.findIndex(isIn);
  if (pivot < 0) return parent.append(...nodes);

  for (let at = pivot - 1; at >= 0; at--) {
    if (!isIn(nodes[at]) || !precedes(nodes[at], nodes[at + 1])) put(nodes[at], nodes[at + 1]);
  }
  for (let at = pivot + 1; at < nodes.length; at++) {
    if (!isIn(nodes[at]) || !precedes(nodes[at - 1], nodes[at]))
      put(nodes[at], nodes[at - 1].nextSibling);
  }
}
