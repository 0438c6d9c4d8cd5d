import { highest } from '../../domain/basics/lists.js';
import { matchesOf } from '../../domain/rating/career.js';
import { dayText } from '../../domain/rating/days.js';
import {
  changeText,
  likelyRangeText,
  movementText,
  ratedRecordText,
  ratingText,
  surenessText,
  wholePercent,
} from '../../domain/rating/figures.js';
import { racerText } from '../../domain/rating/racer.js';
import type { Ranking } from '../../domain/rating/ranking.js';
import type { HeadToHead, NamedStanding, OwnResult, Placing, Profile } from '../../domain/rating/reports.js';
import { winRate } from '../../domain/rating/table.js';
import { listed } from '../../text/listed.js';
import { bold, code } from '../../text/markup.js';
import { shortened } from '../../text/shortened.js';
import { BLANK, facts, joined, sentences, type Text, verbatim } from '../../text/text.js';
import { words } from '../../text/words.js';
import { linkButton } from '../control.js';
import { card, type Line, type Message, type MessageFile, rowsOf } from '../message.js';

const PLACINGS_SHOWN = 5;

const brief = (text: string) => shortened(text, 40);

function rankLine(ranking: Ranking, standing: NamedStanding): Text {
  if (standing.rank !== null)
    return sentences(bold(words.ratingFigure.place({ place: standing.rank })), movementText(standing));
  if (standing.status === 'hidden') return words.profile.hidden;
  if (standing.status === 'inactive') return words.profile.inactive;
  return words.profile.rankedAfter({ count: Math.max(1, ranking.minMatches - matchesOf(standing)) });
}

/** The changes are padded with figure spaces, so that what follows them lines up. */
function resultLines(results: readonly OwnResult[]): Text[] {
  const width = highest(results.map(({ change }) => changeText(change).length));
  return results.map((result) =>
    sentences(code(changeText(result.change).padStart(width, '\u2007')), facts(resultText(result), occasion(result))),
  );
}

function resultText({ verdict, place, opponents, scores, isForfeit }: OwnResult): Text {
  if (opponents.length > 1)
    return sentences('🔵', words.ratingFigure.placeAmong({ place, entrants: opponents.length + 1 }));
  const duel = { verdict, opponent: brief(opponents[0] ?? '') };
  return isForfeit ? words.profile.resultByForfeit(duel) : sentences(words.profile.result(duel), scores?.join('–'));
}

const occasion = ({ event, day }: Pick<OwnResult, 'event' | 'day'>) =>
  joined([event ? brief(event) : null, dayText(day)], ', ');

function placingLine(placing: Placing): Text {
  return facts(words.ratingFigure.placeAmong({ place: placing.place, entrants: placing.entrants }), occasion(placing));
}

function section(heading: Text, lines: readonly Text[]): Text[] {
  return lines.length > 0 ? [BLANK, heading, ...lines] : [];
}

function versusLines(own: NamedStanding, versus: HeadToHead): Text[] {
  const { opponent, chance, recent } = versus;
  return section(sentences(bold(words.profile.against({ opponent: opponent.name })), `(${ratingText(opponent)})`), [
    matchesOf(versus) > 0 ? words.profile.headToHead({ record: ratedRecordText(versus) }) : words.profile.notMet,
    words.profile.chance({ name: brief(own.name), chance: bold(wholePercent(chance)) }),
    ...resultLines(recent),
  ]);
}

export function profileView(
  {
    ranking,
    profile,
    pageUrl,
  }: {
    ranking: Ranking;
    profile: Profile;
    pageUrl: string | null;
  },
  chart: MessageFile | null,
): Message {
  const { standing, aliases, peak, events, placings, recent, racer, versus } = profile;
  const record = racer
    ? racerText(racer)
    : facts(ratedRecordText(standing), words.profile.shareWon({ percent: wholePercent(winRate(standing)) }));
  const lines: Line[] = [
    facts(rankLine(ranking, standing), ranking.name),
    facts(
      words.profile.rating({ rating: bold(ratingText(standing)) }),
      surenessText(standing),
      peak !== null && words.profile.peak({ rating: Math.round(peak) }),
    ),
    facts(record, events > 0 && words.profile.events({ count: events })),
    aliases.length > 0 && words.profile.aliases({ names: listed(aliases.map(brief), 5) }),
    ...(versus ? versusLines(standing, versus) : section(bold(words.profile.lastResults), resultLines(recent))),
    ...section(bold(words.profile.placings), placings.slice(0, PLACINGS_SHOWN).map(placingLine)),
  ];
  const footer = likelyRangeText(standing);
  return {
    embeds: card({ title: verbatim(standing.name), lines, footer, picture: chart?.name }),
    files: chart ? [chart] : [],
    rows: rowsOf([pageUrl !== null && linkButton(words.profile.allResults, pageUrl)]),
  };
}
