// Goes through the tags of a workbook's XML as it is unpacked. No tree is built.
import { checkSize } from './limits.js';

const TAG = /<(\/?)(?:\w+:)?(\w+)((?:\s[^<>"]*(?:"[^<"]*"[^<>"]*)*|\/)?)>([^<]*)/g;
const CDATA = /<!\[CDATA\[([^]*?)]]>/g;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
/** A cell holds at most 32,767 characters. */
const MAX_TAG_MEGABYTES = 1;

/** `name` starts with a slash for a closing tag. `text` is what follows the tag, still escaped. */
export type TagVisitor = (name: string, attributes: string, text: string) => void;

/** Workbooks also write a character as `_x000D_`. */
export const unescaped = (text: string): string =>
  text.replace(/&(?:#(x?[\da-f]{1,6})|(\w+));|_(x[\dA-F]{4})_/gi, (all, code, name, own) =>
    name
      ? (ENTITIES[name] ?? all)
      : String.fromCodePoint(Math.min(Number(`0${code ?? own}`) || 32, 0x10ffff)),
  );

export const attributeReader = (name: string): ((attributes: string) => string | undefined) => {
  const pattern = new RegExp(`[\\s:]${name}\\s*=\\s*(?:"([^"]*)|'([^']*))`);
  return (attributes) => {
    const found = pattern.exec(attributes);
    return found ? (found[1] ?? found[2]) : undefined;
  };
};

/** Yields after each piece of the text. */
export async function* visitTags(
  pieces: AsyncIterable<string>,
  visit: TagVisitor,
): AsyncGenerator<void> {
  let held = '';
  function visitUpTo(end: number): void {
    for (const [, slash, name, attributes, text] of held.slice(0, end).matchAll(TAG)) {
      visit(slash + name, attributes, text);
      if (attributes.endsWith('/')) visit(`/${name}`, '', '');
    }
    held = held.slice(end);
  }
  for await (const piece of pieces) {
    held = (held + piece).replace(CDATA, (_, text: string) =>
      text.replace(/[<&]/g, (sign) => `&#${sign.charCodeAt(0)};`),
    );
    // The last tag's text may go on, also in a CDATA section that has only begun.
    const open = held.indexOf('<![');
    const last = held.lastIndexOf('<', open < 0 ? held.length - 3 : open - 1);
    visitUpTo(Math.max(last, 0));
    checkSize(held.length, MAX_TAG_MEGABYTES);
    yield;
  }
  visitUpTo(held.length);
}
