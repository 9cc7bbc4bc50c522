// The formats' code is fetched only for a list that names one.
import { asText } from './field.js';
import type { Format, formatOf as make } from './formats.js';

let formatOf: typeof make | undefined;
let fetching: Promise<void> | undefined;

/** Undefined once they are here. If they cannot be fetched, it rejects, and values show as they are. */
export const awaitFormats = (): Promise<void> | undefined =>
  formatOf
    ? undefined
    : (fetching ??= import('./formats.js').then(
        (code) => void (formatOf = code.formatOf),
        (error) => {
          formatOf = () => asText;
          throw error;
        },
      ));

/** For use once `awaitFormats` has nothing to wait for. */
export function lateFormat(...args: Parameters<typeof make>): Format {
  let format: Format | undefined;
  return (value, lang) => (format ??= formatOf!(...args))(value, lang);
}
