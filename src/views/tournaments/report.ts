import type { EntrantId } from '../../domain/tournament/entrant.js';
import type { Match } from '../../domain/tournament/match.js';
import type { Progress } from '../../domain/tournament/progress.js';
import type { Report } from '../../domain/tournament/reports.js';
import type { Roster } from '../../domain/tournament/roster.js';
import type { Tournament } from '../../domain/tournament/tournament.js';
import { channelMention, mentions, timestamp } from '../../text/markup.js';
import type { Text } from '../../text/text.js';
import { words } from '../../text/words.js';
import { button, type Modal, modal } from '../control.js';
import { card, type Message, type MessageFile, rowsOf, say } from '../message.js';
import { underWayView, withGames } from '../replays/games.js';
import { claimLine, claimLines, namesLine } from './claims.js';
import { confirmReportControl, disputeReportControl, scoreFormControl } from './controls.js';
import { matchLine, matchTitle, progressLines, ratingsLine, usersIn } from './names.js';
import { tableLines } from './pairings.js';

export const MOST_PINGED = 25;
/** A line of text names this many; a longer order is shown whole, since it is what an opponent is confirming. */
const MOST_IN_A_LINE = 8;

/** A match after a report, a confirmation or a dispute. */
type ReportOutcome = { readonly tournament: Tournament; readonly match: Match; readonly roster: Roster } & (
  | { readonly kind: 'complete'; readonly progress: Progress }
  | { readonly kind: 'under-way'; readonly bestOf: number | null; readonly isReportDropped: boolean }
  | { readonly kind: 'disputed'; readonly reports: readonly Report[] }
  | {
      readonly kind: 'pending';
      readonly report: Report & { readonly id: number };
      readonly awaited: readonly EntrantId[];
      readonly standsAt: number | null;
    }
);

type Of<Kind> = Extract<ReportOutcome, { kind: Kind }>;

function orderEmbeds(match: Match, roster: Roster) {
  if (match.entrants.length <= MOST_IN_A_LINE || !match.result) return undefined;
  return card({ title: words.reported.wholeOrder, lines: tableLines(match, { roster }).slice(1) });
}

function pendingView({ tournament, match, roster, report, awaited, standsAt }: Of<'pending'>): Message {
  const heading = [
    matchTitle(tournament, match),
    words.reported.claimMade({ claim: claimLine(report, match, roster) }),
  ];
  const stands = standsAt !== null && words.reported.stands({ when: timestamp(standsAt, 'R') });
  if (report.claim.kind !== 'result') {
    return say(...heading, words.reported.waitingForPlaces({ names: namesLine(awaited, roster) }), stands);
  }
  const users = usersIn(
    roster,
    awaited.length > 0 || match.entrants.length > 2 ? awaited : match.entrants.filter((id) => id !== report.entrant),
  );
  const pinged = users.slice(0, MOST_PINGED);
  const ref = { tournament: tournament.id, match: match.number, report: report.id };
  const ask =
    pinged.length > 0 ? words.reported.isThatRight({ mentions: mentions(pinged) }) : words.reported.nobodyToConfirm;
  return {
    ...say(...heading, ask, stands),
    embeds: orderEmbeds({ ...match, result: report.claim.result }, roster),
    pings: { users: pinged },
    rows: rowsOf([
      button(words.common.confirm, confirmReportControl.id(ref), 'good'),
      button(words.reported.disputeButton, disputeReportControl.id(ref), 'danger'),
    ]),
  };
}

function disputedView({ tournament, match, roster, reports }: Of<'disputed'>): Message {
  return {
    ...say(words.reported.disputed({ title: matchTitle(tournament, match) }), words.reported.ifASlip),
    embeds: card({ title: words.claim.heading, lines: claimLines(reports, match, roster, 3) }),
  };
}

function completeView({ tournament, match, roster, progress }: Of<'complete'>): Message {
  const result = words.reported.complete({ title: matchTitle(tournament, match), match: matchLine(match, roster) });
  return {
    ...say(result, ratingsLine(progress.ratings), ...progressLines(tournament, progress)),
    embeds: orderEmbeds(match, roster),
  };
}

function outcomeView(outcome: ReportOutcome): Message {
  if (outcome.kind === 'under-way') return underWayView(outcome);
  if (outcome.kind === 'pending') return pendingView(outcome);
  return outcome.kind === 'disputed' ? disputedView(outcome) : completeView(outcome);
}

export function reportView(outcome: ReportOutcome & { readonly scoresNote?: Text }, proof?: MessageFile): Message {
  const message = withGames(outcomeView(outcome), outcome);
  return { ...message, ...(outcome.scoresNote && say(message.content, outcome.scoresNote)), files: proof && [proof] };
}

export function scoreForm(ref: { tournament: number; match: number }): Modal {
  const field = { name: 'score', label: words.replays.formLabel, placeholder: words.replays.formPlaceholder };
  return modal(scoreFormControl.id(ref), words.reported.formTitle({ number: ref.match }), [field]);
}

export function staffCalledView({ name }: Tournament): Message {
  return say(words.callStaff.called({ tournament: name }));
}

export function joiningThreadView(threadId: string): Message {
  return say(words.callStaff.joining({ thread: channelMention(threadId) }));
}
