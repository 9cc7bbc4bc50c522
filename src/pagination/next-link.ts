import { linkFrom, withoutHash } from './addresses.js';

/** On a link that the feed has hidden, with its earlier `display`, so that a copy can show it too. */
const HIDDEN = 'data-scrollwork-display';

export const isHidden = (link?: HTMLElement): boolean =>
  Boolean(link?.hasAttribute(HIDDEN)) && link!.style.display === 'none';

/** The page that a link leads to, if it leads to one. */
export function targetOf(link?: HTMLElement): string | undefined {
  const url = link && !isHidden(link) && linkFrom(link, link.getAttribute('href')!).href;
  return url && /^https?:/.test(url) ? withoutHash(url) : undefined;
}

export function showLink(link?: HTMLElement): void {
  if (isHidden(link)) link!.style.display = link!.getAttribute(HIDDEN)!;
  link?.removeAttribute(HIDDEN);
}

/** With no `url`, hides the link. */
export function pointLink(link?: HTMLElement, url?: string): void {
  showLink(link);
  if (url) return link?.setAttribute('href', url);
  link?.setAttribute(HIDDEN, link.style.display);
  // The page's own `display` would override `hidden`.
  link?.style.setProperty('display', 'none');
}
