import { setImmediate as nextTurn } from 'node:timers/promises';
import { at, indexBy } from '../../domain/basics/lists.js';
import type { Play } from '../../domain/tournament/play.js';
import type { Db, Store } from '../../storage/database.js';
import {
  allEntrants,
  entrantsAfter,
  entrantsChangedSince,
  type StoredEntrant,
} from '../../storage/tournaments/entrants.js';
import { findMatches, matchesAfter, type StoredMatch } from '../../storage/tournaments/matches.js';
import { allStages } from '../../storage/tournaments/stages.js';
import { findTournament, type StoredTournament } from '../../storage/tournaments/tournaments.js';
import { countRows, isPrunedSince } from '../../storage/tournaments/versions.js';
import { noSuchTournament } from './change.js';

export interface StoredPlay extends Play {
  /** In order of entry. */
  readonly entrants: readonly StoredEntrant[];
  readonly matches: readonly StoredMatch[];
}

/** A whole tournament at one version. */
export interface WholeTournament {
  readonly tournament: StoredTournament;
  readonly play: StoredPlay;
}

/** Rows that hold everything up to `version`, and perhaps some later changes too. */
interface Rows extends Omit<StoredPlay, 'stages'> {
  readonly version: number;
}

const ROWS_PER_SLICE = 500;

/** At once, for use inside a transaction. */
export async function readPlay(db: Db, tournamentId: number): Promise<StoredPlay> {
  return {
    stages: await allStages(db, tournamentId),
    entrants: await allEntrants(db, tournamentId),
    matches: await findMatches(db, tournamentId),
  };
}

/** Reads only what has changed since `known`. Without one it reads in slices, so that other commands are answered meanwhile. */
export async function readWhole(store: Store, id: number, known?: WholeTournament): Promise<WholeTournament> {
  const rows = known ? { ...known.play, version: known.tournament.version } : await readInSlices(store.db, id);
  const whole = await store.snapshot(async (db) => {
    const tournament = await requireTournament(db, id);
    const stages = await allStages(db, id);
    if (tournament.version === rows.version)
      return { tournament, play: { stages, entrants: rows.entrants, matches: rows.matches } };
    const entrants = merged(
      rows.entrants,
      await entrantsChangedSince(db, id, rows.version),
      (entrant) => entrant.id,
      (entrant) => entrant.position,
    );
    const matches = merged(rows.matches, await findMatches(db, id, { changedSince: rows.version }), numberOf, numberOf);
    const isAnyDeleted =
      (await isPrunedSince(db, id, rows.version)) &&
      (entrants.length !== (await countRows(db, 'entrants', id)) ||
        matches.length !== (await countRows(db, 'matches', id)));
    if (!isAnyDeleted) return { tournament, play: { stages, entrants, matches } };
    return known ? null : { tournament, play: await readPlay(db, id) };
  });
  return whole ?? readWhole(store, id);
}

const numberOf = ({ number }: StoredMatch) => number;

async function requireTournament(db: Db, id: number): Promise<StoredTournament> {
  const tournament = await findTournament(db, id);
  if (!tournament) throw noSuchTournament();
  return tournament;
}

function merged<Row>(
  known: readonly Row[],
  changed: readonly Row[],
  keyOf: (row: Row) => unknown,
  orderOf: (row: Row) => number,
) {
  if (changed.length === 0) return known;
  const rows = [...known];
  const isEachInPlace = changed.every((row) => {
    const index = firstFrom(known, orderOf(row), orderOf);
    const old = known[index];
    rows[index] = row;
    return old !== undefined && keyOf(old) === keyOf(row) && orderOf(old) === orderOf(row);
  });
  if (isEachInPlace) return rows;
  const replaced = indexBy(changed, keyOf);
  return [...known.filter((row) => !replaced.has(keyOf(row))), ...changed].sort((a, b) => orderOf(a) - orderOf(b));
}

/** The index of the first row that is not before `order`. */
function firstFrom<Row>(rows: readonly Row[], order: number, orderOf: (row: Row) => number): number {
  let [low, high] = [0, rows.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (orderOf(at(rows, middle)) < order) low = middle + 1;
    else high = middle;
  }
  return low;
}

async function readInSlices(db: Db, id: number): Promise<Rows> {
  const { version } = await requireTournament(db, id);
  return {
    version,
    entrants: await sliceBySlice<StoredEntrant>((last) => entrantsAfter(db, id, last?.position ?? 0, ROWS_PER_SLICE)),
    matches: await sliceBySlice<StoredMatch>((last) => matchesAfter(db, id, last?.number ?? 0, ROWS_PER_SLICE)),
  };
}

async function sliceBySlice<Row>(readAfter: (last: Row | undefined) => Promise<Row[]>): Promise<Row[]> {
  const rows: Row[] = [];
  for (;;) {
    const slice = await readAfter(rows.at(-1));
    rows.push(...slice);
    if (slice.length < ROWS_PER_SLICE) return rows;
    await nextTurn();
  }
}
