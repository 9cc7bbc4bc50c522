/** A comment, a string, an unquoted `url()`, a bracket or `@import`. */
const TOKEN =
  /\/\*[^]*?(?:\*\/|$)|(["'])((?:\\[^]|(?!\1)[^\\])*)\1|url\(\s*((?:\\[\da-f]{1,6}\s|\\[^]|[^\s"'()\\])+)\s*\)|(?:url|image-set)?\(|\)|@import\s*(?=["'])/gi;
const ESCAPE = /\\(?:([\da-f]{1,6})\s?|([^]))/gi;

const unescaped = (text: string): string =>
  text.replace(
    ESCAPE,
    (_, hex, sign) => sign ?? String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff)),
  );

/** Passes each address in a style sheet or declaration through `resolve`, and changes nothing else. */
export function resolveCss(css: string, resolve: (url: string) => string): string {
  // Whether a string is an address depends on the function or at-rule that it is in.
  const within: string[] = [];
  return css.replace(TOKEN, (token, _, quoted?: string, bare?: string) => {
    const text = quoted ?? bare;
    if (text === undefined) {
      if (token === ')') within.pop();
      else if (token[0] !== '/') within.push(token);
      return token;
    }
    const context = within.at(-1) ?? '(';
    if (context[0] === '@') within.pop();
    const url = unescaped(text);
    const absolute = bare || context !== '(' ? resolve(url) : url;
    if (absolute === url) return token;
    return bare ? `url(${JSON.stringify(absolute)})` : JSON.stringify(absolute);
  });
}
