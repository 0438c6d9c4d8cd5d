import { plainName, standInName } from '../../domain/people/namesakes.js';
import { isRenamed } from '../../domain/tournament/entrant-history.js';
import { defaultTeamName } from '../../domain/tournament/team.js';
import { liveEntriesOf, rankingsWithOldName } from '../../storage/people.js';
import { findPlayers } from '../../storage/rankings/players.js';
import { lockRanking } from '../../storage/rankings/rankings.js';
import { entrantsOfUsers } from '../../storage/tournaments/entrants.js';
import { lockTournament } from '../../storage/tournaments/tournaments.js';
import { saveNames } from '../../storage/tournaments/write-entrants.js';
import type { Person } from '../core/caller.js';
import { type Tx, write } from '../core/write.js';
import { renamePlayer } from '../rankings/rename.js';
import type { Services } from '../services.js';
import { Change, conclude } from '../tournament-state/change.js';
import { tellEntrantsApart } from './entrant-tags.js';

/**
 * The one place where a stored name follows a nickname. Only what Discord has just sent may come here, never a name from
 * an entry or a waiting report, which can be older than the one that it would replace.
 */
export async function noticePerson(services: Services, guildId: string, person: Person): Promise<void> {
  const { db } = services.store;
  for (const { tournamentId, member } of await liveEntriesOf(db, guildId, person.id)) {
    if (member?.name === person.name && member.username === person.username) continue;
    await write(services, null, (tx) => followInTournament(tx, tournamentId, person));
  }
  for (const rankingId of await rankingsWithOldName(db, guildId, person)) {
    await write(services, null, async (tx) => {
      await lockRanking(tx.db, guildId, rankingId);
      for (const player of await findPlayers(tx.db, rankingId, { users: [person.id] })) {
        if (player.followsNickname) await renamePlayer(tx, rankingId, player, { ...player, name: person.name });
      }
    });
  }
}

async function followInTournament(tx: Tx, tournamentId: number, { id, name, username }: Person): Promise<void> {
  const tournament = await lockTournament(tx.db, tournamentId);
  const [entrant] = await entrantsOfUsers(tx.db, tournamentId, [id]);
  const known = entrant?.members.find((member) => member.id === id);
  if (!tournament || !entrant || !known) return;
  const before = plainName(entrant);
  // A name that staff typed or imported stays. Only one that came from Discord has a username beside it.
  const byDefault = (nickname: string) => (tournament.teamSize === 1 ? nickname : defaultTeamName(nickname));
  const isNickname =
    !isRenamed(entrant) && known.username !== undefined && entrant.users[0] === id && before === byDefault(known.name);
  const after = isNickname ? byDefault(name) : before.replace(standInName(id), () => name);
  const members = entrant.members.map((member) => (member === known ? { id, name, username } : member));
  await saveNames(tx.db, tournamentId, { ...entrant, name: after, members });
  await tellEntrantsApart(tx.db, tournamentId, [before, after]);
  await conclude(new Change(tx, null, tournament), tournament);
}
