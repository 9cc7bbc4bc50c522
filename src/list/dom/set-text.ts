/** Makes `text` all that an element holds. Only what differs is replaced, so a selection in the rest stays. */
export function setText(element: Element, text: string): void {
  const node = element.firstChild as Text | null;
  if (node?.nodeType !== Node.TEXT_NODE || node.nextSibling || !text) {
    element.textContent = text;
    return;
  }
  const old = node.data;
  if (old === text) return;
  const shorter = Math.min(old.length, text.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && old[head] === text[head]) head++;
  while (head + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  node.replaceData(head, old.length - head - tail, text.slice(head, text.length - tail));
}
