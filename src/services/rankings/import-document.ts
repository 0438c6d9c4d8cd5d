import { setImmediate as breathe } from 'node:timers/promises';
import { at } from '../../domain/basics/lists.js';
import { type Day, dayOf } from '../../domain/rating/days.js';
import { type Admit, DocumentPlayers, writtenPerson } from '../../domain/rating/document-players.js';
import { ErasedPeople } from '../../domain/rating/erased-people.js';
import type { EntryOutcome } from '../../domain/rating/history.js';
import type { Draft } from '../../domain/rating/import-ledger.js';
import type { DocumentImport } from '../../domain/rating/imported.js';
import type { Player } from '../../domain/rating/player.js';
import type { Ranking } from '../../domain/rating/ranking.js';
import type { Season } from '../../domain/rating/table.js';
import type { DocumentPlayer } from '../../files/ranking-document.js';
import type readRanking from '../../files/ranking-read.task.js';
import { fromJson } from '../../storage/columns.js';
import { insertPlacings } from '../../storage/rankings/placings.js';
import { insertPlayers } from '../../storage/rankings/players.js';
import { updateRanking } from '../../storage/rankings/rankings.js';
import { countEntries } from '../../storage/rankings/result-search.js';
import { gatherInSeason } from '../../storage/rankings/results.js';
import { insertSeason } from '../../storage/rankings/seasons.js';
import { words } from '../../text/words.js';
import { task } from '../../workers/task.js';
import type { Tx } from '../core/write.js';
import type { Services } from '../services.js';
import { rankingById } from './choose-ranking.js';
import { calendarOf } from './history.js';
import { compareDrafts, storeDrafts } from './import-drafts.js';
import { beginImport, importStep } from './import-steps.js';
import { digestIn } from './name-digest.js';
import { wholeRoster } from './rosters.js';

const readTask = task<typeof readRanking>(
  new URL('../../files/ranking-read.task.js', import.meta.url),
  words.rankingTransfer.reading,
);

type Read = ReturnType<typeof readRanking>;

/** A ranking that has its own history takes only the document's current results, as they now are. */
function* draftsOf(read: Read, ids: readonly number[], isWhole: boolean): Generator<Draft | null> {
  const withIds = (outcome: EntryOutcome) => ({
    ...outcome,
    sides: outcome.sides.map((side) => side.map((index) => at(ids, index))),
  });
  for (const page of read.drafts) {
    for (const { frozenAs, ...draft } of fromJson<Draft[]>(page)) {
      const outcome = withIds(draft.outcome);
      if (isWhole) yield { ...draft, outcome, frozenAs: frozenAs && withIds(frozenAs) };
      else yield draft.season === undefined && draft.state === 'present' ? { ...draft, outcome } : null;
    }
  }
}

/** They belong to no tournament here, and no tournament has an id below zero. */
function placingsOf({ placings }: DocumentPlayer, player: number) {
  return placings.map(({ date, ...placing }, age) => ({
    ...placing,
    day: dayOf(date),
    player,
    tournamentId: -1 - age,
  }));
}

/** The ranking as the document would have it, and the way to make it so. */
async function adoption(services: Services, begun: Ranking, read: Read, ids: readonly number[]) {
  let position = 0;
  for (const page of read.players) {
    const placings = fromJson<DocumentPlayer[]>(page).flatMap((written) => placingsOf(written, at(ids, position++)));
    if (placings.length > 0) await importStep(services, begun, ({ db }) => insertPlacings(db, placings));
    await breathe();
  }
  const [{ plan }, now] = [read.settings ?? begun, services.now()];
  const today = (await calendarOf(services.store.db, begun.guildId))(now);
  const finalAt = plan.finalUntil === today ? now : null;
  const adopted = { ...read.settings, plan: { ...plan, finalAt }, season: read.seasons.length + 1 };
  async function adopt(tx: Tx, ranking: Ranking): Promise<Ranking> {
    for (const text of read.seasons) {
      const season = fromJson<Season>(text);
      const table = season.table.map((row) => ({ ...row, player: at(ids, row.player) }));
      await insertSeason(tx.db, ranking.id, { ...season, table });
    }
    const changed = await updateRanking(tx.db, ranking, adopted);
    // What was entered during the import belongs to the present season, which is no longer the first.
    if (changed.season !== ranking.season) await gatherInSeason(tx.db, changed);
    return changed;
  }
  return { ranking: { ...begun, ...adopted }, adopt };
}

/** By place in the document. One that lists a stand-in was written after that erasure, and holds nothing of it. */
async function standInsOf(read: Read, erased: ErasedPeople): Promise<Map<number, Player>> {
  if (erased.isEmpty) return new Map();
  const firstDays = new Map<number, Day>();
  for (const page of read.drafts) {
    for (const { day, outcome } of fromJson<Draft[]>(page))
      for (const place of outcome.sides.flat()) firstDays.set(place, Math.min(day, firstDays.get(place) ?? day));
    await breathe();
  }
  const names = new Set<string>();
  const standIns: [number, Player][] = [];
  let place = 0;
  for (const page of read.players) {
    for (const written of fromJson<DocumentPlayer[]>(page)) {
      for (const name of [written.name, ...written.aliases]) names.add(name);
      const standIn = erased.standInFor(writtenPerson(written), firstDays.get(place));
      if (standIn) standIns.push([place, standIn]);
      place++;
    }
    await breathe();
  }
  return new Map(standIns.filter(([, { name }]) => !names.has(name)));
}

function numbering(): Admit {
  let last = 0;
  return async (players) => players.map((player) => ({ ...player, id: --last }));
}

/**
 * Brings in a file of `/ranking export`. A ranking without results becomes a copy of it, with its settings and seasons;
 * any other gains the players and results that it lacks.
 */
export async function importRankingDocument(
  services: Services,
  order: { guildId: string; rankingId: number; bytes: Uint8Array; isPreview: boolean },
): Promise<DocumentImport> {
  const { guildId, rankingId, isPreview } = order;
  const read = await services.workers.run(readTask, order.bytes);
  const target = await (isPreview ? rankingById : beginImport)(services, guildId, rankingId);
  const isWhole = target.season === 1 && (await countEntries(services.store.db, target, { state: 'present' })) === 0;
  const roster = await wholeRoster(services.store.db, target.id);
  const store: Admit = (added) => importStep(services, target, ({ db }) => insertPlayers(db, target.id, added));
  const standIns = await standInsOf(read, new ErasedPeople(digestIn(target.id), roster));
  const players = new DocumentPlayers(roster, standIns, isPreview ? numbering() : store);
  for (const page of read.players) {
    await players.take(fromJson(page));
    await breathe();
  }

  const summary = { name: read.name, isWhole, players: players.ids.length, newPlayers: players.newcomers };
  const drafts = { roster, drafts: draftsOf(read, players.ids, isWhole), isVerbatim: isWhole };
  if (isPreview) {
    const ranking = isWhole ? { ...target, ...read.settings } : target;
    return { ...summary, ...(await compareDrafts(services, { ...drafts, ranking })), importId: null };
  }
  const whole = isWhole ? await adoption(services, target, read, players.ids) : null;
  const ranking = whole?.ranking ?? target;
  return { ...summary, ...(await storeDrafts(services, target, { ...drafts, ranking }, whole?.adopt)) };
}
