import { deflateRawSync, inflateRawSync } from 'node:zlib';

/**
 * Part of a long list, as compressed JSON. The longest history is a few megabytes in this form, so it crosses between
 * threads at once, and only the page in hand is ever held as objects.
 */
export function deflated(json: string): string {
  return deflateRawSync(json, { level: 1 }).toString('latin1');
}

export function inflated<Page>(text: string): Page {
  return JSON.parse(inflateRawSync(Buffer.from(text, 'latin1')).toString()) as Page;
}
