import { html, render } from 'lit/html.js';

const UNSEEN = /<!--[^]*?(-->|$)|<(script|style|template|noscript)\b[^]*?(<\/\2\s*>|$)/gi;
const TAG = /<[/!?]?([a-z][\w-]*)(?:[^>=]|=\s*"[^"]*"|=\s*'[^']*'|=(?!\s*["']))*>/gi;
const BREAKS = /^(p|div|br|hr|li|d[dt]|[ou]l|h\d|t[rdh]|blockquote|pre|fig\w+|section|article)$/i;
const ENTITY = /&(#\d{1,7}|#x[\da-f]{1,6}|[a-z][a-z\d]{1,31});/gi;
const MAX_REMEMBERED = 1000;

const characters = new Map<string, string>();

/** Only the HTML parser knows every entity. It gets nothing but one, through Lit's Trusted Types policy. */
function characterOf(entity: string): string {
  if (!characters.has(entity)) {
    const box = document.createElement('div');
    render(html(Object.assign([entity], { raw: [entity] })), box);
    if (characters.size > MAX_REMEMBERED) characters.clear();
    characters.set(entity, box.textContent!);
  }
  return characters.get(entity)!;
}

/** The text of some HTML. No element is made of it, so nothing in it loads or runs. */
export const plainText = (markup: string): string =>
  markup
    .replace(UNSEEN, '')
    .replace(TAG, (_, name: string) => (BREAKS.test(name) ? ' ' : ''))
    .replace(/[ \t\r\n]+/g, ' ')
    .trim()
    .replace(ENTITY, characterOf);
