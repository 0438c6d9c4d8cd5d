import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { sum } from '../../domain/basics/lists.js';
import { MINUTE } from '../../domain/basics/time.js';
import type readResults from '../../files/results/read.task.js';
import { readResultsTask } from '../../files/sheet-tasks.js';
import type { Services } from '../services.js';

type Order = Parameters<typeof readResults>[0];
type Sheet = Awaited<ReturnType<typeof readResults>>;

/** A small sheet is read again in no time. */
const LEAST_KEPT_BYTES = 2 ** 18;

/**
 * The largest sheet takes seconds to read, and Confirm would read it again. The key is all that a reading depends on,
 * so what is kept is never stale, and only somebody who has the same file can reach it.
 */
const recent = new LRUCache<string, NonNullable<Sheet>>({ maxSize: 24 * 2 ** 20, ttl: 2 * MINUTE, ttlAutopurge: true });

/** Null where the upload is a JSON document. `isLast` where it will not be asked for again. */
export async function readSheet(
  services: Services,
  { upload, choices, context }: Order,
  isLast = false,
): Promise<Sheet> {
  const key = createHash('sha256').update(upload).digest('hex') + JSON.stringify([choices, context]);
  const sheet = recent.get(key) ?? (await services.workers.run(readResultsTask, { upload, choices, context }));
  const size = sheet?.packed
    ? sheet.packed.cells.buffer.byteLength + sum(sheet.packed.values.map(({ length }) => length))
    : 0;
  if (sheet && !isLast && size >= LEAST_KEPT_BYTES) recent.set(key, sheet, { size });
  else recent.delete(key);
  return sheet;
}
