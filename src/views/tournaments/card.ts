import { howToPair } from '../../domain/tournament/life-cycle.js';
import type { Overview } from '../../domain/tournament/overview.js';
import { fieldLine, stateLine } from '../../domain/tournament/summary.js';
import { checkinOpening } from '../../domain/tournament/timed-checkin.js';
import { isOpenForEntry, type Tournament } from '../../domain/tournament/tournament.js';
import { bold, roleMention, timestamp } from '../../text/markup.js';
import { BLANK, facts, type Maybe, sentences, type Text, verbatim } from '../../text/text.js';
import { words } from '../../text/words.js';
import { button, linkButton } from '../control.js';
import { COLOURS, card, type Message, rowsOf } from '../message.js';
import { signupLines } from '../signup/describe.js';
import { manageButton } from '../steps/buttons.js';
import {
  checkinControl,
  joinControl,
  leaveControl,
  myMatchControl,
  showEntrantsControl,
  showStandingsControl,
} from './controls.js';
import { labelled, ruleLines } from './rules.js';

function nextStep({ tournament }: Overview): Text | null {
  const { state, teamSize: size } = tournament;
  if (state === 'checkin') return words.tournamentCard.pressCheckIn({ button: bold(words.entryButton.checkIn) });
  if (state === 'running') return words.tournamentCard.findOpponent({ button: bold(words.entryButton.myMatch) });
  if (state !== 'registration') return null;
  const button = bold(words.entryButton.join);
  const how =
    size > 1 ? words.tournamentCard.captainsPressJoin({ button, size }) : words.tournamentCard.pressJoin({ button });
  const startsItself = tournament.hasAutoRounds && tournament.startsAt !== null;
  return sentences(how, startsItself ? words.series.startsItself : howToPair(tournament, 'staffStart'));
}

export function comingCheckinLine(tournament: Tournament): Maybe<Text> {
  const opensAt = tournament.state === 'registration' ? checkinOpening(tournament) : null;
  return opensAt !== null && words.daySetting.checkinOpens({ time: timestamp(opensAt, 'f') });
}

function buttonsOf({ tournament, round, pageUrl }: Overview) {
  const ref = { tournament: tournament.id };
  const isOpen = isOpenForEntry(tournament);
  return rowsOf([
    tournament.state === 'checkin' && button(words.entryButton.checkIn, checkinControl.id(ref), 'good'),
    isOpen && button(words.entryButton.join, joinControl.id(ref), 'main'),
    isOpen && button(words.entryButton.leave, leaveControl.id(ref)),
    tournament.state === 'running' && button(words.entryButton.myMatch, myMatchControl.id(ref), 'main'),
    round > 0 && button(words.entryButton.standings, showStandingsControl.id(ref)),
    button(words.entryButton.entrants, showEntrantsControl.id(ref)),
    pageUrl !== null && linkButton(words.entryButton.livePage, pageUrl),
    manageButton(tournament),
  ]);
}

/** The tournament's own post, which is kept current. */
export function tournamentCard(overview: Overview): Message {
  const { tournament, ranking } = overview;
  const { startsAt, checkinEndsAt, requiredLink } = tournament;
  const isOpen = isOpenForEntry(tournament);
  return {
    embeds: card({
      title: verbatim(tournament.name),
      colour: isOpen ? COLOURS.good : COLOURS.plain,
      lines: [
        facts(bold(stateLine(overview)), fieldLine(overview)),
        isOpen &&
          startsAt !== null &&
          words.tournamentCard.starts({ time: timestamp(startsAt, 'f'), fromNow: timestamp(startsAt, 'R') }),
        comingCheckinLine(tournament),
        checkinEndsAt !== null && words.tournamentCard.checkinCloses({ when: timestamp(checkinEndsAt, 'R') }),
        BLANK,
        ...ruleLines(overview),
        labelled(words.tournamentCard.results, words.tournamentCard.reporting({ mode: tournament.reporting })),
        labelled(
          words.tournamentCard.ranking,
          tournament.isRated && ranking !== null ? ranking : words.tournamentCard.unrated,
        ),
        tournament.requiredRole !== null &&
          labelled(
            words.tournamentCard.needs,
            words.roleSetting.needed({ role: roleMention(tournament.requiredRole) }),
          ),
        requiredLink !== null &&
          labelled(words.tournamentCard.needs, words.tournamentCard.linkedAccount({ service: requiredLink })),
        ...signupLines(tournament),
        BLANK,
        nextStep(overview),
      ],
    }),
    rows: buttonsOf(overview),
  };
}
