export const withoutHash = (url: string): string => url.split('#')[0];

export const isOfThisOrigin = (url: unknown): url is string =>
  typeof url === 'string' && url.startsWith(`${origin}/`);

/** A link of the node's page, which resolves as that page would: by its <base>, redirects and encoding. */
export const linkFrom = (node: Element, href: string): HTMLAnchorElement =>
  Object.assign(node.ownerDocument.createElement('a'), { href });
