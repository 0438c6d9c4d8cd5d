import { openingField, requireField } from '../../domain/rounds/opening.js';
import { checkinLosses } from '../../domain/tournament/admission.js';
import type { EntrantId } from '../../domain/tournament/entrant.js';
import { isAlone, type TeamInvitation } from '../../domain/tournament/invitation.js';
import { isShort } from '../../domain/tournament/team.js';
import type { Text } from '../../text/text.js';
import { words } from '../../text/words.js';
import { agree, confirmOpenly } from '../ask.js';
import type { Caller } from '../core/caller.js';
import type { StoredPlay } from '../tournament-state/read-play.js';
import type { Snapshot } from '../tournament-state/snapshot.js';

type Named = readonly { readonly name: string }[];

const namesOf = (all: Named) => all.map(({ name }) => name);

/** The tournament as it will be once entry closes. Staff are first asked about anybody who is not ready. */
export function openingPlay(
  caller: Caller | null,
  { tournament, play }: Snapshot,
  ratings: ReadonlyMap<EntrantId, number>,
  invitations: readonly TeamInvitation[],
): StoredPlay {
  const { name } = tournament;
  const { entrants, playing, absent, promoted } = openingField(tournament, play.entrants, ratings);
  if (absent.length > 0) agree(caller, words.firstRound.withoutAbsent({ name }), checkinLosses({ absent, promoted }));
  const [alone, forming] = [invitations.filter(isAlone), invitations.filter((team) => !isAlone(team))];
  requireField(tournament, playing.length, namesOf(forming), alone.length);
  const section = (heading: Text, teams: Named) => (teams.length > 0 ? [heading, ...namesOf(teams), ''] : []);
  const short = playing.filter((team) => isShort(tournament, team));
  const unready = [
    ...section(words.firstRound.formingTeams, forming),
    ...section(words.teamDraw.notInTeam, alone),
    ...section(words.firstRound.shortTeams, short),
  ];
  if (unready.length > 0) {
    const title = words.firstRound.beforeTeamsReady({ name });
    confirmOpenly(caller, { key: 'unready-teams', title, lines: [...unready, words.firstRound.confirmOrWait] });
  }
  const field = playing.map(({ id }) => id);
  return { ...play, entrants, stages: play.stages.map((stage) => ({ ...stage, field })) };
}
