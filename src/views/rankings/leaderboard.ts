import { highest } from '../../domain/basics/lists.js';
import { dayText } from '../../domain/rating/days.js';
import { movementText, ratedRecordText, ratingText, wholePercent } from '../../domain/rating/figures.js';
import { racerText } from '../../domain/rating/racer.js';
import type { NamedStanding, RacerRecord, TablePage } from '../../domain/rating/reports.js';
import { TABLE_SORTS, winRate } from '../../domain/rating/table.js';
import { bold, italic } from '../../text/markup.js';
import { shortened } from '../../text/shortened.js';
import { BLANK, facts, joined, sentences, stacked, type Text, verbatim } from '../../text/text.js';
import { words } from '../../text/words.js';
import { control, linkButton, menu } from '../control.js';
import { medalFor } from '../medal.js';
import { COLOURS, card, type Line, type Message, rowsOf } from '../message.js';
import { pageButtons, pageLabel } from '../paging.js';
import { numberTag } from '../tournaments/names.js';

/** So many of the longest names, every character escaped, still fit a message. */
export const ROWS_A_PAGE = 15;

/** `season` is 0 for the current one. As a menu, the picked value is the order. */
export const leaderboardControl = control('leaderboard', {
  ranking: 'integer',
  season: 'integer',
  sort: 'text',
  page: 'integer',
});

type Racers = ReadonlyMap<number, RacerRecord>;

/** Two lines, since a phone would break one in the middle of a figure. */
function row(standing: NamedStanding, isOwn: boolean, widest: number, racers: Racers): Text {
  const { rank, name, status } = standing;
  const place = rank === null ? '•' : numberTag(rank, widest);
  const heading = sentences(
    place,
    bold(name),
    medalFor(rank),
    movementText(standing),
    status === 'inactive' && words.leaderboard.inactive,
    status === 'hidden' && words.leaderboard.hidden,
    isOwn && words.leaderboard.you,
  );
  const racer = racers.get(standing.player);
  const record = racer ? racerText(racer) : facts(ratedRecordText(standing), wholePercent(winRate(standing)));
  return stacked(heading, facts(`\u2003${ratingText(standing)}`, record));
}

function tableLines({ rows, own, ranking, season }: TablePage, racers: Racers): Line[] {
  const firstUnlisted = rows.find(({ rank }) => rank === null);
  const heading = season
    ? words.leaderboard.tooFewMatches
    : words.leaderboard.rankedAfter({ count: ranking.minMatches });
  const widest = highest(rows.map(({ rank }) => rank ?? 0));
  const isOwnElsewhere = own !== null && !rows.some(({ player }) => player === own.player);
  return [
    ...rows.flatMap((standing) => [
      standing === firstUnlisted && italic(heading),
      row(standing, standing.player === own?.player, widest, racers),
    ]),
    rows.length === 0 && (season ? words.leaderboard.nobodyPlayed : words.leaderboard.noMatchYet),
    isOwnElsewhere && stacked('⋯', row(own, true, widest, racers)),
  ];
}

function footerOf(table: TablePage): Text {
  const { ranking, season, seasons, total } = table;
  const past = seasons.slice(-3).map(({ name }) => shortened(name, 30));
  const date = season
    ? words.leaderboard.ended({ date: dayText(season.endedOn) })
    : ranking.newestDay !== null && words.leaderboard.asOf({ date: dayText(ranking.newestDay) });
  return stacked(
    facts(pageLabel(table), words.leaderboard.players({ count: total }), date),
    total > 0 && words.leaderboard.aboutDeviation,
    !season && past.length > 0 && words.leaderboard.pastSeasons({ seasons: joined(past, ', ') }),
  );
}

export function leaderboardView(table: TablePage, racers: Racers): Message {
  const { ranking, season, sort, outside, total, pageUrl } = table;
  const idOf = (page: number) =>
    leaderboardControl.id({ ranking: ranking.id, season: season?.number ?? 0, sort, page });
  const sorts = TABLE_SORTS.map((value) => ({ label: words.leaderboardOrder[value], value, isChosen: value === sort }));
  return {
    embeds: card({
      title: season
        ? words.leaderboard.seasonTitle({ ranking: ranking.name, season: season.name })
        : verbatim(ranking.name),
      lines: [
        ...tableLines(table, racers),
        outside > 0 && stacked(BLANK, words.leaderboard.outsidePeriods({ count: outside })),
      ],
      footer: footerOf(table),
      colour: COLOURS.gold,
    }),
    rows: [
      ...rowsOf([...pageButtons(table, idOf), pageUrl !== null && linkButton(words.leaderboard.livePage, pageUrl)]),
      ...(total > 1 ? [menu(idOf(1), words.leaderboard.order, sorts)] : []),
    ],
  };
}
