import { setFlagsFromString } from 'node:v8';
import { MINUTE } from '../domain/basics/time.js';

// Not shown: V8's flags. It reads them at each collection, so they work from here, however the process was started.
const FLAGS = {
  starting: '--semi-space-growth-factor=1',
  // By itself V8 lets the old generation reach four times what is in use before it collects, and keeps the pages.
  working: '--semi-space-growth-factor=2 --heap-growing-percent=30',
};

let holding: NodeJS.Timeout | undefined;

/**
 * Nearly all that a start allocates lasts, which V8 takes as the sign to grow its young generation from 2 MB to 32.
 * This holds that back until there is work, or for a minute. Call it before loading anything large.
 */
export function holdHeapSmall(): void {
  setFlagsFromString(FLAGS.starting);
  holding ??= setTimeout(releaseHeap, MINUTE).unref();
}

export function releaseHeap(): void {
  if (!holding) return;
  clearTimeout(holding);
  holding = undefined;
  setFlagsFromString(FLAGS.working);
}
