/**
 * One value for the whole page. Each CDN file carries its own copy of the core, and the copies
 * must agree on such things as who owns a scroller.
 */
export function shared<T>(name: string, create: () => T): T {
  const scope = globalThis as Record<symbol, unknown>;
  return (scope[Symbol.for(`scrollwork.${name}`)] ??= create()) as T;
}
