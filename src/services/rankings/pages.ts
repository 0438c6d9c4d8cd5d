import { deflateRawSync, inflateRawSync } from 'node:zlib';

/**
 * Part of a long list, as compressed JSON. The longest history is a few megabytes in this form, so it crosses between
 * threads at once, and only the page in hand is ever held as objects.
 */
export function deflated(json: string): string {
  return deflateRawSync(json, { level: 1 }).toString('latin1');
}

/** JSON that would compress badly goes in memory that the threads share, so it is never copied. */
export function shared(json: string): Uint8Array {
  const bytes = new Uint8Array(new SharedArrayBuffer(Buffer.byteLength(json)));
  Buffer.from(bytes.buffer).write(json);
  return bytes;
}

export function fromShared<Page>(bytes: Uint8Array): Page {
  return JSON.parse(Buffer.from(bytes.buffer).toString()) as Page;
}

export function inflated<Page>(text: string): Page {
  return JSON.parse(inflateRawSync(Buffer.from(text, 'latin1')).toString()) as Page;
}
