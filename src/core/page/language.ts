import { flatParent } from './dom.js';

/** The nearest `lang`, if `Intl` takes it. */
export function languageOf(start: Element): string | undefined {
  let element: Element | null = start;
  while (element && !element.hasAttribute('lang')) element = flatParent(element);
  try {
    return Intl.getCanonicalLocales(element?.getAttribute('lang')?.replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}
