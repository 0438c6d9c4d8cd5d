import { at, indexBy } from '../../domain/basics/lists.js';
import { type Assignment, type EventPreview, sortPeople } from '../../domain/imports/event.js';
import { dateOf } from '../../domain/rating/days.js';
import { ErasedPeople } from '../../domain/rating/erased-people.js';
import { placedSides } from '../../domain/rating/history.js';
import type { ImportedPlayer } from '../../domain/rating/imported.js';
import { withStandIns } from '../../domain/rating/imported-people.js';
import { Refusal } from '../../domain/refusal.js';
import { words } from '../../text/words.js';
import type { Caller } from '../core/caller.js';
import { previewKind } from '../core/previews.js';
import { write } from '../core/write.js';
import { noteAccounts } from '../links/claim.js';
import { choosePlayer, mentionedUser, playerOfUser } from '../rankings/choose-player.js';
import { namedRanking, rankingById } from '../rankings/choose-ranking.js';
import { calendarOf } from '../rankings/history.js';
import { commitImport, previewImport } from '../rankings/import-results.js';
import { digestIn } from '../rankings/name-digest.js';
import { wholeRoster } from '../rankings/rosters.js';
import type { Services } from '../services.js';
import type { PrepareImport } from './confirm.js';
import { contentsOf, type EventSource, type SiteEvent } from './event-sites.js';

/** The event is kept as it was read, so that nothing after the command costs a request. */
type PendingEvent = SiteEvent & { readonly rankingId: number; readonly assignments: readonly Assignment[] };

/** Stored previews have this kind, so it keeps its name whatever the site. */
const pendingEvents = previewKind<PendingEvent>('challonge-import', words.resultsImport.gone);

async function orderOf(services: Services, { guildId }: Caller, pending: PendingEvent) {
  const { db } = services.store;
  const { rankingId, assignments } = pending;
  const { facts, ...contents } = await contentsOf(db, { guildId, id: rankingId }, pending);
  const assigned = indexBy(assignments, ({ name }) => name);
  const players = new Map<string, ImportedPlayer>();
  for (const [key, player] of contents.players) {
    const said = assigned.get(player.name);
    players.set(key, said ? { ...player, user: said.user } : player);
  }
  const dayAt = await calendarOf(db, guildId);
  const results = contents.results({ players, now: services.now(), dateOf: (time) => dateOf(dayAt(time)) });
  if (results.length === 0) throw new Refusal(words.challongeImport.noResults({ event: facts.eventName }));
  const roster = await wholeRoster(db, rankingId);
  // Somebody who has erased themselves is neither named in the preview nor offered to staff as a new player.
  const shown = [...withStandIns(results, new ErasedPeople(digestIn(rankingId), roster))];
  const seated = new Set<unknown>(shown.flatMap((result) => placedSides(result)?.sides.flat() ?? []));
  const aliases = assignments.flatMap(({ name, player }) => (player ? { name, playerId: player.id } : []));
  const people = [...players.values()].filter((player) => seated.has(player));
  return { order: { guildId, rankingId, results, assignments: aliases }, people, roster, facts };
}

async function previewOf(services: Services, caller: Caller, pending: PendingEvent): Promise<Omit<EventPreview, 'id'>> {
  const { order, people, roster, facts } = await orderOf(services, caller, pending);
  const effect = await previewImport(services, order);
  return {
    ...facts,
    rankingName: (await rankingById(services, caller.guildId, pending.rankingId)).name,
    span: { from: at(order.results, 0).date, to: at(order.results, order.results.length - 1).date },
    effect,
    ...sortPeople({ people, roster, assignments: pending.assignments, lookalikes: effect.suggested }),
  };
}

export async function beginEventImport(
  services: Services,
  caller: Caller,
  input: { source: EventSource; ranking?: string },
): Promise<EventPreview> {
  const ranking = await namedRanking(services, caller.guildId, input.ranking);
  const pending = { ...(await input.source(caller)), rankingId: ranking.id, assignments: [] };
  const preview = await previewOf(services, caller, pending);
  return { ...preview, id: await write(services, caller, (tx) => pendingEvents.save(tx, caller, pending)) };
}

export async function eventPreview(services: Services, caller: Caller, id: number): Promise<EventPreview> {
  const { payload } = await pendingEvents.load(services, caller, id);
  return { ...(await previewOf(services, caller, payload)), id };
}

/** `typed` is a player's name or a member's mention. */
async function meantBy(services: Services, caller: Caller, rankingId: number, typed: string) {
  const { db } = services.store;
  const user = mentionedUser(typed);
  const ranking = await rankingById(services, caller.guildId, rankingId);
  const player = await (user ? playerOfUser(db, rankingId, user) : choosePlayer(db, caller, ranking, typed));
  return { user, player: player && { id: player.id, name: player.name } };
}

/** Says who the stranger at a position is. Null makes them a new player again. */
export async function assignStranger(
  services: Services,
  caller: Caller,
  { id, position, typed }: { id: number; position: number; typed: string | null },
): Promise<EventPreview> {
  const { payload } = await pendingEvents.load(services, caller, id);
  const name = (await orderOf(services, caller, payload)).people[position]?.name;
  if (name === undefined) throw new Refusal(words.challongeImport.unknownName);
  const others = payload.assignments.filter((assignment) => assignment.name !== name);
  const said = typed === null ? [] : [{ name, ...(await meantBy(services, caller, payload.rankingId, typed)) }];
  await write(services, caller, (tx) =>
    pendingEvents.update(tx, id, { ...payload, assignments: [...others, ...said] }),
  );
  return eventPreview(services, caller, id);
}

export const prepareEvent: PrepareImport = async (services, caller, id) => {
  const { payload } = await pendingEvents.load(services, caller, id);
  const { order, people, facts } = await orderOf(services, caller, payload);
  return {
    rankingId: payload.rankingId,
    consume: (tx) => pendingEvents.consume(tx, caller, id),
    async commit(ranking) {
      const effect = await commitImport(services, order);
      await noteAccounts(services, ranking, people);
      return { kind: 'event', effect, event: facts };
    },
  };
};
