// Reads the text files within a zip, as far as a workbook needs that.
import { checkSize } from './limits.js';

const [END_RECORD, DIRECTORY_ENTRY, ZIP64_LOCATOR] = [0x06054b50, 0x02014b50, 0x07064b50];
/** Stands for a number that is in the entry's Zip64 field. */
const IN_ZIP64 = 0xffffffff;
/** Small, since a piece may unpack to a thousand times its size. */
const PACKED_PIECE = 1 << 13;

interface Entry {
  isStored: boolean;
  bytes: Uint8Array<ArrayBuffer>;
}

export const damaged = (cause?: unknown): Error =>
  new Error(
    'it is a zip or a workbook that is damaged or incomplete. Save it as CSV, or again as .xlsx',
    { cause },
  );

function entriesIn(buffer: ArrayBuffer): Map<string, Entry> {
  const view = new DataView(buffer);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  const huge = (at: number): number => Number(view.getBigUint64(at, true));
  let end = buffer.byteLength - 22;
  while (long(end) !== END_RECORD) end--;
  const isZip64 = end >= 20 && long(end - 20) === ZIP64_LOCATOR;

  const entries = new Map<string, Entry>();
  for (
    let at = isZip64 ? huge(huge(end - 12) + 48) : long(end + 16);
    long(at) === DIRECTORY_ENTRY;
  ) {
    const name = new TextDecoder().decode(new Uint8Array(buffer, at + 46, short(at + 28)));
    const extraStart = at + 46 + short(at + 28);
    const extraEnd = extraStart + short(at + 30);
    let extra = extraStart;
    while (extra < extraEnd && short(extra) !== 1) extra += 4 + short(extra + 2);
    extra -= 4;
    const [, packedSize, header] = [24, 20, 42].map((offset) =>
      long(at + offset) === IN_ZIP64 ? huge((extra += 8)) : long(at + offset),
    );
    const start = header + 30 + short(header + 26) + short(header + 28);
    entries.set(name.replaceAll('\\', '/').toLowerCase(), {
      isStored: !short(at + 10),
      bytes: new Uint8Array(buffer, start, packedSize),
    });
    at = extraEnd + short(at + 32);
  }
  return entries;
}

export class Zip {
  #entries: Map<string, Entry>;
  #unpacked = 0;

  constructor(buffer: ArrayBuffer) {
    try {
      this.#entries = entriesIn(buffer);
    } catch (cause) {
      throw damaged(cause);
    }
  }

  has(name: string): boolean {
    return this.#entries.has(name.toLowerCase());
  }

  /** A file's text in pieces. A file that is not there has none. */
  async *textOf(name: string): AsyncGenerator<string> {
    const { isStored, bytes } = this.#entries.get(name.toLowerCase()) ?? {};
    if (!bytes) return;
    let at = 0;
    const packed = new ReadableStream<Uint8Array<ArrayBuffer>>({
      pull: (stream) =>
        at < bytes.length
          ? stream.enqueue(bytes.subarray(at, (at += PACKED_PIECE)))
          : stream.close(),
    });
    const reader = (
      isStored ? packed : packed.pipeThrough(new DecompressionStream('deflate-raw'))
    ).getReader();
    const decoder = new TextDecoder();
    try {
      for (;;) {
        const { value } = await reader.read().catch((cause) => Promise.reject(damaged(cause)));
        if (!value) return;
        checkSize((this.#unpacked += value.length));
        yield decoder.decode(value, { stream: true });
      }
    } finally {
      reader.cancel().catch(() => {});
    }
  }
}
