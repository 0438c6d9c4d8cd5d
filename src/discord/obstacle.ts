import { DiscordAPIError, HTTPError, RateLimitError } from '@discordjs/rest';

const CAUSES = {
  'channel-gone': [10003, 10004],
  'message-gone': [10008],
  'person-gone': [10007, 10013],
  'role-gone': [10011],
  'event-gone': [10070, 180000],
  'too-many-events': [30038],
  'no-permission': [50001, 50013],
  'dm-closed': [50007, 50278],
  archived: [50083],
  locked: [160005],
  'no-threads-here': [50024, 40058, 40067],
  'too-many-threads': [160006, 30033],
  filtered: [20031, 200000, 200001, 240000],
  'file-refused': [20009, 400001, 40005, 50045],
  malformed: [50035, 50006],
} as const;

/** Slow mode, limits on writes and on edits of old messages, too many direct messages, and overload. */
const PASSING_CODES = [20016, 20028, 20029, 30046, 40003, 40062, 130000];
/** A token that was reset passes once the operator has set the new one. */
const PASSING_STATUSES = [401, 408];
/** The codes of trouble with the network, the machine, SQLite's file or PostgreSQL's server. */
const PASSING_FAULT = /^(E(?!RR_)[A-Z_]+$|UND_ERR_|SQLITE_(BUSY|FULL|IOERR|LOCKED)|(08|40|53|57)\w{3}$)|CERT|SSL|TLS/;
/** PostgreSQL's driver gives no code when a connection breaks, or when none can be had in time. */
const LOST_DATABASE = /^Connection terminated|is not queryable$|^timeout exceeded when trying to connect/;

/** A refusal by Discord that trying again will not mend. `refused` is one that has no name of its own. */
export type Obstacle = keyof typeof CAUSES | 'refused';

/** A refusal that the bot makes for Discord, which would let it write in a thread that moderators have locked. */
export class ThreadLocked extends Error {
  override readonly name = 'ThreadLocked';
}

/** Whether the error is known to go away by itself, so that it is worth trying for a long time. */
export function isPassing(error: unknown): boolean {
  if (error instanceof DiscordAPIError) {
    return PASSING_CODES.includes(Number(error.code)) || PASSING_STATUSES.includes(error.status);
  }
  if (error instanceof HTTPError || error instanceof RateLimitError) return true;
  if (!(error instanceof Error)) return false;
  if (LOST_DATABASE.test(error.message)) return true;
  const isTimeout = error.name === 'AbortError' || error.name === 'TimeoutError';
  return isTimeout || ('code' in error && PASSING_FAULT.test(String(error.code))) || isPassing(error.cause);
}

/** A refusal without a code is none, since it may come from a proxy on the way. */
export function obstacleOf(error: unknown): Obstacle | undefined {
  if (error instanceof ThreadLocked) return 'locked';
  if (!(error instanceof DiscordAPIError) || !error.code || isPassing(error)) return undefined;
  const named = Object.keys(CAUSES) as (keyof typeof CAUSES)[];
  return named.find((obstacle) => CAUSES[obstacle].some((code) => code === error.code)) ?? 'refused';
}

/** How long Discord asks us to wait, if that is what the error says. */
export function askedDelay(error: unknown): number | undefined {
  return error instanceof RateLimitError ? Math.max(error.retryAfter, error.timeToReset) : undefined;
}

/** For `catch`: gives `undefined` for these obstacles, and throws anything else on. */
export function ignoring(...obstacles: Obstacle[]) {
  return (error: unknown): undefined => {
    if (!obstacles.some((obstacle) => obstacle === obstacleOf(error))) throw error;
    return undefined;
  };
}

/** For `catch`, where no refusal matters. */
export function ignoringRefusals(error: unknown): undefined {
  if (obstacleOf(error) === undefined) throw error;
  return undefined;
}
