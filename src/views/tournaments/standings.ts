import { at } from '../../domain/basics/lists.js';
import type { PagePosition } from '../../domain/basics/page.js';
import { traitsOf } from '../../domain/pairing/traits.js';
import { championsOf, hasMedal } from '../../domain/standings/podium.js';
import { recordText } from '../../domain/standings/row.js';
import { rulingMarks } from '../../domain/standings/ruling-marks.js';
import { tiebreakText } from '../../domain/standings/separation.js';
import type { StandingRow } from '../../domain/standings/standings.js';
import { TIEBREAKS } from '../../domain/standings/tiebreaks.js';
import { nameIn, type Roster } from '../../domain/tournament/roster.js';
import type { Stage } from '../../domain/tournament/stage.js';
import type { Tournament } from '../../domain/tournament/tournament.js';
import { figure } from '../../text/figure.js';
import { listed } from '../../text/listed.js';
import { bold, italic } from '../../text/markup.js';
import { clipped, facts, present, sentences, stacked, type Text } from '../../text/text.js';
import { words } from '../../text/words.js';
import { button, linkButton } from '../control.js';
import { medalFor } from '../medal.js';
import { COLOURS, card, type Message, rowsOf } from '../message.js';
import { pageButtons, pageLabel } from '../paging.js';
import { withManageButton } from '../steps/buttons.js';
import { showPlaceControl, showStandingsControl, standingsPageControl } from './controls.js';
import { groupName, numberTag } from './names.js';

export interface StandingsPage extends PagePosition {
  readonly tournament: Tournament;
  readonly stages: readonly Stage[];
  /** Left out, the whole tournament's order. */
  readonly stage?: number;
  readonly round: number;
  readonly rows: readonly StandingRow[];
  readonly isByGroup: boolean;
  readonly roster: Roster;
  readonly scoringFault: Text | null;
  /** Notes on rulings that no longer hold. */
  readonly lapses: readonly Text[];
  readonly pageUrl: string | null;
}

const MOST_LAPSES = 2;

/** One short line, so that it does not wrap on a phone: only the first tiebreak is on it. */
function rowLine({ tournament, stages, stage: only, roster, isByGroup, rows }: StandingsPage, row: StandingRow): Text {
  const rankOf = ({ rank, groupRank }: StandingRow) => (isByGroup ? (groupRank ?? rank) : rank);
  const stage = stages[row.stage - 1];
  const [tiebreak] = stage?.tiebreaks ?? [];
  const isPoints = stage?.kind === 'points';
  const status = roster.get(row.entrant)?.status;
  const medal = tournament.state === 'finished' && only === undefined && hasMedal(row) && medalFor(row.rank);
  return facts(
    sentences(medal || numberTag(rankOf(row), Math.max(...rows.map(rankOf))), nameIn(roster, row.entrant)),
    isPoints && bold(figure(row.points)),
    recordText(row),
    isPoints && tiebreak && tiebreakText(row, tiebreak),
    ...rulingMarks(row).map(italic),
    status === 'dropped' && italic(row.isAnnulled ? words.standings.droppedAndAnnulled : words.standings.dropped),
    status === 'disqualified' &&
      italic(row.isAnnulled ? words.standings.disqualifiedAndAnnulled : words.standings.disqualified),
    row.fate && status === 'active' && italic(row.fate === 'out' ? words.standings.out : words.thresholds.through),
    row.isAlive === false && status === 'active' && tournament.state === 'running' && italic(words.standings.out),
  );
}

/** Only for a row that begins a group or a stage. */
function headingAbove(
  { stages, stage: only, isByGroup }: StandingsPage,
  row: StandingRow,
  previous?: StandingRow,
): Text | null {
  if (isByGroup && row.group !== undefined) return row.group === previous?.group ? null : groupName(row.group);
  if (stages.length === 1 || only !== undefined || row.stage === previous?.stage) return null;
  return row.stage === 1
    ? words.standings.beforeCut
    : words.standings.top({ count: at(stages, row.stage - 1).field.length });
}

