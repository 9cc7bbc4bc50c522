import type { ReactiveElement } from 'lit';
import { flag, type Converter } from './converters.js';
import { describe, warn } from './report.js';

/**
 * Declares a reactive property and its dash-case attribute. Both go through the converter, since
 * frameworks assign attribute text to properties. The field's initial value is the default, so
 * always give one, if only `undefined`; null, undefined and unusable values restore it.
 */
export function setting<T>(converter: Converter<T>) {
  return (prototype: ReactiveElement, name: string): void => {
    const attribute =
      converter.attribute ?? name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    const slots = new WeakMap<ReactiveElement, { initial: unknown; value: unknown }>();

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
        return slots.get(this)?.value;
      },
      set(this: ReactiveElement, given: unknown) {
        const slot = slots.get(this);
        const old = slot?.value;
        if (slot) slot.value = read(this, given) ?? slot.initial;
        else slots.set(this, { initial: given, value: given });
        this.requestUpdate(name, old);
      },
    });
    (prototype.constructor as typeof ReactiveElement).createProperty(name, {
      attribute,
      noAccessor: true,
    });
  };
}
