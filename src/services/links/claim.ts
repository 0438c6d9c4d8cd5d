import { accountKeys, CHALLONGE_KEY } from '../../challonge/results.js';
import { claimOf, newlyIdentified, releaseOf } from '../../domain/links/claim.js';
import type { Account } from '../../domain/links/link.js';
import type { ImportedPlayer } from '../../domain/rating/imported.js';
import { newPlayer } from '../../domain/rating/player.js';
import type { Ranking } from '../../domain/rating/ranking.js';
import { playersWithAccount } from '../../storage/links/account-players.js';
import { aliasesOf, findPlayers, insertPlayers, savePlayer } from '../../storage/rankings/players.js';
import { entriesOfPlayer, reseatResults } from '../../storage/rankings/results.js';
import { type Tx, write } from '../core/write.js';
import { playerOfUser } from '../rankings/choose-player.js';
import { lockedRanking } from '../rankings/choose-ranking.js';
import { hasFinalResults, mergeUnlessFinal } from '../rankings/merging.js';
import { replayRatings } from '../rankings/ratings.js';
import { rosterOfIds, wholeRoster } from '../rankings/rosters.js';
import type { Services } from '../services.js';

interface Claim {
  readonly guildId: string;
  readonly rankingId: number;
  readonly playerId: number;
}

/** Gives a guest's results to a member. */
async function claim(tx: Tx, { guildId, rankingId, playerId }: Claim, user: string) {
  const ranking = await lockedRanking(tx, guildId, rankingId);
  const roster = await rosterOfIds(tx.db, rankingId, [playerId]);
  const guest = roster.withId(roster.mainId(playerId));
  if (!guest) return 'own';
  const verdict = claimOf(guest, user);
  if (verdict !== 'free') return verdict;
  const member = await playerOfUser(tx.db, rankingId, user);
  if (!member) {
    await savePlayer(tx.db, { ...guest, user });
    return 'claimed';
  }
  return (await mergeUnlessFinal(tx, ranking, guest, member)) ? 'claimed' : 'heldBack';
}

/** Takes what was imported under the account from its last holder. Gives the guest who has it now. */
async function release(tx: Tx, found: Claim, { holder, name }: Record<'holder' | 'name', string>): Promise<Claim> {
  const { db } = tx;
  const ranking = await lockedRanking(tx, found.guildId, found.rankingId);
  const roster = await rosterOfIds(db, ranking.id, [found.playerId]);
  const player = roster.withId(found.playerId);
  if (!player) return found;
  const entries = await entriesOfPlayer(db, player.id);
  const history = { entries, hasFinalResults: await hasFinalResults(db, ranking, [player.id]) };
  const released = releaseOf(
    { player, main: roster.main(player), aliases: await aliasesOf(db, player.id), ...history },
    holder,
  );
  if (released === 'nothing') return found;
  let playerId = player.id;
  if (released === 'name') {
    await savePlayer(db, { ...player, user: null, mergedInto: null });
  } else {
    await savePlayer(db, { ...player, account: null });
    const [guest] = await insertPlayers(db, ranking.id, [newPlayer(name, { account: player.account })]);
    playerId = guest?.id ?? playerId;
    const imported = entries.filter(({ externalKey }) => externalKey?.startsWith(CHALLONGE_KEY));
    await reseatResults(db, imported, { from: player.id, to: playerId });
  }
  await replayRatings(tx, ranking);
  return { ...found, playerId };
}

/** What was imported under a Challonge account becomes its owner's, in every ranking, also from its last `holder`. */
export async function claimResults(tx: Tx, user: string, account: Account, holder: string | null) {
  const rankings = { claimed: new Set(), heldBack: new Set(), taken: new Set() };
  for (const found of await playersWithAccount(tx.db, accountKeys(account))) {
    const free = holder === null ? found : await release(tx, found, { holder, name: account.name });
    const outcome = await claim(tx, free, user);
    if (outcome !== 'own') rankings[outcome].add(found.rankingId);
  }
  return { claimed: rankings.claimed.size, heldBack: rankings.heldBack.size, taken: rankings.taken.size };
}

/** After an import: a player who was recognised by name takes the account and the member that came with that name. */
export async function noteAccounts(services: Services, ranking: Ranking, people: readonly ImportedPlayer[]) {
  for (const { playerId, account, user } of newlyIdentified(await wholeRoster(services.store.db, ranking.id), people)) {
    await write(services, null, async (tx) => {
      await lockedRanking(tx, ranking.guildId, ranking.id);
      const [current] = await findPlayers(tx.db, ranking.id, { ids: [playerId] });
      if (current && account !== null) await savePlayer(tx.db, { ...current, account });
      if (user !== null) await claim(tx, { guildId: ranking.guildId, rankingId: ranking.id, playerId }, user);
    });
  }
}
