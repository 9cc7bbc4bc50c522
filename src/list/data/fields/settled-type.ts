import { ALL_NOTATIONS } from './all-notations.js';
import type { FieldCache } from './field-cache.js';
import { typeOf, useNotations, type FieldType } from './field-type.js';

/** As `typeOf`, with no doubt left. Importing this brings the rarer notations along. */
export function settledTypeOf(field: string, fields: FieldCache): FieldType {
  useNotations(ALL_NOTATIONS);
  return typeOf(field, fields);
}
