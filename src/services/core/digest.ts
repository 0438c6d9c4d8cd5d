import { createHash } from 'node:crypto';

/** Short enough for a menu's value. Mirrors store it, so it must stay as it is. */
export const shortDigest = (value: unknown): string =>
  createHash('sha256').update(JSON.stringify(value)).digest('base64url').slice(0, 12);
