import type { Text } from '../../text/text.js';
import type { EntrantId } from './entrant.js';
import type { Match } from './match.js';
import type { Roster } from './roster.js';
import type { Tournament } from './tournament.js';

/** Some matches, with what it takes to show them. */
export interface Fixtures {
  readonly tournament: Tournament;
  readonly matches: readonly Match[];
  readonly roster: Roster;
  /** What to challenge each entrant as on Pokémon Showdown, where they have linked an account. */
  readonly showdownNames: ReadonlyMap<EntrantId, string>;
  /** "Round 3", "Semi-final". */
  roundName(match: Match): Text;
  /** Its best-of, or `null` where any score will do. */
  lengthOf(match: Match): number | null;
}
