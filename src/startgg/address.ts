import { Refusal } from '../domain/refusal.js';
import { words } from '../text/words.js';

/** Each slug is written as the API wants it. */
export interface StartggAddress {
  readonly kind: 'tournament' | 'event';
  readonly slug: string;
}

const ON_SITE = /(?:^|[\s<(["'`|*_]|:\/\/)(?:[a-z]+\.)?(?:start|smash)\.gg(?![\w-]|\.\w)([^\s<>()[\]"'`|*?#]*)/i;
const SLUG_ALONE = /^\/?tournament\/[^\s?#]*/i;
const PATH = /^\/?(?:admin\/)?tournament\/([\w%-]+)(?:\/events?\/([\w%-]+))?/;

const pathIn = (pasted: string) => ON_SITE.exec(pasted)?.[1] ?? SLUG_ALONE.exec(pasted.trim())?.[0];

export const isOfStartgg = (pasted: string): boolean => pathIn(pasted) !== undefined;

/** Null for what is not of start.gg. Only the names in it are used: the pasted address itself is never visited. */
export function startggAddressIn(pasted: string): StartggAddress | null {
  const path = pathIn(pasted);
  if (path === undefined) return null;
  const [, tournament, event] = PATH.exec(path.toLowerCase().replace(/\/+/g, '/')) ?? [];
  // A short link is refused too, since the API may know another tournament by the same word.
  if (!tournament) throw new Refusal(words.startgg.notAnEvent);
  return event
    ? { kind: 'event', slug: `tournament/${tournament}/event/${event}` }
    : { kind: 'tournament', slug: `tournament/${tournament}` };
}
