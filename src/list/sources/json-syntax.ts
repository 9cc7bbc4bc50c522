// Browsers word a syntax error each in their own way, and Safari gives no position.

/** A place in a text, both counted from 1. */
export interface TextPlace {
  line: number;
  column: number;
}

export const TEXT_START: TextPlace = { line: 1, column: 1 };

export function placeAfter({ line, column }: TextPlace, text: string): TextPlace {
  let lineStart = -1;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
    line++;
    lineStart = at;
  }
  return { line, column: lineStart < 0 ? column + text.length : text.length - lineStart };
}

const TOKEN =
  // eslint-disable-next-line no-control-regex -- JSON forbids these in a string.
  /[ \t\r\n]*(?:([[\]{}:,])|("[^"\\\0-\x1f]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\0-\x1f]*)*")|(true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?))?/y;

/** The offset of the first token that cannot be where it is. */
function faultIn(text: string): number {
  const closers: string[] = [];
  // Signs stand for themselves, k for a key, and v for any other value.
  let allowed = 'v[{';
  for (TOKEN.lastIndex = 0; ;) {
    const [, sign, string, other] = TOKEN.exec(text)!;
    const kind = sign ?? (string && allowed.includes('k') ? 'k' : (string ?? other) ? 'v' : '?');
    if (!allowed.includes(kind)) return TOKEN.lastIndex - (sign ?? string ?? other ?? '').length;
    if (kind === '[' || kind === '{') closers.push(kind === '[' ? ']' : '}');
    else if (kind === ']' || kind === '}') closers.pop();
    const closer = closers.at(-1);
    const member = closer === '}' ? 'k' : 'v[{';
    const after: Record<string, string> = { k: ':', ':': 'v[{', ',': member };
    allowed = after[kind] ?? ('[{'.includes(kind) ? member + closer : closer ? `,${closer}` : '');
  }
}

/** Says what is wrong with JSON. `text` starts at `start`, and `lead` stands for what came before it. */
export function describeFault(text: string, start = TEXT_START, lead = ''): string {
  const offset = faultIn(lead + text) - lead.length;
  const { line, column } = placeAfter(start, text.slice(0, offset));
  const found = text.slice(offset, offset + 20).split(/[\r\n]/)[0];
  return `${found ? `unexpected ${found}` : 'it ends too soon'} at line ${line}, column ${column}`;
}
