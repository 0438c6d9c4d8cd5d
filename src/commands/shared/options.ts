import { integer, text } from '../../discord/options.js';
import { LIMITS } from '../../domain/basics/limits.js';
import { suggestEntrants } from '../../services/entrants/find.js';
import { type Applicability, possibleTournaments, suggestTournaments } from '../../services/tournament-state/choose.js';
import { suggestMatches } from '../../services/tournament-state/suggest-matches.js';
import type { Text } from '../../text/text.js';
import { words } from '../../text/words.js';

export const tournamentOption = text(words.sharedOption.tournament, {
  suggest: ({ services, caller, typed }) => suggestTournaments(services, caller.guildId, typed),
});

export function entrantOption(about: Text) {
  return text(about, {
    async suggest({ services, caller, typed, others }) {
      return suggestEntrants(services, await possibleTournaments(services, caller, others.tournament), typed);
    },
  });
}

/** For a command about a match that the caller is playing. */
export const OWN_MATCH: Applicability = { states: ['running'], isAboutMatch: true };

/** `applicability` must be the command's own, or a number could be offered from a tournament that it will not choose. */
export function matchOption(
  applicability: Applicability,
  { about = words.sharedOption.match, needsResult = false }: { about?: Text; needsResult?: boolean } = {},
) {
  return integer(about, { min: 1, max: 2 ** 31 - 1 }, async ({ services, caller, typed, others }) => {
    const among = await possibleTournaments(services, caller, others.tournament, applicability);
    return suggestMatches(services, caller, among, { typed, needsResult });
  });
}

export const stageOption = integer(words.sharedOption.stage, { min: 1, max: 1000 });
export const reasonOption = text(words.sharedOption.reason, { maxLength: 200 });

export function roundOption(about: Text) {
  return integer(about, { min: 1, max: LIMITS.rounds });
}

export const MINUTES = { min: 0, max: LIMITS.timerMinutes };

export function minutesOption(about: Text) {
  return integer(about, MINUTES);
}
