import { type EventAddress, fullName, parseAddress } from '../../challonge/address.js';
import { failedWith } from '../../challonge/errors.js';
import { LIMITS } from '../../domain/basics/limits.js';
import { NeedsLink } from '../../domain/links/challonge.js';
import { ourFormat } from '../../domain/mirrors/adopted-stage.js';
import { blankCopy, FOLLOWED } from '../../domain/mirrors/copy.js';
import { Refusal } from '../../domain/refusal.js';
import { DEFAULT_RULES } from '../../domain/tournament/stage.js';
import { lockGuild } from '../../storage/guilds.js';
import { saveBridge } from '../../storage/mirrors/bridges.js';
import { isAnotherServers, tournamentsOfEvent } from '../../storage/mirrors/copies.js';
import { deleteAnswers } from '../../storage/tournaments/answers.js';
import { entrantsOfUsers } from '../../storage/tournaments/entrants.js';
import { matchesOfEntrant } from '../../storage/tournaments/matches.js';
import { saveStage } from '../../storage/tournaments/stages.js';
import { deleteEntrants } from '../../storage/tournaments/write-entrants.js';
import { shortened } from '../../text/shortened.js';
import { words } from '../../text/words.js';
import { connectionsFor, noCredential } from '../challonge/connections.js';
import type { Caller, Person } from '../core/caller.js';
import { write } from '../core/write.js';
import { findEntrant } from '../entrants/find.js';
import { tieToMember } from '../entrants/tie-to-member.js';
import { chooseRanking } from '../rankings/choose-ranking.js';
import type { Services } from '../services.js';
import { changeTournament, conclude } from '../tournament-state/change.js';
import { beginTournament, freeName } from '../tournaments/create.js';
import { adopt } from './adopt.js';
import { bridgeThrough, readIfThere } from './event-access.js';
import { type SyncStatus, syncStatusOf } from './sync-status.js';

/** Results are written to it, so only a credential that owns the event will do. */
async function findOwnEvent(services: Services, caller: Caller, address: EventAddress) {
  const asker = { guildId: caller.guildId, userId: caller.id, community: address.community };
  const { usable, obstacles } = await connectionsFor(services, asker);
  // The application owns every server's mirrors, so it would let one server write to another's.
  const personal = usable.filter(({ source }) => source !== 'application');
  for (const connection of personal) {
    try {
      const event = await readIfThere(connection, address);
      if (!event) continue;
      // Every server shares the operator's key, so it proves nothing about whose the event is.
      const isShared = connection.source === 'operator-key';
      if (!isShared || !(await isAnotherServers(services.store.db, caller.guildId, event.id)))
        return { connection, event };
    } catch (error) {
      if (!(error instanceof NeedsLink || failedWith(error, 'quota', 'unauthorized', 'forbidden'))) throw error;
      obstacles.push(error);
    }
  }
  if (obstacles[0]) throw obstacles[0];
  const name = fullName(address);
  if (personal.length === 0) throw noCredential(services, words.followed.needsOrganiser({ name }), asker);
  throw new Refusal(words.followed.notYours({ name }));
}

export async function startFollowing(
  services: Services,
  caller: Caller,
  input: { readonly url: string; readonly ranking?: string },
): Promise<SyncStatus> {
  const address = parseAddress(input.url, services.challonge.apiUrl);
  const { connection, event } = await findOwnEvent(services, caller, address);
  ourFormat(event);
  if (event.state === 'complete') throw new Refusal(words.followed.isOver({ name: event.name }));

  const id = await write(services, caller, async (tx) => {
    await lockGuild(tx.db, caller.guildId);
    const ranking = await chooseRanking(tx.db, caller.guildId, input.ranking);
    const earlier = await tournamentsOfEvent(tx.db, caller.guildId, event.id);
    const twin = earlier.find(({ role, isRated, rankingId }) => role || (isRated && rankingId === ranking.id));
    if (twin) throw new Refusal(words.followed.alreadyHere({ name: twin.name, isTied: Boolean(twin.role) }));
    const name = await freeName(tx.db, caller.guildId, shortened(event.name, LIMITS.nameLength));
    const change = await beginTournament(tx, caller, {
      name,
      rankingId: ranking.id,
      challongeRole: 'follow',
      hasFixedSeeds: true,
    });
    const blank = change.tournament;
    await saveStage(tx.db, change.id, { ...DEFAULT_RULES, number: 1, field: [] });
    await saveBridge(tx.db, change.id, bridgeThrough(connection, caller));
    await change.log({ action: words.challongeLog.beganFollowing });
    await adopt(services, change, { ...blankCopy(FOLLOWED, address.slug), ...address }, event);
    await conclude(change, blank);
    return change.id;
  });
  return syncStatusOf(services, id);
}

/** Staff say which member an entrant from Challonge is. */
export function assignMember(services: Services, caller: Caller, id: number, input: { entrant: string; user: Person }) {
  return changeTournament(services, caller, id, async (change) => {
    const { db, tournament } = change;
    const member = { id: input.user.id, name: input.user.name };
    if (tournament.challongeRole !== 'follow')
      throw new Refusal(words.followed.notFollowing({ name: tournament.name }));
    const entrant = await findEntrant(change, input.entrant);
    const [own] = await entrantsOfUsers(db, id, [member.id]);
    if (own && (own.status === 'active' || (await matchesOfEntrant(db, id, own.id)).length > 0)) {
      throw new Refusal(
        words.followed.memberAlreadyIn({ member: member.name, name: tournament.name, entrant: own.name }),
      );
    }
    if (own && own.id !== entrant.id) {
      await deleteEntrants(db, id, [own.id]);
      await deleteAnswers(db, id, [own.id]);
    }
    await tieToMember(change, entrant, member);
    return { tournament, entrant, member };
  });
}
