/** Reads items from text that comes in pieces, cut anywhere. Both methods throw what is wrong with it. */
export interface Reader {
  /** Those that are whole so far. */
  readonly items: unknown[];
  /** Once it has ended: what lay around the items. */
  readonly envelope?: unknown;
  read(text: string): void;
  end(): void;
}