function tableLines(table: StandingsPage): Text[] {
  return table.rows.flatMap((row, index) => {
    const heading = headingAbove(table, row, table.rows[index - 1]);
    return present([heading && bold(heading), rowLine(table, row)]);
  });
}

function titleOf({ tournament: { name, state }, stages, stage, round }: StandingsPage): Text {
  if (stage !== undefined) return words.standings.ofStage({ name, stage });
  if (state === 'finished') return words.standings.final({ name });
  if (state !== 'running') return words.standings.cancelled({ name });
  const last = stages.at(-1);
  const isByRounds = last?.kind === 'points' && !traitsOf(last).hasFixedSchedule;
  return isByRounds ? words.standings.inRound({ name, round }) : words.standings.current({ name });
}

function legendOf({ stages, rows }: StandingsPage): Text {
  const stage = stages.findLast(({ number, kind }) => kind === 'points' && rows.some((row) => row.stage === number));
  const [tiebreak] = stage?.tiebreaks ?? [];
  const duels = rows.filter(({ finishes }) => !finishes);
  const isAllRacers = rows.length > 0 && duels.length === 0;
  return facts(
    stage && words.standings.points,
    rows.some(({ finishes }) => finishes) && words.standings.places,
    !isAllRacers && (duels.some(({ draws }) => draws > 0) ? words.standings.wonLostDrawn : words.standings.wonLost),
    tiebreak && TIEBREAKS[tiebreak].label,
  );
}

function tableCard(table: StandingsPage, note?: Text) {
  const { tournament, scoringFault, rows } = table;
  return card({
    title: titleOf(table),
    colour: tournament.state === 'finished' ? COLOURS.gold : COLOURS.plain,
    lines: [
      scoringFault !== null && sentences('⚠️', clipped(scoringFault, 300), words.standings.standInPoints),
      rows.length === 0 && words.standings.nobodyPaired,
      rows.some(({ rankInCut }) => rankInCut !== undefined) && words.standings.cutUnfinished,
      rows.some(({ isUndecided }) => isUndecided) && words.standings.bracketUnfinished,
      ...tableLines(table),
      ...table.lapses.slice(-MOST_LAPSES).map((note) => clipped(note, 250)),
    ],
    footer: stacked(legendOf(table), note),
  });
}

function extraButtons({ tournament, stage = 0, pageUrl }: StandingsPage) {
  return [
    button(words.standings.myPlace, showPlaceControl.id({ tournament: tournament.id, stage }), 'main'),
    pageUrl !== null && linkButton(words.standings.livePage, pageUrl),
  ];
}

export function standingsView(table: StandingsPage): Message {
  const ref = { tournament: table.tournament.id, stage: table.stage ?? 0 };
  return {
    embeds: tableCard(table, pageLabel(table)),
    rows: [
      ...rowsOf(pageButtons(table, (page) => standingsPageControl.id({ ...ref, page }))),
      ...rowsOf(extraButtons(table)),
    ],
  };
}

/** The top of the table as a post of the bot's own, which nobody's click turns for everyone else. */
function postedStandings(table: StandingsPage, note?: Text): Message {
  const whole =
    table.pages > 1 && button(words.standings.wholeTable, showStandingsControl.id({ tournament: table.tournament.id }));
  return { embeds: tableCard(table, note), rows: rowsOf([whole, ...extraButtons(table)]) };
}

export function liveStandingsView(table: StandingsPage): Message {
  return postedStandings(table, table.tournament.state === 'running' ? words.standings.keepsCurrent : undefined);
}

export function finalStandingsView(table: StandingsPage): Message {
  const { tournament, rows, roster } = table;
  const name = bold(tournament.name);
  const winners = championsOf(rows).map(({ entrant }) => bold(nameIn(roster, entrant)));
  const verdict =
    winners.length === 0
      ? words.standings.noChampion({ name })
      : words.standings.wonBy({ name, winners: listed(winners, 4) });
  const content = sentences(verdict, tournament.isRated && words.standings.seeRanking);
  return withManageButton({ ...postedStandings(table), content }, tournament);
}

export function standingsWithdrawnView({ name }: Tournament): Message {
  return { content: words.standings.withdrawn({ name: bold(name) }) };
}
