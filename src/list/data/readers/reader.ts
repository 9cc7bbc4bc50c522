/** Reads items from text that comes in pieces, cut anywhere. Both methods throw what is wrong with it. */
export interface Reader {
  /** Those that are whole so far. */
  readonly items: unknown[];
  /** Once it has ended: what lay around the items. */
  readonly envelope?: unknown;
  /** Once it has ended: whether the envelope is all there is, with no array where one was expected. */
  readonly lacksItems?: boolean;
  /** Once it has ended: a table's last rows, with the empty ones between them. */
  readonly lastRows?: string[][];
  /** The text that it holds and cannot read yet. */
  readonly backlog: string;
  read(text: string): void;
  end(): void;
}

/** A list's settings that say how a reply is read. */
export interface ReplySettings {
  itemsPath?: string;
  nextPath?: string;
  totalPath?: string;
  encoding?: string;
  headerRow?: number;
  footerRows?: number;
  sheet?: string;
}

export type Warn = (message: string) => void;
