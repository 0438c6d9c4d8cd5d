import { chunks } from '../../domain/basics/lists.js';
import type { EntryOutcome } from '../../domain/rating/history.js';
import { type Player, PlayerRoster } from '../../domain/rating/player.js';
import type { Ranking } from '../../domain/rating/ranking.js';
import { type EntryToRate, entryToRate, replay } from '../../domain/rating/replay.js';
import { fromJson } from '../../storage/columns.js';
import { type CareerRows, careerRows } from '../../storage/rankings/career-rows.js';
import { inflated, shared } from './pages.js';

const PLAYERS_A_SLICE = 100;

export interface ReplaySlice {
  readonly players: readonly number[];
  readonly rows: CareerRows;
}

interface Order {
  readonly ranking: Ranking;
  readonly entries: readonly string[];
  readonly players: readonly string[];
}

function* entriesIn({ entries }: Order): Generator<EntryToRate> {
  for (const page of entries) {
    for (const [id, day, at, outcome] of inflated<[number, number, number, EntryOutcome | null][]>(page)) {
      const entry = entryToRate({ id, day, at }, outcome);
      if (entry) yield entry;
    }
  }
}

/** Gives the rows to store as slices of JSON, each small enough for one short transaction. */
export default function replayRanking(order: Order) {
  const players = order.players.flatMap((page) => fromJson<Player[]>(page));
  const run = { plan: order.ranking.plan, roster: new PlayerRoster(players), entries: entriesIn(order) };
  const { progress, newestDay } = replay(run);
  const slices = chunks(players, PLAYERS_A_SLICE).map((some) => {
    const moved = some.flatMap(({ id }) => progress.get(id) ?? []);
    // Their steps can be collected as soon as they are text.
    for (const { id } of some) progress.delete(id);
    const slice: ReplaySlice = { players: some.map(({ id }) => id), rows: careerRows(order.ranking.id, moved) };
    return shared(JSON.stringify(slice));
  });
  return { slices, newestDay };
}
