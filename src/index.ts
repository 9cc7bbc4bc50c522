import * as classes from './classes.js';
import type { ScrollworkElement } from './core/element/element.js';

export * from './classes.js';

for (const exported of Object.values(classes))
  (exported as Partial<typeof ScrollworkElement>).define?.();
