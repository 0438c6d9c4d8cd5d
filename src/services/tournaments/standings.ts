import { pageAt } from '../../domain/basics/page.js';
import { Refusal } from '../../domain/refusal.js';
import { countedMatchesOf } from '../../domain/standings/annulment.js';
import { placeExplanation } from '../../domain/standings/explanation.js';
import { isMarked, lapsesIn } from '../../domain/standings/ruling-marks.js';
import type { StandingRow, Standings } from '../../domain/standings/standings.js';
import { headcountOf } from '../../domain/tournament/headcount.js';
import { requireStarted } from '../../domain/tournament/life-cycle.js';
import type { StoredTournament } from '../../storage/tournaments/tournaments.js';
import { words } from '../../text/words.js';
import { findEntrant } from '../entrants/find.js';
import type { Services } from '../services.js';
import { stageNumbered } from '../tournament-state/find-stage.js';
import { rankedSnapshot, type Snapshot, tabledSnapshot } from '../tournament-state/snapshot.js';
import { pageUrlOf } from './overview.js';

const ROWS_PER_PAGE = 20;

/** While groups are being played they are shown one by one. Once the tournament is over, the one order is the result. */
function isShownByGroup({ tournament, play }: Snapshot, stageNumber: number | undefined): boolean {
  const { groups } = stageNumbered(play.stages, stageNumber);
  return groups > 1 && (stageNumber !== undefined || tournament.state === 'running');
}

type Picker = (rows: readonly StandingRow[], isByGroup: boolean) => readonly StandingRow[];

/** The table in the order shown. The rows that `pick` takes from it are exact, and no others may be shown. */
async function tableOf(services: Services, chosen: StoredTournament, stageNumber: number | undefined, pick: Picker) {
  const shown = (snapshot: Snapshot, standings: Standings) => {
    const isByGroup = isShownByGroup(snapshot, stageNumber);
    const rows = stageNumber === undefined ? standings.overall : (standings.stages[stageNumber - 1] ?? []);
    return { isByGroup, rows: isByGroup ? rows.toSorted(byGroup) : rows };
  };
  const kept = chosen.state === 'running' && (await tabledSnapshot(services, chosen));
  if (kept && kept.tournament.state === 'running' && (!kept.table.hasGroups || isShownByGroup(kept, stageNumber))) {
    const standings = kept.table.standingsFor((draft) => {
      const { rows, isByGroup } = shown(kept, draft);
      return pick(rows, isByGroup);
    });
    return { ...kept, standings, ...shown(kept, standings) };
  }
  const whole = await rankedSnapshot(services, chosen);
  return { ...whole, table: undefined, ...shown(whole, whole.standings) };
}

function byGroup(a: StandingRow, b: StandingRow): number {
  const last = Number.MAX_SAFE_INTEGER;
  return b.stage - a.stage || (a.group ?? last) - (b.group ?? last) || (a.groupRank ?? 0) - (b.groupRank ?? 0);
}

export async function standingsPage(
  services: Services,
  chosen: StoredTournament,
  asked: { stage?: number; page: number },
) {
  requireStarted(chosen);
  const pageOf = (all: readonly StandingRow[]) => {
    const position = pageAt(asked.page, all.length, ROWS_PER_PAGE);
    return { ...position, rows: all.slice(position.offset, position.offset + ROWS_PER_PAGE) };
  };
  const table = await tableOf(services, chosen, asked.stage, (rows) => pageOf(rows).rows);
  const { tournament, play, roster, scoringFault, isByGroup } = table;
  return {
    ...pageOf(table.rows),
    tournament,
    stages: play.stages,
    stage: asked.stage,
    round: play.matches.at(-1)?.round ?? 0,
    isByGroup,
    roster,
    scoringFault,
    lapses: lapsesIn(play.stages, table.standings.stages, roster)
      .filter(({ stage }) => stage === (asked.stage ?? stage))
      .map(({ note }) => note),
    pageUrl: pageUrlOf(services, tournament),
  };
}

export async function placeOf(services: Services, chosen: StoredTournament, asked: { stage?: number; player: string }) {
  requireStarted(chosen);
  const entrant = await findEntrant({ db: services.store.db, tournament: chosen }, asked.player);
  const isOwn = (row: StandingRow) => row.entrant === entrant.id;
  const peersIn: Picker = (rows, isByGroup) => {
    const own = isByGroup ? rows.find(isOwn) : undefined;
    return isByGroup ? rows.filter(({ group }) => group === own?.group) : rows;
  };
  const withNeighbours: Picker = (rows, isByGroup) => {
    const peers = peersIn(rows, isByGroup);
    const index = peers.findIndex(isOwn);
    return peers.slice(Math.max(0, index - 1), index + 2);
  };
  const { tournament, play, roster, standings, table, rows, isByGroup } = await tableOf(
    services,
    chosen,
    asked.stage,
    withNeighbours,
  );
  const peers = peersIn(rows, isByGroup);
  const stage = stageNumbered(play.stages, peers.find(isOwn)?.stage);
  const explanation = placeExplanation(peers, entrant.id, stage);
  if (!explanation) {
    throw new Refusal(words.place.notPaired({ player: entrant.name, name: tournament.name }));
  }
  const matches = table?.matchesOf(entrant.id, stage) ?? countedMatchesOf(entrant.id, play, stage);
  // A latecomer is an entrant before their first pairing puts them in the table.
  const fieldSize = headcountOf(asked.stage === undefined ? play.stages : [stage], [])?.entered ?? peers.length;
  const earlierRuled = standings.stages
    .slice(0, stage.number - 1)
    .flatMap((earlier) => earlier.filter((row) => isOwn(row) && isMarked(row)))
    .at(-1);
  return { tournament, entrant, stage, explanation, fieldSize, isByGroup, matches, roster, earlierRuled };
}
