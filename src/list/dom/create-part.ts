export function createSlot(owner: Element, name: string): HTMLSlotElement {
  return Object.assign(owner.ownerDocument.createElement('slot'), { name });
}

export function createPart(owner: Element, className: string, ...children: Node[]): HTMLElement {
  const part = Object.assign(owner.ownerDocument.createElement('div'), { className });
  part.append(...children);
  return part;
}
