import { highest, indexBy } from '../../domain/basics/lists.js';
import { winChance } from '../../domain/rating/glicko.js';
import { outcomeThatCounts, sideName } from '../../domain/rating/history.js';
import { resultSeenBy, unplayedStanding } from '../../domain/rating/own-result.js';
import { otherNames, type Player } from '../../domain/rating/player.js';
import { isRace, racerRecord } from '../../domain/rating/racer.js';
import type { Ranking } from '../../domain/rating/ranking.js';
import type { HeadToHead, NamedStanding, OwnResult, Profile } from '../../domain/rating/reports.js';
import type { RatingStep } from '../../domain/rating/steps.js';
import { Refusal } from '../../domain/refusal.js';
import type { Db } from '../../storage/database.js';
import { trailOf } from '../../storage/rankings/careers.js';
import { placingsOf } from '../../storage/rankings/placings.js';
import { aliasesOf } from '../../storage/rankings/players.js';
import { eventsIn } from '../../storage/rankings/result-search.js';
import { findEntries } from '../../storage/rankings/results.js';
import { words } from '../../text/words.js';
import type { Caller } from '../core/caller.js';
import type { Services } from '../services.js';
import { choosePlayer, playerOfUser } from './choose-player.js';
import { namedRanking } from './choose-ranking.js';
import { rankingStandingsOf } from './leaderboard.js';
import { rankingUrl } from './page-url.js';
import { upToDate } from './refresh.js';
import { shownRoster } from './shown-names.js';
import { inSlices } from './slices.js';

export const RECENT = 8;

async function standingIn(db: Db, ranking: Ranking, player: Player): Promise<NamedStanding> {
  const [standing] = await rankingStandingsOf(db, ranking, [player.id]);
  return standing ?? unplayedStanding(ranking, player);
}

/** The results behind a player's steps, each with the place of any other player in it. */
export async function resultsBehind(
  db: Db,
  ranking: Ranking,
  player: number,
  steps: readonly RatingStep[],
  nameSide = sideName,
) {
  const ids = steps.map(({ entry }) => entry);
  const entries = indexBy(await findEntries(db, ranking.id, ids), ({ id }) => id);
  const names = [...entries.values()].flatMap((entry) => outcomeThatCounts(entry)?.sides.flat() ?? []);
  const roster = await shownRoster(db, ranking, names);
  return steps.flatMap(({ entry: id, change }) => {
    const entry = entries.get(id);
    return (entry && resultSeenBy(player, { entry, change }, roster, nameSide)) ?? [];
  });
}

async function headToHead(
  db: Db,
  ranking: Ranking,
  own: NamedStanding,
  trail: RatingStep[],
  rival: Player,
): Promise<HeadToHead> {
  if (rival.id === own.player) throw new Refusal(words.rankingPlayer.versusSelf({ name: own.name }));
  const theirs = new Set((await trailOf(db, rival.id)).map(({ entry }) => entry));
  const record = { wins: 0, draws: 0, losses: 0 };
  const recent: OwnResult[] = [];
  for await (const steps of inSlices(trail.filter(({ entry }) => theirs.has(entry)).reverse())) {
    for (const { result, placeOfRival } of await resultsBehind(db, ranking, own.player, steps)) {
      const place = placeOfRival(rival.id);
      if (place === undefined) continue;
      record[place === result.place ? 'draws' : place > result.place ? 'wins' : 'losses']++;
      if (recent.length < RECENT) recent.push(result);
    }
  }
  const opponent = await standingIn(db, ranking, rival);
  return { ...record, opponent, recent, chance: winChance(own, opponent) };
}

export async function ownResults(
  db: Db,
  ranking: Ranking,
  player: number,
  steps: readonly RatingStep[],
): Promise<OwnResult[]> {
  const results: OwnResult[] = [];
  for await (const slice of inSlices(steps)) {
    results.push(...(await resultsBehind(db, ranking, player, slice)).map(({ result }) => result));
  }
  return results;
}

/** `trail` is the rating and its deviation after each of this season's results, oldest first. */
export async function profileOf(services: Services, stored: Ranking, player: Player, rival?: Player) {
  const { db } = services.store;
  const ranking = await upToDate(services, stored);
  const aliases = await aliasesOf(db, player.id);
  const names = [player, ...aliases].map(({ id }) => id);
  const standing = await standingIn(db, ranking, player);
  const trail = await trailOf(db, player.id);
  const recent = await ownResults(db, ranking, player.id, trail.slice(-RECENT).reverse());
  const profile: Profile = {
    standing,
    aliases: otherNames(
      player.name,
      aliases.map(({ name }) => name),
    ),
    peak: trail.length > 0 ? highest(trail.map(({ rating }) => rating)) : null,
    events: (await eventsIn(db, ranking, { players: names, state: 'present' })).length,
    placings: await placingsOf(db, names),
    recent,
    racer: recent.some(isRace) ? racerRecord(await ownResults(db, ranking, player.id, trail)) : null,
    versus: rival ? await headToHead(db, ranking, standing, trail, rival) : null,
  };
  const url = player.isHidden ? null : rankingUrl(services, ranking);
  return { ranking, profile, trail, pageUrl: url && `${url}/players/${player.id}` };
}

/** Left out, the player is the caller. */
export async function askedProfile(
  services: Services,
  caller: Caller,
  order: { ranking?: string; player?: string; versus?: string },
) {
  const { db } = services.store;
  const ranking = await namedRanking(services, caller.guildId, order.ranking);
  const player =
    order.player === undefined
      ? await playerOfUser(db, ranking.id, caller.id)
      : await choosePlayer(db, caller, ranking, order.player);
  if (!player) {
    throw new Refusal(words.rankingPlayer.noRatedMatch({ ranking: ranking.name }));
  }
  const rival =
    order.versus === undefined ? undefined : await choosePlayer(db, caller, ranking, order.versus, 'opponent');
  return profileOf(services, ranking, player, rival);
}
