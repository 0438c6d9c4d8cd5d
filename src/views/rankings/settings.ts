import { dayText } from '../../domain/rating/days.js';
import { type Period, periodLabel } from '../../domain/rating/periods.js';
import type { Ranking, RankingOverview } from '../../domain/rating/ranking.js';
import { RANKING_SETTINGS, RATING_SETTINGS } from '../../domain/settings/ranking.js';
import { digits } from '../../text/figure.js';
import { listed } from '../../text/listed.js';
import { bold } from '../../text/markup.js';
import { BLANK, sentences } from '../../text/text.js';
import { words } from '../../text/words.js';
import { card, type Line, type Message, say } from '../message.js';
import { pageNote } from '../page-note.js';
import { rankingRoleLines } from '../roles.js';
import { settingLines } from '../setting-lines.js';

// These are told in sentences of their own, and any other setting gets a plain line.
const { mode: _mode, tau: _tau, countsForfeits: _forfeits, ...OTHER_RULES } = RATING_SETTINGS;
const { minMatches: _matches, activeDays: _days, isPublic: _public, ...OTHER_SETTINGS } = RANKING_SETTINGS;

function periodLines({ ranking: { plan }, outside }: RankingOverview): Line[] {
  if (plan.rules.mode !== 'custom') return [];
  const labels = plan.periods.map(periodLabel).reverse();
  return [
    labels.length > 0 ? words.rankingAdmin.periods({ periods: listed(labels, 6) }) : words.rankingAdmin.noPeriod,
    words.rankingAdmin.outsidePeriods({ count: outside }),
  ];
}

export function settingsView(
  overview: RankingOverview,
  { isNew, pageUrl }: { isNew: boolean; pageUrl: string | null },
): Message {
  const { name, plan, minMatches: matches, activeDays: days, isPublic } = overview.ranking;
  const { mode, tau, countsForfeits, start } = plan.rules;
  return {
    embeds: card({
      title: isNew ? words.rankingAdmin.newTitle({ name }) : words.rankingAdmin.title({ name }),
      lines: [
        words.ratingModeLine[mode]({ tau: digits(String(tau)) }),
        ...periodLines(overview),
        words.rankingAdmin.start({ ...start, volatility: digits(String(start.volatility)) }),
        days === null
          ? words.rankingAdmin.rankedAfter({ matches })
          : words.rankingAdmin.rankedWhileActive({ matches, days }),
        countsForfeits ? words.rankingAdmin.forfeitsRated : words.rankingAdmin.forfeitsUnrated,
        ...settingLines(OTHER_RULES, plan.rules, 'ranking'),
        ...settingLines(OTHER_SETTINGS, overview.ranking, 'ranking'),
        plan.finalUntil !== null && words.rankingAdmin.finalUntil({ date: dayText(plan.finalUntil) }),
        pageNote({ isPublic, pageUrl }) || words.rankingAdmin.notPublic,
        ...rankingRoleLines(overview.ranking),
        BLANK,
        overview.isFirst ? words.rankingAdmin.isFirst : words.rankingAdmin.howToUse,
      ],
    }),
  };
}

export function periodView(change: RankingOverview & { period: Period }, what: 'added' | 'removed'): Message {
  const { name, plan } = change.ranking;
  const done = what === 'added' ? words.rankingAdmin.periodAdded : words.rankingAdmin.periodRemoved;
  return say(
    done({ period: periodLabel(change.period), name: bold(name) }),
    ...periodLines(change),
    plan.rules.mode !== 'custom' && words.rankingAdmin.periodsNeedCustom,
  );
}

export function finalizedView(change: { ranking: Ranking; final: number; released: number }): Message {
  const { finalUntil } = change.ranking.plan;
  const name = bold(change.ranking.name);
  return say(
    finalUntil === null
      ? words.rankingAdmin.allOpen({ name })
      : words.rankingAdmin.finalized({ name, date: dayText(finalUntil), count: change.final }),
    change.released > 0 && words.rankingAdmin.released({ count: change.released }),
    finalUntil !== null && words.rankingAdmin.howToReopen,
  );
}

export function seasonEndedView(season: { ranking: Ranking; name: string; leaders: string[] }): Message {
  const { ranking, name, leaders } = season;
  return say(
    sentences('🏁', words.rankingAdmin.seasonOver({ season: bold(name), name: bold(ranking.name) })),
    leaders.length > 0 && words.rankingAdmin.leaders({ leaders: listed(leaders.map(bold)) }),
    words.rankingAdmin.newSeason,
  );
}

export function seasonReopenedView({ ranking, name }: { ranking: Ranking; name: string }): Message {
  return say(words.rankingAdmin.seasonGoesOn({ season: bold(name), name: bold(ranking.name) }));
}
