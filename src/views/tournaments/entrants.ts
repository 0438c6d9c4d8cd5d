import type { Entrant } from '../../domain/tournament/entrant.js';
import type { Headcount } from '../../domain/tournament/headcount.js';
import { awaitedIn, isAlone, type TeamInvitation } from '../../domain/tournament/invitation.js';
import { hasLeft } from '../../domain/tournament/roster.js';
import { headcountLine } from '../../domain/tournament/summary.js';
import { freeSeats, isShort } from '../../domain/tournament/team.js';
import { isOpenForEntry, type Tournament } from '../../domain/tournament/tournament.js';
import { code, italic, mention, mentions } from '../../text/markup.js';
import { allOf, facts, sentences, type Text } from '../../text/text.js';
import { words } from '../../text/words.js';
import { card, type Message, rowsOf } from '../message.js';
import { pageButtons, pageLabel, pageOfLines } from '../paging.js';
import { entrantsPageControl } from './controls.js';
import { numberTag } from './names.js';

type Listed = Entrant & { readonly isCheckedIn: boolean };

export interface EntrantList {
  readonly tournament: Tournament;
  readonly entrants: readonly Listed[];
  readonly waiting: readonly Listed[];
  /** Teams that are not entered until everyone has accepted. */
  readonly forming?: readonly TeamInvitation[];
  readonly isByRating: boolean;
  /** Once it has started. */
  readonly headcount?: Headcount | null;
}

function describe(tournament: Tournament, entrant: Listed): Text {
  const { name, users, status, isCheckedIn } = entrant;
  const isExpected = tournament.state === 'checkin' && users.length > 0 && !hasLeft(entrant);
  return facts(
    name,
    tournament.teamSize > 1 && users.length > 0 && mentions(users),
    isShort(tournament, entrant) && italic(words.entrantList.freeSeats({ count: freeSeats(tournament, entrant) })),
    users.length === 0 && words.entrantList.guest,
    hasLeft(entrant) && italic(words.entrantStatus[status]),
    isExpected && (isCheckedIn ? '✅' : italic(words.entrantList.notCheckedIn)),
  );
}

export function entrantsView(
  { tournament, entrants, waiting, forming = [], isByRating, headcount }: EntrantList,
  page: number,
): Message {
  const isOpen = isOpenForEntry(tournament);
  const seedOf = ({ status, seed }: Listed) => (isOpen && status !== 'active' ? '–' : numberTag(seed, entrants.length));
  const lines = [
    ...entrants.map((entrant) => sentences(seedOf(entrant), describe(tournament, entrant))),
    ...waiting.map((entrant, index) =>
      sentences(code(`W${index + 1}`), facts(describe(tournament, entrant), italic(words.entrantList.waiting))),
    ),
    ...forming.map((team) =>
      sentences(
        '–',
        facts(
          team.name,
          italic(
            isAlone(team)
              ? words.teamDraw.inList
              : words.entrantList.awaiting({ members: allOf(awaitedIn(team).map(mention)) }),
          ),
        ),
      ),
    ),
  ];
  const shown = pageOfLines(lines, page);
  const active = entrants.filter(({ status }) => status === 'active').length;
  const field = headcountLine(headcount ?? { entered: active, dropped: 0, disqualified: 0 }, false);
  const order = isByRating ? words.entrantList.byRating : words.entrantList.bySeed;
  return {
    embeds: card({
      title: words.entrantList.title({ tournament: tournament.name, field }),
      lines: lines.length > 0 ? shown.lines : [words.entrantList.empty],
      footer: facts(pageLabel(shown), order, isOpen && words.entrantList.changeSeeds),
    }),
    rows: rowsOf(pageButtons(shown, (target) => entrantsPageControl.id({ tournament: tournament.id, page: target }))),
  };
}
