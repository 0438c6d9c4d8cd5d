import { at } from '../../domain/basics/lists.js';
import { checkedName } from '../../domain/people/names.js';
import { ratingDay } from '../../domain/rating/calendar.js';
import { contestOf } from '../../domain/rating/casual-match.js';
import { type Day, dayText } from '../../domain/rating/days.js';
import { outcomeText, withMainIds } from '../../domain/rating/history.js';
import { type NewPlayer, newPlayer } from '../../domain/rating/player.js';
import type { Ranking } from '../../domain/rating/ranking.js';
import type { AddedResult } from '../../domain/rating/reports.js';
import { whyUnrated } from '../../domain/rating/result.js';
import { Refusal } from '../../domain/refusal.js';
import type { MatchResult } from '../../domain/tournament/match.js';
import { trailOf } from '../../storage/rankings/careers.js';
import { findPlayers, insertPlayers } from '../../storage/rankings/players.js';
import { words } from '../../text/words.js';
import type { Caller, Person } from '../core/caller.js';
import type { Tx } from '../core/write.js';
import type { Services } from '../services.js';
import { askWhichPlayer, type PlayerRole, playersMeant } from './choose-player.js';
import { changeRanking } from './choose-ranking.js';
import { changeHistory } from './history.js';
import { upToDate } from './refresh.js';
import { askAboutSameGame } from './same-game.js';
import { shownRoster } from './shown-names.js';
import { typedDays } from './typed-day.js';

/** Adds a match of two that no tournament holds. */
export async function addDuel(tx: Tx, ranking: Ranking, duel: { players: number[]; result: MatchResult; day: Day }) {
  const { players, day } = duel;
  const sides = players.map((player) => [player]);
  const outcome = contestOf(sides, duel.result);
  const roster = await shownRoster(tx.db, ranking, players);
  const mains = players.map((player) => ({ id: roster.mainId(player), name: roster.nameOf(player) }));
  if (at(mains, 0).id === at(mains, 1).id) {
    throw new Refusal(words.rankedResult.samePlayer({ name: at(mains, 0).name }));
  }
  const change = await changeHistory(tx, ranking, { additions: [{ day, at: tx.now, outcome }] });
  const reason = whyUnrated({ day, ...withMainIds(outcome, roster) }, ratingDay(ranking.plan, day));
  const unrated = change.isHeld ? ('final' as const) : reason;
  return {
    ranking: change.ranking,
    id: at(change.added, 0).id,
    day,
    text: outcomeText(outcome, roster),
    unrated,
    mains,
  };
}

/** What the duel did to each rating, which a result put into the past leaves to a replay. */
export async function withChanges(services: Services, duel: Awaited<ReturnType<typeof addDuel>>): Promise<AddedResult> {
  await upToDate(services, duel.ranking);
  const changes = [];
  for (const { id, name } of duel.mains) {
    const step = (await trailOf(services.store.db, id)).findLast(({ entry }) => entry === duel.id);
    if (step) changes.push({ name, rating: step.rating, change: step.change });
  }
  return { ...duel, changes };
}

const personOf = ({ name, user }: NewPlayer) => ({ name, user: user ?? undefined });

/** The name that a result is entered under: an alias stays that alias, and an unknown name is a new player. */
async function nameToEnter({ db }: Tx, caller: Caller, ranking: Ranking, typed: string | Person, role: PlayerRole) {
  const text = typeof typed === 'string' ? typed : `<@${typed.id}>`;
  const player = askWhichPlayer(caller, await playersMeant(db, ranking.id, text), role);
  if (player) {
    const alias = (await findPlayers(db, ranking.id, { names: [text] })).find(
      ({ mergedInto }) => mergedInto === player.id,
    );
    return { id: (alias ?? player).id, person: personOf(player), newcomer: [] };
  }
  const newcomer =
    typeof typed === 'string'
      ? newPlayer(checkedName(typed))
      : newPlayer(typed.name, { user: typed.id, followsNickname: true });
  const { id } = at(await insertPlayers(db, ranking.id, [newcomer]), 0);
  return { id, person: personOf(newcomer), newcomer: [newcomer.name] };
}

interface ResultOrder {
  readonly ranking?: string;
  readonly player1: string | Person;
  readonly player2: string | Person;
  readonly result: MatchResult;
  readonly date?: string;
}

export async function addResult(services: Services, caller: Caller, order: ResultOrder) {
  const { today, read } = await typedDays(services, caller.guildId);
  const day = order.date === undefined ? today : read(order.date);
  // A day's grace, since the server may not have set its time zone.
  if (day > today + 1) throw new Refusal(words.rankedResult.inFuture({ date: dayText(day) }));
  const { duel, newcomers } = await changeRanking(services, caller, order.ranking, async (tx, ranking) => {
    const first = await nameToEnter(tx, caller, ranking, order.player1, 'first');
    const second = await nameToEnter(tx, caller, ranking, order.player2, 'second');
    if (day >= today)
      await askAboutSameGame(tx, caller, { players: [first.person, second.person], result: order.result });
    const duel = await addDuel(tx, ranking, { players: [first.id, second.id], result: order.result, day });
    return { duel, newcomers: [...first.newcomer, ...second.newcomer] };
  });
  return { ...(await withChanges(services, duel)), newcomers };
}
