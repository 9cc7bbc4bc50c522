import type { PropertyValues } from 'lit';

/** Whether an update has given a setting a value or taken it away, rather than swapped it. */
export const toggled = <Host>(
  changed: PropertyValues,
  host: Host,
  name: keyof Host & string,
): boolean => changed.has(name) && !changed.get(name) !== !host[name];
