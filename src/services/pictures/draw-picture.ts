import { LRUCache } from 'lru-cache';
import { MINUTE } from '../../domain/basics/time.js';
import type draw from '../../pictures/draw.task.js';
import type { Scene } from '../../pictures/scenes/scene.js';
import type { Language } from '../../text/language.js';
import { shortened } from '../../text/shortened.js';
import { words } from '../../text/words.js';
import { task } from '../../workers/task.js';
import type { Services } from '../services.js';

/** It can be attached to a message as it is. */
export interface Picture {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Alt text. */
  readonly description: string;
  /** What had to be left out. */
  readonly omission?: string;
}

const DRAWING = {
  ...task<typeof draw>(new URL('../../pictures/draw.task.js', import.meta.url), words.picture.drawing, 20_000),
  isOneAtATime: true,
};
const ALT_TEXT_LIMIT = 1024;
const CACHE_BYTES = 8 * 2 ** 20;

type Cache = LRUCache<string, Picture, Composer>;
type Composer = () => Parameters<typeof draw>[0] | null;

const caches = new WeakMap<Services, Cache>();

async function paint({ workers }: Services, compose: Composer): Promise<Picture | undefined> {
  const scene = compose();
  if (!scene) return undefined;
  const bytes = await workers.run(DRAWING, scene);
  const { kind, description, omission } = scene;
  return { name: `${kind}.png`, bytes, description: shortened(description, ALT_TEXT_LIMIT), omission };
}

function cacheOf(services: Services): Cache {
  const cache: Cache =
    caches.get(services) ??
    new LRUCache({
      maxSize: CACHE_BYTES,
      sizeCalculation: ({ bytes }) => bytes.length,
      ttl: 10 * MINUTE,
      ttlAutopurge: true,
      ignoreFetchAbort: true,
      fetchMethod: (_key, _stale, { context }) => paint(services, context),
    });
  caches.set(services, cache);
  return cache;
}

/**
 * Draws once for each `key` and language, however many ask at once; without a key nothing is kept. A picture is never worth a failed
 * reply, so a failure is logged and gives `null`, and the next to ask tries again.
 */
export async function drawPicture(
  services: Services,
  { key, language }: { key: readonly unknown[] | null; language: Language },
  sceneOf: () => Scene | null,
): Promise<Picture | null> {
  const compose = () => {
    const scene = sceneOf();
    return scene && { ...scene, language: language.code };
  };
  try {
    const picture = key
      ? cacheOf(services).fetch(JSON.stringify([language.code, ...key]), { context: compose })
      : paint(services, compose);
    return (await picture) ?? null;
  } catch (error) {
    services.log.warn({ err: error }, 'A picture could not be drawn');
    return null;
  }
}
