import { groupBy } from '../domain/basics/lists.js';
import { isSameJson } from '../domain/basics/same-json.js';
import { nameKey } from '../domain/people/names.js';
import { ratingDay } from '../domain/rating/calendar.js';
import { startOf } from '../domain/rating/career.js';
import { dateOf } from '../domain/rating/days.js';
import { type EntryOutcome, type HistoryEntry, outcomeThatCounts, withMainIds } from '../domain/rating/history.js';
import { ERASED_ACCOUNT, type Player, PlayerRoster } from '../domain/rating/player.js';
import type { Ranking } from '../domain/rating/ranking.js';
import { entriesToRate, replay } from '../domain/rating/replay.js';
import type { Placing } from '../domain/rating/reports.js';
import { whyUnrated } from '../domain/rating/result.js';
import type { RatingRules } from '../domain/rating/rules.js';
import { type Season, wholeTable } from '../domain/rating/table.js';
import { RANKING_SETTINGS, RATING_SETTINGS } from '../domain/settings/ranking.js';
import { settingsIn } from '../domain/settings/setting.js';
import type { DocumentOutcome, DocumentResult } from './ranking-document.js';
import { withWrittenSettings } from './setting-fields.js';

export interface RankingRecord {
  readonly ranking: Ranking;
  /** Oldest first, with their aliases among them. */
  readonly players: readonly Player[];
  /** In order. */
  readonly entries: readonly HistoryEntry[];
  readonly placings: readonly (Placing & { readonly player: number })[];
  readonly seasons: readonly Season[];
}

interface Writing extends RankingRecord {
  readonly roster: PlayerRoster;
  idOf(player: number): string;
}

const writtenRules = (rules: RatingRules) =>
  withWrittenSettings(RATING_SETTINGS, rules, ['mode', 'tau', 'countsForfeits']);

function settingsOf(ranking: Ranking) {
  const { plan } = ranking;
  return {
    ...writtenRules(plan.rules),
    ...withWrittenSettings(RANKING_SETTINGS, settingsIn(RANKING_SETTINGS, ranking), ['minMatches', 'activeDays']),
    periods: plan.periods.map(({ from, to }) => ({ from: dateOf(from), to: dateOf(to) })),
    finalUntil: plan.finalUntil === null ? null : dateOf(plan.finalUntil),
    formerRules: plan.formerRules.map(({ until, rules }) => ({ until: dateOf(until), rules: writtenRules(rules) })),
  };
}

/** The table by a fresh replay, then those who have no part in this season. */
function standingsOf({ ranking, roster, players, entries }: Writing) {
  const current = entriesToRate(entries, ranking.season);
  const { progress, newestDay } = replay({ plan: ranking.plan, roster, entries: current });
  const mains = players.filter(({ mergedInto }) => mergedInto === null);
  const contenders = mains.flatMap(({ id, isHidden }) => {
    const career = progress.get(id)?.career;
    return career ? { player: id, career, isHidden } : [];
  });
  const unplayed = { rank: null, ...startOf(ranking.plan.rules, undefined), wins: 0, draws: 0, losses: 0 };
  const absent = mains.flatMap(({ id }) => (progress.has(id) ? [] : { player: id, ...unplayed }));
  return [...wholeTable({ ...ranking, newestDay }, contenders), ...absent];
}

const exportedAccount = ({ account }: Player) => (account?.startsWith(ERASED_ACCOUNT) ? null : account);

