// How a value becomes part of an address.
import { encoded } from '../../data/fields/field.js';

/** Mail programs and phones need their `@` and `+` as they are. */
export const afterPrefix = (prefix: string, text: string): string =>
  prefix +
  (/^(mailto|tel|sms):[^?]*$/i.test(prefix)
    ? encoded(text).replace(/%40|%2B/g, decodeURIComponent)
    : encoded(text));

/** Undefined for a path that would climb out of `base`. */
export function underBase(base: string, path: string): string | undefined {
  const steps = path.replace(/^[/\\]+/, '').split(/[/\\]/);
  return steps.includes('..')
    ? undefined
    : base.replace(/[^/]$/, '$&/') + steps.map(encoded).join('/');
}
