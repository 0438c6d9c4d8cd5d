import { traitsOf } from '../../domain/pairing/traits.js';
import type { Playable } from '../../domain/replays/hosted-game.js';
import { yetToAccept } from '../../domain/rounds/schedule.js';
import type { Entrant } from '../../domain/tournament/entrant.js';
import type { Fixtures } from '../../domain/tournament/fixtures.js';
import { lineupOf } from '../../domain/tournament/lineup.js';
import { type BracketPosition, isBye, isInPlay, type Match } from '../../domain/tournament/match.js';
import type { Report } from '../../domain/tournament/reports.js';
import { hasLeft, nameIn } from '../../domain/tournament/roster.js';
import type { StageRules } from '../../domain/tournament/stage.js';
import { type Fate, hasThresholds } from '../../domain/tournament/thresholds.js';
import { isOver, type Tournament } from '../../domain/tournament/tournament.js';
import { listed } from '../../text/listed.js';
import { bold, channelMention, mentions } from '../../text/markup.js';
import { BLANK, sentences, type Text, type Value } from '../../text/text.js';
import { words } from '../../text/words.js';
import { button } from '../control.js';
import { card, type Message, rowsOf, say } from '../message.js';
import { replayLines } from '../replays/games.js';
import { coloursLine, gameButtons, playAdvice, playButton } from '../replays/hosted-games.js';
import { claimLines } from './claims.js';
import { callStaffControl, reportControl, settleControl } from './controls.js';
import {
  acceptTimeButton,
  agreedTag,
  attendanceLine,
  deadlineLines,
  hereButton,
  scheduleLine,
  tableTag,
} from './match-times.js';
import { entrantsIn, matchLine, numberTag, seatedLine, withShowdown } from './names.js';
import { tableLines } from './pairings.js';

export interface OwnMatch extends Fixtures {
  readonly entrant: Entrant;
  readonly stage: StageRules;
  readonly fate: Fate | null;
  readonly isOwn: boolean;
  /** What would get them in, where they are out and have never had a match. */
  readonly wayIn: Value | null;
  readonly reports: readonly Report[];
  readonly threadId: string | null;
  readonly games: readonly Playable[];
}

const MOST_SEATS_SHOWN = 12;
const MOST_NOTES = 4;
const MOST_OTHER_MATCHES = 5;

/** Both places of a final's reset come from one match, which is named once. */
function originsOf({ sources }: BracketPosition): Text[] {
  const origins = sources.map((source): [string, Text] =>
    'seed' in source
      ? [`seed-${source.seed}`, words.ownMatch.seed({ seed: source.seed })]
      : [`match-${source.match}`, words.ownMatch.earlierMatch({ number: source.match })],
  );
  return [...new Map(origins).values()];
}

function whyLines({ stage, roster }: OwnMatch, match: Match): Text[] {
  const notes = (match.notes ?? []).slice(0, MOST_NOTES);
  if (notes.length > 0)
    return notes.map(({ entrant, reason }) => words.whyPaired[reason]({ name: nameIn(roster, entrant) }));
  if (match.bracket) return [words.ownMatch.fromBracket({ origins: listed(originsOf(match.bracket)) })];
  if (isBye(match)) return [];
  if (traitsOf(stage).hasFixedSchedule) return [words.ownMatch.bySchedule];
  if (!traitsOf(stage).pairsByScore) return [];
  if (match.entrants.length > 2) return [words.ownMatch.closestTables];
  if (match.round > 1 && hasThresholds(stage)) return [words.thresholds.sameRecord];
  return [match.round === 1 ? words.ownMatch.firstRound : words.ownMatch.levelOnPoints];
}

function nextStep({ tournament, entrant, stage, fate }: OwnMatch, match: Match): Text {
  const { name, status } = entrant;
  if (isOver(tournament)) return words.ownMatch.over({ state: tournament.state });
  if (match.state === 'disputed') return words.ownMatch.disputed;
  if (isInPlay(match)) return tournament.reporting === 'staff' ? words.ownMatch.tellStaff : words.ownMatch.sendResult;
  if (hasLeft(entrant)) return words.ownMatch.hasLeft({ name, status });
  if (match.state === 'waiting') return words.ownMatch.waiting;
  if (fate) return (fate === 'out' ? words.thresholds.isOut : words.thresholds.isThrough)({ name });
  return stage.kind === 'bracket' ? words.ownMatch.knockedOut({ name }) : words.ownMatch.nothingToPlay;
}

