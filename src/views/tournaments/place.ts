import type { PlaceExplanation, Separation } from '../../domain/standings/explanation.js';
import type { StandingRow } from '../../domain/standings/row.js';
import { recordText } from '../../domain/standings/row.js';
import { tiebreakLabel, tiebreakText } from '../../domain/standings/separation.js';
import { TIEBREAKS } from '../../domain/standings/tiebreaks.js';
import type { Entrant } from '../../domain/tournament/entrant.js';
import type { Match } from '../../domain/tournament/match.js';
import { nameIn, plainMatchText, type Roster } from '../../domain/tournament/roster.js';
import type { Stage } from '../../domain/tournament/stage.js';
import type { Tournament } from '../../domain/tournament/tournament.js';
import { digits, figure } from '../../text/figure.js';
import { bold, small } from '../../text/markup.js';
import { BLANK, clipped, sentences, stacked, type Text, verbatim } from '../../text/text.js';
import { words } from '../../text/words.js';
import { card, type Message } from '../message.js';
import { groupName, numberTag } from './names.js';
import { historyLines } from './people.js';
import { earlierRulingLine, rulingLines } from './table-rulings.js';

export interface EntrantPlace {
  readonly tournament: Tournament;
  readonly entrant: Entrant;
  readonly stage: Stage;
  readonly explanation: PlaceExplanation;
  readonly fieldSize: number;
  readonly isByGroup: boolean;
  readonly matches: readonly Match[];
  readonly roster: Roster;
  /** Their row in an earlier stage, where a ruling may have decided their way into this one. */
  readonly earlierRuled?: StandingRow;
}

const MOST_MATCHES = 10;

function separationLine(separation: Separation, isBehind: boolean, roster: Roster): Text {
  const name = bold(nameIn(roster, separation.neighbour.entrant));
  const other = { name, isBehind };
  switch (separation.by) {
    case 'nothing':
      return words.place.level({ name });
    case 'record':
      return words.thresholds.byRecord(other);
    case 'seed':
      return words.thresholds.bySeed(other);
    case 'points':
      return words.place.byPoints({ ...other, own: figure(separation.own), theirs: figure(separation.theirs) });
    case 'points-per-match':
      return words.place.byPointsPerMatch({ ...other, own: figure(separation.own), theirs: figure(separation.theirs) });
    case 'tiebreak': {
      const { format } = TIEBREAKS[separation.tiebreak];
      const values = { own: digits(format(separation.own)), theirs: digits(format(separation.theirs)) };
      return words.place.byTiebreak({ ...other, ...values, tiebreak: bold(tiebreakLabel(separation)) });
    }
    case 'ruling':
      return words.tableReply.byRuling(other);
    case 'elimination':
      return words.place.byElimination(other);
    case 'stage-before':
      return words.place.byStageBefore(other);
    case 'cut':
      return words.place.byCut(other);
    case 'disqualification':
      return words.place.byDisqualification(other);
    case 'annulment':
      return words.place.byAnnulment(other);
    case 'group-place':
      return words.place.byGroupPlace(other);
  }
}

function tiebreakLines({ stage, explanation: { row, above, below } }: EntrantPlace): Text[] {
  const deciding = [above, below].flatMap((separation) => (separation?.by === 'tiebreak' ? [separation.tiebreak] : []));
  return stage.tiebreaks.map((name) => {
    const { label, explanation } = TIEBREAKS[name];
    const line = words.place.tiebreakValue({ tiebreak: label, value: bold(tiebreakText(row, name)) });
    return stacked(line, deciding.includes(name) && small(explanation));
  });
}

function placeLine({ entrant, stage, explanation: { row }, isByGroup, fieldSize }: EntrantPlace): Text {
  const place =
    isByGroup && row.group !== undefined
      ? words.place.inGroup({ place: row.groupRank ?? row.rank, group: groupName(row.group) })
      : words.place.ofField({ place: row.rank, count: fieldSize });
  const who = { name: bold(entrant.name), place: bold(place) };
  const record = recordText(row);
  if (stage.kind !== 'points') {
    return row.finishes
      ? words.place.withFinishes({ ...who, finishes: record })
      : words.place.withRecord({ ...who, record });
  }
  const scored = { ...who, points: row.points, shown: figure(row.points) };
  return row.finishes
    ? words.place.onPointsWithFinishes({ ...scored, finishes: record })
    : words.place.onPointsWithRecord({ ...scored, record });
}

export function placeView(place: EntrantPlace): Message {
  const { tournament, stage, explanation, roster, matches } = place;
  const { above, below } = explanation;
  return {
    embeds: card({
      title: verbatim(tournament.name),
      lines: [
        placeLine(place),
        explanation.row.carried !== undefined && words.carryPoints.carried({ shown: figure(explanation.row.carried) }),
        above && separationLine(above, true, roster),
        below && separationLine(below, false, roster),
        ...historyLines(place.entrant),
        ...rulingLines(stage, explanation.row, roster),
        place.earlierRuled && earlierRulingLine(place.earlierRuled),
        ...(stage.kind === 'points' ? [BLANK, ...tiebreakLines(place)] : []),
        BLANK,
        ...matches
          .slice(-MOST_MATCHES)
          .map((match) => sentences(numberTag(match.number), clipped(plainMatchText(match, roster), 120))),
      ],
      footer: words.place.seeTable,
    }),
  };
}
