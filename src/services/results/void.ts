import { Refusal } from '../../domain/refusal.js';
import { voided } from '../../domain/tournament/ruling.js';
import { countInPlay } from '../../storage/tournaments/matches.js';
import { updateMatch } from '../../storage/tournaments/write-matches.js';
import { words } from '../../text/words.js';
import type { Caller } from '../core/caller.js';
import { syncRatings } from '../matches/ratings.js';
import { applyRuling, type MatchRef, onMatch } from '../matches/ruling.js';
import { logged, removeMatches } from '../matches/save-matches.js';
import type { Services } from '../services.js';

/** Takes away a result, or the reports that wait for one, so that the match can be played or reported afresh. */
export function voidResult(services: Services, caller: Caller | null, input: MatchRef & { readonly reason?: string }) {
  const { reason } = input;
  return onMatch(services, caller, input, async (opened) => {
    const { change, match, roster } = opened;
    const after = voided(change.tournament, match);
    if (after) return applyRuling(opened, after, words.resultLog.voided, reason);
    await change.log({ action: words.resultLog.removedBye, match: match.number, before: logged(match), reason });
    const { isFrozen } = await removeMatches(change, [match]);
    const progress = { isFrozen, isMovingOn: false, inPlay: await countInPlay(change.db, change.id) };
    return { tournament: change.tournament, roster, before: match, after, progress, disturbed: [] };
  });
}

/** Keeps a match in its tournament, but out of the ranking; or puts it back. */
export function setRated(services: Services, caller: Caller, input: MatchRef & { readonly isRated: boolean }) {
  const { isRated } = input;
  return onMatch(services, caller, input, async ({ change, match }) => {
    if (match.isRated === isRated) {
      const which = { number: match.number, tournament: change.tournament.name };
      throw new Refusal(isRated ? words.cannotRule.ratedAlready(which) : words.cannotRule.unratedAlready(which));
    }
    await updateMatch(change.db, change.id, { ...match, isRated });
    await change.log({ action: isRated ? words.resultLog.rated : words.resultLog.unrated, match: match.number });
    const { isFrozen } = await syncRatings(change, [{ ...match, isRated }]);
    return { tournament: change.tournament, match, isRated, isFrozen };
  });
}
