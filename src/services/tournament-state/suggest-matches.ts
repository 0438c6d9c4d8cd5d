import { at } from '../../domain/basics/lists.js';
import { MOST_CHOICES } from '../../domain/question.js';
import { type MatchState, seated } from '../../domain/tournament/match.js';
import { matchText } from '../../domain/tournament/roster.js';
import { type FoundMatch, searchMatches } from '../../storage/tournaments/match-search.js';
import { shortened } from '../../text/shortened.js';
import { facts, sentences, type Text } from '../../text/text.js';
import { words } from '../../text/words.js';
import type { Caller } from '../core/caller.js';
import type { Services } from '../services.js';

const MOST_SEARCHED = 5;
const LONGEST_NAME = 32;
const BY_URGENCY: readonly MatchState[] = ['disputed', 'reported', 'open', 'complete', 'waiting'];

export interface MatchesWanted {
  readonly typed: string;
  /** For a command that acts on a result, and would refuse an open match. */
  readonly needsResult?: boolean;
}

/** Lower comes first, by the first figure that differs. */
function orderOf({ number, state, isOwn }: FoundMatch, { typed, needsResult = false }: MatchesWanted): number[] {
  const isComplete = state === 'complete';
  return [
    Number(String(number) !== typed),
    Number(isComplete !== needsResult),
    Number(!isOwn),
    BY_URGENCY.indexOf(state),
    isComplete ? -number : number,
  ];
}

function labelOf({ number, state, entrants, result, names }: FoundMatch, tournament: string | null): Text {
  // A large table is named by its first seats, who need not be its best finishers.
  const shown = { entrants, result: names.size < seated({ entrants }).length ? null : result };
  const sides = matchText(shown, (id) => shortened(names.get(id) ?? '', LONGEST_NAME));
  const isClaimed = state === 'reported' || state === 'disputed';
  return facts(
    tournament && shortened(tournament, LONGEST_NAME),
    sentences(`#${number}`, sides),
    isClaimed && words.matchChoice.claimed({ state }),
  );
}

/** The caller's open matches come first, then the other open ones, then the latest results. */
export async function suggestMatches(
  { store: { db } }: Services,
  caller: Caller,
  among: readonly { id: number; name: string }[],
  asked: MatchesWanted,
) {
  const wanted = { ...asked, typed: asked.typed.trim().replace(/^[#@]/, '') };
  const search = { userId: caller.id, typed: wanted.typed, most: MOST_CHOICES };
  const found: { match: FoundMatch; name: string; order: number[] }[] = [];
  for (const { id, name } of among.slice(0, MOST_SEARCHED)) {
    for (const match of await searchMatches(db, id, search)) found.push({ match, name, order: orderOf(match, wanted) });
  }
  return found
    .sort((a, b) => a.order.map((figure, index) => figure - at(b.order, index)).find(Boolean) ?? 0)
    .slice(0, MOST_CHOICES)
    .map(({ match, name }) => ({ label: labelOf(match, among.length > 1 ? name : null), value: match.number }));
}
