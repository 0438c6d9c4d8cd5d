import type { PagePosition } from '../../domain/basics/page.js';
import { formatTitle } from '../../domain/pairing/traits.js';
import type { Overview } from '../../domain/tournament/overview.js';
import { fieldLine, stateLine } from '../../domain/tournament/summary.js';
import { isOpenForEntry } from '../../domain/tournament/tournament.js';
import { bold, channelMention, timestamp } from '../../text/markup.js';
import { BLANK, facts, sentences, type Text } from '../../text/text.js';
import { words } from '../../text/words.js';
import { card, type Message, rowsOf, say } from '../message.js';
import { pageButtons, pageLabel } from '../paging.js';
import { tournamentsPageControl } from './controls.js';

function entryLines(overview: Overview): Text[] {
  const { tournament, stage, channelId } = overview;
  const { name, startsAt } = tournament;
  const starts =
    isOpenForEntry(tournament) && startsAt !== null && words.tournamentList.starts({ when: timestamp(startsAt, 'R') });
  return [
    words.tournamentList.inChannel({ name: bold(name), channel: channelMention(channelId) }),
    facts(stateLine(overview), formatTitle(stage), fieldLine(overview), starts),
    BLANK,
  ];
}

export function tournamentsView(list: PagePosition & { readonly overviews: readonly Overview[] }): Message {
  if (list.overviews.length === 0)
    return say(sentences(words.choosingTournament.noneYet.reason, words.choosingTournament.noneYet.advice));
  const canJoin = list.overviews.some(({ tournament }) => isOpenForEntry(tournament));
  const nextStep = canJoin ? words.tournamentList.enterOrFollow : words.pairingList.seeStandings;
  return {
    embeds: card({
      title: words.tournamentList.title,
      lines: [...list.overviews.flatMap(entryLines), nextStep],
      footer: pageLabel(list),
    }),
    rows: rowsOf(pageButtons(list, (page) => tournamentsPageControl.id({ page }))),
  };
}