function contactLines(own: OwnMatch, match: Match): Text[] {
  if (match.entrants.length > 2) return [];
  return entrantsIn(own.roster, match.entrants)
    .filter(({ users }) => users.length > 0)
    .map(({ id, name, ...team }) =>
      words.ownMatch.contact({ name, mentions: withShowdown(mentions(lineupOf(team)), own, id) }),
    );
}

function noMatchView({ tournament, entrant, wayIn }: OwnMatch): Message {
  const none = words.ownMatch.none({ name: bold(entrant.name), tournament: bold(tournament.name) });
  const why = wayIn === null ? words.ownMatch.sitsOut : words.ownMatch.notPlaying({ status: entrant.status });
  return say(sentences(none, why, wayIn));
}

export function matchView(own: OwnMatch, isForStaff: boolean): Message {
  const { tournament, roster, reports, threadId } = own;
  const [match, ...others] = own.matches;
  if (!match) return noMatchView(own);
  const bestOf = own.lengthOf(match);
  const isOpen = isInPlay(match) && tournament.state === 'running';
  const ref = { tournament: tournament.id, match: match.number };
  const canAccept = isOpen && own.isOwn && yetToAccept(match, roster).includes(own.entrant.id);
  const game = own.games.find((one) => one.match.number === match.number);
  const seats = match.entrants.length <= 2 ? [seatedLine(match, roster)] : tableLines(match, own).slice(1);
  return {
    embeds: card({
      title: words.ownMatch.title({ tournament: tournament.name, round: own.roundName(match), number: match.number }),
      lines: [
        ...seats.slice(0, MOST_SEATS_SHOWN),
        seats.length > MOST_SEATS_SHOWN && words.ownMatch.moreSeats({ count: seats.length - MOST_SEATS_SHOWN }),
        ...(isInPlay(match) ? contactLines(own, match) : []),
        isInPlay(match) && bestOf !== null && words.ownMatch.bestOf({ bestOf }),
        isInPlay(match) && tableTag(match),
        agreedTag(match),
        ...deadlineLines(tournament, [match]),
        isOpen && !match.times?.attendance?.here.includes(own.entrant.id) && attendanceLine(tournament, [match]),
        isOpen && scheduleLine(match),
        threadId !== null && words.ownMatch.thread({ thread: channelMention(threadId) }),
        game && coloursLine(game, roster),
        ...replayLines(match, roster, { withPasswords: own.isOwn || isForStaff }),
        ...claimLines(reports, match, roster, 2),
        BLANK,
        ...whyLines(own, match),
        ...others
          .slice(0, MOST_OTHER_MATCHES)
          .map((other) =>
            words.ownMatch.alsoOpen({ number: numberTag(other.number), match: matchLine(other, roster) }),
          ),
        others.length > MOST_OTHER_MATCHES && words.ownMatch.moreOpen({ count: others.length - MOST_OTHER_MATCHES }),
        (game && own.isOwn && playAdvice(tournament, [match])) || nextStep(own, match),
      ],
    }),
    rows: [
      ...rowsOf(
        !isOpen || !own.isOwn ? [] : game ? gameButtons(own.games) : [playButton(tournament, [match], match.number)],
      ),
      ...(isOpen && own.isOwn ? matchButtons(tournament, match) : []),
      ...rowsOf([
        canAccept && acceptTimeButton(tournament, match),
        isOpen && isForStaff && button(words.matchButton.settle, settleControl.id(ref)),
      ]),
    ],
  };
}

export function matchButtons(tournament: Tournament, match: Match) {
  const ref = { tournament: tournament.id, match: match.number };
  return rowsOf([
    hereButton(tournament, [match]),
    tournament.reporting !== 'staff' && button(words.matchButton.report, reportControl.id(ref), 'main'),
    button(words.matchButton.callStaff, callStaffControl.id(ref)),
  ]);
}
