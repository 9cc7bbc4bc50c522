/** A field that something names. One that `isOptional` may be in no item, so only a likely slip is reported. */
export interface FieldUse {
  user: string;
  field: string;
  isOptional?: boolean;
}

/** Whether any of these needs more of an item than an index has. */
export const readsFields = (uses: FieldUse[]): boolean =>
  uses.some(({ field }) => !/^\$(index|item)$/.test(field));
