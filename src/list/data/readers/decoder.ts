/** The most that one character takes in UTF-8. */
const LONGEST_CHARACTER = 4;

/** A byte order mark settles it, and for UTF-16 so does the zero byte beside an ASCII character. */
function markedEncoding([first, second]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : undefined;
}

function fits(encoding: string | undefined, bytes: Uint8Array, stream: boolean): boolean {
  try {
    const decoder = new TextDecoder(encoding ?? '', { fatal: true });
    decoder.decode(bytes, { stream });
    return !decoder.encoding.startsWith('utf-16');
  } catch {
    return false;
  }
}

export const notUnicode = (): Error =>
  new Error('it is not UTF-8 or UTF-16. Save it as UTF-8, or set its encoding');

/**
 * Turns bytes into text as they arrive. The first that are not ASCII settle the encoding: valid
 * UTF-8 wins over the declared charset, which servers often get wrong.
 */
export class Decoder {
  /** Whether nothing fitted, so that the text is read as Excel for Windows writes it. */
  guessed = false;

  #chosen?: string;
  #declared?: string;
  #decoder?: TextDecoder;
  #held: Uint8Array = new Uint8Array();
  #begun = false;

  /** The `chosen` encoding wins over everything but a byte order mark. */
  constructor(contentType: string, chosen?: string) {
    this.#chosen = chosen && new TextDecoder(chosen).encoding;
    this.#declared = /charset=["']?([\w-]+)/i.exec(contentType)?.[1];
  }

  /** With no bytes, it gives the rest. */
  read(bytes?: Uint8Array): string {
    let text: string;
    try {
      const stream = Boolean(bytes);
      text = this.#decoder?.decode(bytes, { stream }) ?? this.#settle(bytes ?? [], stream);
    } catch {
      throw this.#chosen ? new Error(`it is not ${this.#chosen}`) : notUnicode();
    }
    if (text.includes('\0')) throw notUnicode();
    return text;
  }

  #settle(more: ArrayLike<number>, stream: boolean): string {
    const bytes = new Uint8Array(this.#held.length + more.length);
    bytes.set(this.#held);
    bytes.set(more, this.#held.length);
    this.#held = bytes;
    // Further on, U+FEFF is part of the text.
    const ignoreBOM = this.#begun;
    if (!ignoreBOM && bytes.length < LONGEST_CHARACTER && stream) return '';
    let encoding = ignoreBOM ? undefined : (markedEncoding(bytes) ?? this.#chosen);
    this.#begun = true;

    if (!encoding) {
      let ascii = 0;
      while (bytes[ascii] < 0x80) ascii++;
      if (ascii === bytes.length || (stream && bytes.length - ascii < LONGEST_CHARACTER)) {
        this.#held = bytes.subarray(ascii);
        return new TextDecoder().decode(bytes.subarray(0, ascii));
      }
      encoding = ['utf-8', this.#declared].find((name) => fits(name, bytes, stream));
      this.guessed = !encoding;
    }
    this.#decoder = new TextDecoder(encoding ?? 'windows-1252', { fatal: true, ignoreBOM });
    return this.#decoder.decode(bytes, { stream });
  }
}
