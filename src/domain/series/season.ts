import { rounded } from '../../text/figure.js';
import { mention } from '../../text/markup.js';
import { shortened } from '../../text/shortened.js';
import { words } from '../../text/words.js';
import { groupBy, range, sum } from '../basics/lists.js';
import { nameKey } from '../people/names.js';
import type { ImportedPlayer } from '../rating/imported.js';
import type { PlayerRoster } from '../rating/player.js';
import { Refusal } from '../refusal.js';
import { hasEarnedPlace, type StandingRow } from '../standings/row.js';

export const DEFAULT_POINTS: readonly number[] = [25, 18, 15, 12, 10, 8, 6, 4, 2, 1];

export interface SeasonRules {
  /** For first place, second and so on. Later places get nothing. */
  readonly points: readonly number[];
  /** How many of a player's events count. `null` is all. */
  readonly best: number | null;
}

/** An entrant's final place. Each member of a team gets the team's points. */
export interface Finish {
  readonly rank: number;
  readonly people: readonly ImportedPlayer[];
}

export interface SeasonResult {
  /** The event's position among those given. */
  readonly event: number;
  readonly place: number;
  readonly points: number;
  readonly isCounted: boolean;
}

export interface SeasonRow {
  readonly name: string;
  readonly user: string | null;
  readonly rank: number;
  readonly points: number;
  readonly results: readonly SeasonResult[];
}

export function parsePlacePoints(typed: string): number[] {
  const parts = typed.split(/[\s,;/]+|(?<=\d)-/).filter(Boolean);
  const shown = { typed: shortened(typed, 60) };
  if (parts.length === 0 || parts.some((part) => !/^\d{1,6}(?:\.\d\d?)?$/.test(part)))
    throw new Refusal(words.seriesRule.unreadablePoints(shown));
  const points = parts.map(Number);
  if (points.some((value, index) => value > (points[index - 1] ?? value)))
    throw new Refusal(words.seriesRule.risingPoints(shown));
  return points;
}

/** Those who were still in when a bracket was ended early share its top places. */
export function placedRows(rows: readonly StandingRow[]): StandingRow[] {
  return rows.some(hasEarnedPlace) ? rows.filter((row) => hasEarnedPlace({ ...row, isUndecided: undefined })) : [];
}

/** Who somebody is once merges are followed. `rosters` has their own event's ranking first. */
export function mainPerson(person: ImportedPlayer, rosters: readonly PlayerRoster[]): ImportedPlayer {
  return rosters.reduce((known, roster, index) => {
    const player = roster.ofEntrant(known);
    if (!player || (index > 0 && player.mergedInto === null)) return known;
    const { name, user } = roster.main(player);
    return { name, user: user ?? undefined };
  }, person);
}

/** Those who are level share the points of the places that they cover. */
function awardsOf(finishes: readonly Finish[], event: number, scale: readonly number[]) {
  return [...groupBy(finishes, ({ rank }) => rank)].flatMap(([place, level]) => {
    const points = sum(range(level.length).map((index) => scale[place - 1 + index] ?? 0)) / level.length;
    return level.flatMap(({ people }) => people.map((person) => ({ person, event, place, points })));
  });
}

export function seasonTable(events: readonly (readonly Finish[])[], { points, best }: SeasonRules): SeasonRow[] {
  const awards = events.flatMap((finishes, event) => awardsOf(finishes, event, points));
  const players = groupBy(awards, ({ person }) => person.user ?? ` ${nameKey(person.name)}`);
  const totals = [...players.values()].map((own) => {
    const { name = '', user = null } = own.at(-1)?.person ?? {};
    // Two names of one event may since have been merged, and only the better of them counts.
    const ordered = own
      .toSorted((a, b) => b.points - a.points || a.place - b.place)
      .filter((award, index, all) => all.findIndex(({ event }) => event === award.event) === index);
    const counted = ordered.slice(0, best ?? undefined);
    const results = ordered.map(({ event, place, points }, index) => ({
      event,
      place,
      points: rounded(points),
      isCounted: index < counted.length,
    }));
    return { name, user, points: rounded(sum(counted.map((award) => award.points))), results };
  });
  totals.sort((a, b) => b.points - a.points || a.name.localeCompare(b.name, 'en'));
  let rank = 0;
  return totals.map((total, index) => {
    if (total.points !== totals[index - 1]?.points) rank = index + 1;
    return { ...total, rank };
  });
}

/** `typed` is a name or a mention. */
export function rowOfPlayer(rows: readonly SeasonRow[], typed: string, seriesName: string): SeasonRow {
  const user = /^<@!?(\d+)>$/.exec(typed.trim())?.[1];
  const row = rows.find((one) => (user ? one.user === user : nameKey(one.name) === nameKey(typed)));
  if (row) return row;
  throw new Refusal(
    words.seriesRule.notInTable({ player: user ? mention(user) : shortened(typed, 80), name: seriesName }),
  );
}
