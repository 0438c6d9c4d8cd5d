import { pageAt } from '../../domain/basics/page.js';
import { mainIdOf, type PlayerRoster } from '../../domain/rating/player.js';
import type { Ranking } from '../../domain/rating/ranking.js';
import type { TablePage } from '../../domain/rating/reports.js';
import { sortedTable, type TableSort } from '../../domain/rating/table.js';
import { searchPlayers } from '../../storage/rankings/players.js';
import { findRanking } from '../../storage/rankings/rankings.js';
import { seasonsOf } from '../../storage/rankings/seasons.js';
import { visitorQueues } from '../core/visitors.js';
import { rankingStandingsOf, tablePage } from '../rankings/leaderboard.js';
import { profileOf, resultsBehind } from '../rankings/profile.js';
import { refreshRatings } from '../rankings/refresh.js';
import { rosterOfIds } from '../rankings/rosters.js';
import type { Services } from '../services.js';

const ROWS_A_PAGE = 50;

export interface TableOrder {
  readonly page: number;
  readonly sort: TableSort;
  readonly season?: number;
  /** Part of a name, looked for in this season's table. */
  readonly q: string;
}

/** A long history takes seconds to rate. Visitors wait for that outside the queue, where they would hold up every other page. */
export async function untilRated(services: Services, id: number): Promise<void> {
  const ranking = await visitorQueues(services).lookUps.run(() => findRanking(services.store.db, id));
  if (ranking && ranking.replayUntil !== null) await refreshRatings(services, id);
}

async function playersNamed({ store: { db } }: Services, ranking: Ranking, text: string) {
  const players = await searchPlayers(db, ranking.id, text, ROWS_A_PAGE);
  const standings = await rankingStandingsOf(db, ranking, [...new Set(players.map(mainIdOf))]);
  return standings.filter(({ status }) => status !== 'hidden').sort((a, b) => b.rating - a.rating);
}

/** There is none for a season that was never kept. */
export async function publicTable(services: Services, id: number, order: TableOrder): Promise<TablePage | undefined> {
  const { db } = services.store;
  const { page, sort, season = null, q } = order;
  const ranking = await findRanking(db, id);
  if (!ranking) return undefined;
  if (season !== null && !(await seasonsOf(db, id)).some(({ number }) => number === season)) return undefined;
  const table = await tablePage(services, ranking, { page, perPage: ROWS_A_PAGE, sort, season, viewer: null });
  if (q === '' || season !== null) return table;
  return { ...table, page: 1, pages: 1, rows: sortedTable(await playersNamed(services, table.ranking, q), sort) };
}

const isHidden = (roster: PlayerRoster, id: number) => roster.withId(roster.mainId(id))?.isHidden ?? true;

interface PlayerOrder {
  readonly player: number;
  readonly page: number;
  /** What stands for a hidden opponent's name. */
  readonly hiddenName: string;
}

/** A hidden player has no page, and no name on anybody else's. */
export async function publicPlayer(services: Services, id: number, asked: PlayerOrder) {
  const { db } = services.store;
  const stored = await findRanking(db, id);
  const roster = await rosterOfIds(db, id, [asked.player]);
  const player = roster.withId(roster.mainId(asked.player));
  if (!stored || !player || player.isHidden) return undefined;
  const { ranking, profile, trail } = await profileOf(services, stored, player);
  const { offset, ...position } = pageAt(asked.page, trail.length, ROWS_A_PAGE);
  const steps = trail.toReversed().slice(offset, offset + ROWS_A_PAGE);
  const withoutHidden = (side: readonly number[], names: PlayerRoster) =>
    side.map((id) => (isHidden(names, id) ? asked.hiddenName : names.nameOf(id))).join(' + ');
  const results = (await resultsBehind(db, ranking, player.id, steps, withoutHidden)).map(({ result }) => result);
  const { standing, peak, events, placings, racer } = profile;
  return { ...position, ranking, standing, peak, events, placings, racer, trail, results };
}

export type PublicPlayer = NonNullable<Awaited<ReturnType<typeof publicPlayer>>>;
