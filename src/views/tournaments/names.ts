import type { RatingChange } from '../../domain/rating/change.js';
import { changeText } from '../../domain/rating/figures.js';
import type { Entrant, EntrantId } from '../../domain/tournament/entrant.js';
import type { Fixtures } from '../../domain/tournament/fixtures.js';
import { lineupOf } from '../../domain/tournament/lineup.js';
import { isInPlay, type Match, seatingOf } from '../../domain/tournament/match.js';
import type { Progress } from '../../domain/tournament/progress.js';
import { matchText, nameIn, type Roster } from '../../domain/tournament/roster.js';
import type { Tournament } from '../../domain/tournament/tournament.js';
import { bold, code, mentions } from '../../text/markup.js';
import { shortened } from '../../text/shortened.js';
import { facts, joined, type Maybe, type Text, type Value, verbatim } from '../../text/text.js';
import { words } from '../../text/words.js';

/** How to get an entrant's attention: a mention, a team's name with its line-up, or a guest's name. */
export function callName(entrant: Entrant): Text {
  const [{ name }, users] = [entrant, lineupOf(entrant)];
  if (users.length === 1) return mentions(users);
  return users.length === 0 ? verbatim(name) : joined([name, ' (', mentions(users), ')'], '');
}

export type Named = Pick<Fixtures, 'roster'> & Partial<Pick<Fixtures, 'showdownNames'>>;

/** Adds the entrant's Showdown accounts to a name, since that is how their opponent finds them. */
export function withShowdown(name: Value, { showdownNames }: Named, id: EntrantId): Value {
  const accounts = showdownNames?.get(id);
  return accounts === undefined ? name : words.matchText.withShowdown({ name, accounts: shortened(accounts, 60) });
}

export function entrantsIn(roster: Roster, ids: readonly (EntrantId | null)[]): Entrant[] {
  return ids.flatMap((id) => (id === null ? [] : (roster.get(id) ?? [])));
}

export function usersIn(roster: Roster, ids: readonly (EntrantId | null)[]): string[] {
  return entrantsIn(roster, ids).flatMap(lineupOf);
}

/** A match with its names in bold. `plainMatchText` has no markup. */
export function matchLine(match: Pick<Match, 'entrants' | 'result'>, roster: Roster): Text {
  return matchText(match, (id) => bold(nameIn(roster, id)));
}

/** Said only where the second listed of two goes first. The listing stays, since scores go by it. */
export function goesFirst(match: Match, roster: Roster): Text | undefined {
  const first = match.entrants.length === 2 && isInPlay(match) ? seatingOf(match)?.[0] : undefined;
  return first === undefined ? undefined : words.matchText.goesFirst({ name: nameIn(roster, first) });
}

/** A match as its players are to sit at it. */
export function seatedLine(match: Match, roster: Roster): Text {
  const seating = match.entrants.length > 2 && isInPlay(match) ? seatingOf(match) : undefined;
  return facts(matchLine(seating ? { entrants: seating, result: null } : match, roster), goesFirst(match, roster));
}

export function matchTitle(tournament: Tournament, { number }: Pick<Match, 'number'>): Text {
  return words.matchText.title({ tournament: bold(tournament.name), number });
}

/** Padded with figure spaces to the width of `widest`, so that the names of a list line up. */
export function numberTag(number: number, widest = number): Text {
  return code(String(number).padStart(String(widest).length, '\u2007'));
}

export const FROZEN_NOTE = words.progress.ratingsFrozen;

const MOST_RATINGS_SHOWN = 16;
const LONGEST_RATED_NAME = 32;

export function ratingsLine(changes: readonly RatingChange[] = []): Maybe<Text> {
  const shown = changes.slice(0, MOST_RATINGS_SHOWN).map(({ name, rating, change }) =>
    words.ratingChange.player({
      name: shortened(name, LONGEST_RATED_NAME),
      rating: String(Math.round(rating)),
      change: changeText(change),
    }),
  );
  const rest = changes.length - shown.length;
  return (
    shown.length > 0 &&
    words.ratingChange.line({ players: facts(...shown, rest > 0 && words.ratingChange.more({ count: rest })) })
  );
}

/** What happens next, after a result. */
export function progressLines({ state }: Tournament, { inPlay, isFrozen, isMovingOn }: Progress): Maybe<Text>[] {
  const frozen = isFrozen && FROZEN_NOTE;
  if (state === 'finished') return [words.progress.finished, frozen];
  if (inPlay > 0) return [words.progress.stillToPlay({ count: inPlay }), frozen];
  return [isMovingOn ? words.progress.allInAndMovingOn : words.progress.allInForStaff, frozen];
}

export function groupName(group: number): Text {
  return words.matchText.group({ group });
}
