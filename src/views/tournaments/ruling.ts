import { isInPlay, type Match } from '../../domain/tournament/match.js';
import type { Progress } from '../../domain/tournament/progress.js';
import type { Roster } from '../../domain/tournament/roster.js';
import type { Tournament } from '../../domain/tournament/tournament.js';
import { listed } from '../../text/listed.js';
import { mentions } from '../../text/markup.js';
import type { Maybe, Text } from '../../text/text.js';
import { words } from '../../text/words.js';
import { type Message, say } from '../message.js';
import { FROZEN_NOTE, matchLine, matchTitle, progressLines, ratingsLine, usersIn } from './names.js';
import { MOST_PINGED } from './report.js';

/** A result that staff entered, corrected or voided. */
export interface Ruling {
  readonly tournament: Tournament;
  readonly roster: Roster;
  readonly before: Match;
  /** `null` where it was a bye, which is removed. */
  readonly after: Match | null;
  readonly progress: Progress;
  /** The later matches that changed with it. */
  readonly disturbed: readonly number[];
  readonly scoresNote?: Text;
}

function rulingLines({ tournament, before, after, roster }: Ruling): Maybe<Text>[] {
  const title = matchTitle(tournament, before);
  const was = before.result && words.ruling.before({ match: matchLine(before, roster) });
  if (!after) return [words.ruling.byeRemoved({ title }), was, words.ruling.howToGiveByeBack({ round: before.round })];
  if (after.result) return [words.reported.complete({ title, match: matchLine(after, roster) }), was];
  if (after.forfeits?.length) return [words.ruling.playsOn({ title })];
  const next = tournament.state === 'running' ? words.ruling.reportAgain : words.ruling.countsForNothing;
  return [words.ruling.voided({ title }), was, next];
}

export function rulingView(ruling: Ruling): Message {
  const { tournament, before, after, roster, progress, disturbed } = ruling;
  // A correction is told through the outbox, which reaches the players even where this reply is private.
  const users = before.result || !after || isInPlay(after) ? [] : usersIn(roster, after.entrants).slice(0, MOST_PINGED);
  return {
    ...say(
      ...rulingLines(ruling),
      ruling.scoresNote,
      ratingsLine(progress.ratings),
      users.length > 0 && mentions(users),
      disturbed.length > 0 && words.ruling.changesOthers({ count: disturbed.length, numbers: listed(disturbed) }),
      ...progressLines(tournament, progress),
    ),
    pings: { users },
  };
}

export function ratedView(change: {
  tournament: Tournament;
  match: Match;
  isRated: boolean;
  isFrozen: boolean;
}): Message {
  const title = matchTitle(change.tournament, change.match);
  const done = change.isRated ? words.ruling.rated({ title }) : words.ruling.unrated({ title });
  return say(done, change.isFrozen && FROZEN_NOTE);
}
