import { setImmediate as nextTurn } from 'node:timers/promises';
import { indexBy, lookUp } from '../../domain/basics/lists.js';
import type { Steps } from '../../domain/basics/steps.js';
import { Refusal } from '../../domain/refusal.js';
import { builtInCalculator } from '../../domain/scoring/built-in.js';
import { finalStandings } from '../../domain/standings/final-standings.js';
import { KeptTable } from '../../domain/standings/kept-table.js';
import type { Standings } from '../../domain/standings/standings.js';
import type { Play } from '../../domain/tournament/play.js';
import type { Stage } from '../../domain/tournament/stage.js';
import type { StoredRoster } from '../../storage/tournaments/entrants.js';
import { holdIfUnchanged, type StoredTournament } from '../../storage/tournaments/tournaments.js';
import { replaceResult } from '../../storage/tournaments/write-matches.js';
import type { Text } from '../../text/text.js';
import { write } from '../core/write.js';
import type { Services } from '../services.js';
import { Latest, Memos } from './memo.js';
import { readWhole, type WholeTournament } from './read-play.js';

export interface Snapshot extends WholeTournament {
  /** Why a plugin's points are missing from some matches, for which standard points then stand in. */
  readonly scoringFault: Text | null;
  /** A plugin's points that were overtaken by a change before they could be stored. The next read works them out again. */
  readonly hasUnstoredPoints?: boolean;
}

export interface RankedSnapshot extends Snapshot {
  readonly standings: Standings;
  readonly roster: StoredRoster;
}

export interface TabledSnapshot extends Snapshot {
  readonly table: KeptTable;
  readonly roster: StoredRoster;
}

type Version = Pick<StoredTournament, 'id' | 'version'>;

interface Memo {
  read?: WholeTournament;
  lastReading?: Promise<unknown>;
  readonly tabled: Latest<TabledSnapshot>;
  readonly ranked: Latest<RankedSnapshot>;
}

const memos = new Memos<Memo>(() => ({ tabled: new Latest(), ranked: new Latest() }));

export async function loadSnapshot(services: Services, tournamentId: number): Promise<Snapshot> {
  const memo = memos.of(services, tournamentId);
  const read = await readInTurn(services, tournamentId, memo);
  let snapshot: Snapshot = { ...read, scoringFault: null };
  for (const stage of snapshot.play.stages.filter(({ scoring }) => !builtInCalculator(scoring))) {
    snapshot = await withPluginPoints(services, snapshot, stage);
  }
  if (memo.read === read && !snapshot.hasUnstoredPoints) memo.read = { ...read, play: snapshot.play };
  return snapshot;
}

const sizeOf = (read?: WholeTournament) => read && read.play.entrants.length + read.play.matches.length;

/** Each reading builds on the last. Two at once would each make a copy of a new round, which a kept table takes for a change. */
function readInTurn(services: Services, tournamentId: number, memo: Memo): Promise<WholeTournament> {
  const reading = Promise.resolve(memo.lastReading).then(async () => {
    const read = await readWhole(services.store, tournamentId, memo.read);
    if (sizeOf(read) !== sizeOf(memo.read)) memos.weigh(services, tournamentId, memo, read.play);
    memo.read = read;
    return read;
  });
  const end = () => {};
  memo.lastReading = reading.then(end, end);
  return reading;
}

/** A plugin scores each result once, after it is stored, so a plugin that fails can neither refuse nor lose a result. */
async function withPluginPoints(services: Services, snapshot: Snapshot, stage: Stage): Promise<Snapshot> {
  const { play, tournament } = snapshot;
  const unscored = play.matches.filter((match) => match.stage === stage.number && match.result && !match.result.points);
  if (unscored.length === 0) return snapshot;
  try {
    const points = await services.engine.score(play, stage.number, unscored);
    const scorings = unscored.flatMap(({ number, result }, index) =>
      result ? [{ number, from: result, to: { ...result, points: points[index] } }] : [],
    );
    const isStored = await write(services, null, async ({ db }) => {
      // A change since the snapshot may have been one of scoring, whose points these are not.
      if (!(await holdIfUnchanged(db, tournament))) return false;
      for (const scoring of scorings) await replaceResult(db, tournament.id, scoring);
      return true;
    });
    const scored = indexBy(scorings, ({ number }) => number);
    const matches = play.matches.map((match) =>
      scored.has(match.number) ? { ...match, result: lookUp(scored, match.number).to } : match,
    );
    return { ...snapshot, play: { ...play, matches }, hasUnstoredPoints: snapshot.hasUnstoredPoints || !isStored };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { ...snapshot, scoringFault: error.reason };
  }
}

const isCurrent =
  ({ version }: Version) =>
  ({ tournament, scoringFault }: Snapshot) =>
    tournament.version >= version && scoringFault === null;

const rosterOf = ({ play }: Snapshot): StoredRoster => indexBy(play.entrants, ({ id }) => id);

/** For a few rows of the standings, which are never older than the version asked for. */
export function tabledSnapshot(services: Services, wanted: Version): Promise<TabledSnapshot> {
  return memos.of(services, wanted.id).tabled.get(isCurrent(wanted), async (previous) => {
    const snapshot = await loadSnapshot(services, wanted.id);
    const table = previous?.table.after(snapshot.play) ?? (await freshTable(services, snapshot.play));
    const roster = previous?.play.entrants === snapshot.play.entrants ? previous.roster : rosterOf(snapshot);
    return { ...snapshot, table, roster };
  });
}

async function freshTable({ engine }: Services, play: Play): Promise<KeptTable> {
  const current = play.stages.length;
  const past = current > 1 && { ...play, matches: play.matches.filter(({ stage }) => stage < current) };
  return inTurns(KeptTable.of(play, past ? (await engine.standings(past)).stages.slice(0, -1) : []));
}

/** For all of the standings, which are never older than the version asked for. */
export function rankedSnapshot(services: Services, wanted: Version): Promise<RankedSnapshot> {
  return memos.of(services, wanted.id).ranked.get(isCurrent(wanted), async () => {
    const snapshot = await loadSnapshot(services, wanted.id);
    const { tournament, play } = snapshot;
    if (tournament.state === 'running' && !snapshot.scoringFault) {
      const { table, ...tabled } = await tabledSnapshot(services, tournament);
      if (tabled.tournament.state === 'running' && !table.hasGroups)
        return { ...tabled, standings: await inTurns(table.whole()) };
    }
    const current = await services.engine.standings(play);
    const standings = tournament.state === 'finished' ? finalStandings(play, current) : current;
    return { ...snapshot, standings, roster: rosterOf(snapshot) };
  });
}

async function inTurns<Result>(steps: Steps<Result>): Promise<Result> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    await nextTurn();
  }
}
