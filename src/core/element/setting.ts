import type { ReactiveElement } from 'lit';
import { flag, type Converter } from './converters.js';
import { describe, warn } from './report.js';

interface Slot {
  initial?: unknown;
  /** Undefined while the default applies. */
  given?: unknown;
}

const slots = new WeakMap<object, Record<string, Slot>>();

/** The value the author gave a setting, or undefined if it is at its default. */
export const givenValue = <Host extends object, Name extends keyof Host & string>(
  host: Host,
  name: Name,
): Host[Name] | undefined => slots.get(host)?.[name]?.given as Host[Name] | undefined;

/**
 * Declares a reactive property and its dash-case attribute. Both go through the converter, since
 * frameworks assign attribute text to properties. The field's initial value is the default, so
 * always give one, if only `undefined`; null, undefined and unusable values restore it. The
 * bundles drop each initial `undefined`, and pass `startsUnset` instead.
 */
export function setting<T>(converter: Converter<T>, startsUnset = false) {
  return (prototype: ReactiveElement, name: string): void => {
    const attribute =
      converter.attribute ?? name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

    function read(host: ReactiveElement, given: unknown): unknown {
      if (given === null || given === undefined) return undefined;
      // The XHTML way to write a boolean: disabled="disabled".
      if (converter === flag && String(attribute) === (given as string).toLowerCase?.())
        return true;
      const value = converter.read(given);
      if (value === undefined) {
        warn(
          host,
          `${attribute || name} cannot be ${describe(given)}. It accepts ${converter.accepts}.`,
        );
      }
      return value;
    }

    Object.defineProperty(prototype, name, {
      configurable: true,
      enumerable: true,
      get(this: ReactiveElement) {
        const slot = slots.get(this)?.[name];
        return slot?.given ?? slot?.initial;
      },
      set(this: ReactiveElement, value: unknown) {
        const own = slots.get(this) ?? {};
        slots.set(this, own);
        const slot = startsUnset ? (own[name] ??= {}) : own[name];
        const old = slot?.given ?? slot?.initial;
        const wasGiven = slot?.given !== undefined;
        if (slot) slot.given = read(this, value);
        else own[name] = { initial: value };
        this.requestUpdate(name, old);
        // An explicit default still counts as set, because it overrides an inherited value.
        if (wasGiven !== (slot?.given !== undefined)) this.requestUpdate();
      },
    });
    (prototype.constructor as typeof ReactiveElement).createProperty(name, {
      attribute,
      noAccessor: true,
    });
  };
}
