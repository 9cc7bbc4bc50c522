// Ways to know an item again when it is fetched anew.

/** Hashes of an item's text, and of its id and addresses. Either may outlast a change of the other. */
export type ItemHashes = [text: number, name: number];

const hashes = new WeakMap<Element, ItemHashes>();

function hash(text: string): number {
  let sum = 0;
  for (const sign of text) sum = (Math.imul(sum, 31) + sign.codePointAt(0)!) | 0;
  return sum;
}

/** Without what a fetched item loses or has rewritten, so that it compares with one of this page. */
function textOf(node: Node): string {
  if (node.nodeType === node.TEXT_NODE) return node.nodeValue!.replace(/\s/g, '');
  return /^(script|noscript|style|object)$/i.test(node.nodeName)
    ? ''
    : [...node.childNodes].map(textOf).join('');
}

// Not `item.id`, which in a form may be a field.
const idOf = (item: Element): string => item.getAttribute('id') ?? '';

/** As the item was when first asked for, whatever scripts have made of it since. */
export function hashesOf(item: Element): ItemHashes {
  if (!hashes.has(item)) {
    const parts = [item, ...item.querySelectorAll('a:not([href^="#"]), img')];
    const addresses = parts.map((part) => Reflect.get(part, 'href') ?? Reflect.get(part, 'src'));
    hashes.set(item, [hash(textOf(item)), hash(idOf(item) || addresses.join(''))]);
  }
  return hashes.get(item)!;
}

/** Stands for the item in the order of a feed. */
export function keyOf(item: Element): number {
  const [text, name] = hashesOf(item);
  return idOf(item) ? name : (text + name) | 0;
}

/** Tells a post that has slipped onto the next page from another with the same id. */
export const identityOf = (item: Element): string => idOf(item) && `${idOf(item)} ${textOf(item)}`;

/** The one item with both hashes, or else the one with either. */
export function findItem(items: Element[], wanted: ItemHashes): Element | undefined {
  const having = (from: Element[], kind: number): Element[] =>
    from.filter((item) => wanted[kind] === hashesOf(item)[kind]);
  const byText = having(items, 0);
  return [having(byText, 1), wanted[0] ? byText : [], wanted[1] ? having(items, 1) : []].find(
    ({ length }) => length === 1,
  )?.[0];
}
