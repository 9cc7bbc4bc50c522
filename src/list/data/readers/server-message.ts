import { inTime } from './in-time.js';

const MAX_LENGTH = 300;
const MESSAGE =
  /"(?:message|detail|error(?:_description|Message)?)"\s*:\s*("(?:[^"\\\p{Cc}]|\\["\\/bfnrt]|\\u[\da-f]{4})+")/iu;

/** What a reply says about a failure, as JSON or as plain text. A page of HTML says nothing of use. */
export function messageIn(text: string): string {
  const quoted = MESSAGE.exec(text)?.[1];
  const line = /^[<[{]/.test(text) ? '' : text.split('\n')[0];
  return (quoted ? (JSON.parse(quoted) as string) : line).slice(0, MAX_LENGTH).trim();
}

/** Only the start of the body is read, since the rest may never come. */
export async function messageOf(body: ReadableStream<Uint8Array>): Promise<string> {
  const reader = body.getReader();
  try {
    return messageIn(new TextDecoder().decode((await inTime(reader.read())).value).trim());
  } finally {
    reader.releaseLock();
  }
}
