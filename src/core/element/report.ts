import { emit } from './events.js';

export interface ScrollworkErrorDetail {
  error: unknown;
  /** The callback or setting that failed, such as `renderItem`. */
  source: string;
}

declare global {
  interface HTMLElementEventMap {
    'scrollwork-error': CustomEvent<ScrollworkErrorDetail>;
  }
}

/** Bounds the memory of a callback that fails in a new way every time. */
const MAX_REMEMBERED = 200;
const said = new WeakMap<Element, Set<string>>();

function isNews(host: Element, message: string): boolean {
  const messages = said.get(host) ?? new Set();
  if (messages.has(message)) return false;
  if (messages.size >= MAX_REMEMBERED) messages.clear();
  said.set(host, messages.add(message));
  return true;
}

/** Logs a warning that names the tag, once for each element. */
export function warn(host: Element, message: string): void {
  if (isNews(host, message)) console.warn(`<${host.localName}>: ${message}`);
}

/** Reports an error as a `scrollwork-error` event and through `reportError`. */
export function report(host: Element, source: string, error: unknown): void {
  emit(host, 'scrollwork-error', { error, source });
  reportError(error);
}

/** Runs the author's callback. If it throws, the result is undefined; repeats are not reported. */
export function guard<T>(host: Element, source: string, callback: () => T): T | undefined {
  try {
    return callback();
  } catch (error) {
    if (isNews(host, `${source} ${describe(error)}`)) report(host, source, error);
    return undefined;
  }
}

/** Any value, as short text for a message. */
export function describe(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'string') return `"${value.slice(0, 80)}"`;
  if (typeof value !== 'object' || !value) return String(value);
  return (value as Error).message ?? (Array.isArray(value) ? 'an array' : 'an object');
}
