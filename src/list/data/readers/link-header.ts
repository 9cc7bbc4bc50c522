/** A link's address, or a parameter. A quoted value is taken whole, whatever signs it holds. */
const PART = /<(.*?)>|([^\s;,=]+)\s*=\s*("(?:\\.|[^"\\])*"|[^;,]*)/g;

/** The address of the next page in a `Link` header (RFC 8288), as it is written. */
export function nextLink(header: string): string | undefined {
  const links: Record<string, string>[] = [{}];
  for (const [, href, name, value] of header.matchAll(PART))
    if (name) links.at(-1)![name.toLowerCase()] ??= value.replace(/["\\]/g, '');
    else links.push({ href });
  // A link with an anchor is about something other than this reply.
  return links.find(({ rel, anchor }) => !anchor && /\snext\s/i.test(` ${rel} `))?.href;
}