function playersOf(writing: Writing) {
  const { roster, idOf } = writing;
  const aliasesOf = groupBy(writing.players, ({ mergedInto }) => mergedInto);
  const placingsOf = groupBy(writing.placings, ({ player }) => roster.mainId(player));
  return standingsOf(writing).flatMap(({ player: id, rank, rating, deviation, volatility, wins, draws, losses }) => {
    const player = roster.withId(id);
    if (!player) return [];
    const aliases = (aliasesOf.get(id) ?? []).map((alias) => ({ ...alias, account: exportedAccount(alias) }));
    const linked = aliases.filter(({ user, account }) => account !== null || (user !== null && user !== player.user));
    return {
      id: idOf(id),
      name: player.name,
      user: player.user,
      aliases: aliases.map(({ name }) => name),
      ...{ rank, rating, deviation, volatility, wins, draws, losses },
      hidden: player.isHidden,
      start: player.ownStart ?? undefined,
      account: exportedAccount(player) ?? undefined,
      followsNickname: player.followsNickname || undefined,
      links: linked.length > 0 ? linked.map(({ name, user, account }) => ({ alias: name, user, account })) : undefined,
      placings: placingsOf
        .get(id)
        ?.map(({ event, day, place, entrants }) => ({ event, date: dateOf(day), place, entrants })),
    };
  });
}

function outcomeOf(
  { idOf }: Writing,
  { sides, places, scores, isForfeit }: EntryOutcome,
): Partial<DocumentOutcome> & Pick<DocumentOutcome, 'sides' | 'places'> {
  const written = { sides: sides.map((side) => side.map(idOf)), places: [...places] };
  return { ...written, scores: scores ? [...scores] : undefined, forfeit: isForfeit || undefined };
}

function unratedAs({ ranking, roster }: Writing, entry: HistoryEntry): DocumentResult['unratedAs'] {
  const { day } = entry;
  const outcome = outcomeThatCounts(entry);
  if (!outcome) return 'held';
  if (outcome.isUnrated) return undefined;
  if (entry.season < ranking.season) return 'past-season';
  return whyUnrated({ day, ...withMainIds(outcome, roster) }, ratingDay(ranking.plan, day)) ?? undefined;
}

/** A tournament's id means nothing in another installation, so its first day and its name stand for it. */
function portableEventKeys(entries: readonly HistoryEntry[]): Map<string | null, string | undefined> {
  const keys = new Map<string | null, string | undefined>();
  for (const { eventKey, event, day } of entries) {
    if (eventKey === null || keys.has(eventKey) || eventKey.startsWith('name:')) continue;
    keys.set(eventKey, eventKey.startsWith('tournament:') ? `${dateOf(day)}:${nameKey(event ?? '')}` : eventKey);
  }
  return keys;
}

function resultsOf(writing: Writing) {
  const eventKeys = portableEventKeys(writing.entries);
  return writing.entries.flatMap((entry) => {
    const counted = outcomeThatCounts(entry);
    const latest = entry.state === 'present' ? entry.outcome : null;
    const shown = counted ?? latest;
    if (!shown) return [];
    const reason = unratedAs(writing, entry);
    const isCorrected = counted !== null && counted !== latest && !isSameJson(counted, latest);
    return {
      date: dateOf(entry.day),
      event: entry.event,
      ...outcomeOf(writing, shown),
      rated: reason === undefined && !shown.isUnrated,
      unratedAs: reason,
      season: entry.season < writing.ranking.season ? entry.season : undefined,
      eventKey: eventKeys.get(entry.eventKey),
      externalKey: entry.externalKey ?? undefined,
      correction: isCorrected ? latest && outcomeOf(writing, latest) : undefined,
    };
  });
}

export function rankingDocument(record: RankingRecord) {
  const roster = new PlayerRoster(record.players);
  const mains = record.players.filter(({ mergedInto }) => mergedInto === null);
  const ids = new Map(mains.map(({ id }, index) => [id, `p${index + 1}`]));
  const idOf = (player: number) => ids.get(roster.mainId(player)) ?? 'unknown';
  const writing = { ...record, roster, idOf };
  return {
    format: 'arbiter-ranking',
    version: 1,
    name: record.ranking.name,
    settings: settingsOf(record.ranking),
    players: playersOf(writing),
    results: resultsOf(writing),
    seasons: record.seasons.map(({ name, endedOn, table }) => ({
      name,
      ended: dateOf(endedOn),
      standings: table.map((standing) => ({ ...standing, player: idOf(standing.player) })),
    })),
  };
}

export type RankingDocument = ReturnType<typeof rankingDocument>;
