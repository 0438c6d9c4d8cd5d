import { ErasedPeople } from '../../domain/rating/erased-people.js';
import type { ImportedResult, ImportPreview, NameMatch } from '../../domain/rating/imported.js';
import { ImportedPeople, withStandIns } from '../../domain/rating/imported-people.js';
import { mainIdOf, type NewPlayer, type Player, type PlayerRoster } from '../../domain/rating/player.js';
import { Lookalikes } from '../../domain/rating/suggestions.js';
import { insertPlayers, saveAccounts } from '../../storage/rankings/players.js';
import type { Services } from '../services.js';
import { rankingById } from './choose-ranking.js';
import { compareDrafts, storeDrafts } from './import-drafts.js';
import { beginImport, importStep } from './import-steps.js';
import { digestIn } from './name-digest.js';
import { wholeRoster } from './rosters.js';
import { inSlices } from './slices.js';

interface ResultsImport {
  readonly guildId: string;
  readonly rankingId: number;
  /** It is read twice, so a long list may be made lazily. */
  readonly results: Iterable<ImportedResult>;
  /** Names that staff have said belong to known players. They become aliases. */
  readonly assignments?: readonly { readonly name: string; readonly playerId: number }[];
}

/** The results, with the stand-in of anyone who has erased themselves since, and everybody in them. */
async function identify(order: ResultsImport, roster: PlayerRoster) {
  const results = withStandIns(order.results, new ErasedPeople(digestIn(order.rankingId), roster));
  const people = new ImportedPeople(roster, order.assignments ?? []);
  for await (const slice of inSlices(results)) for (const result of slice) people.findIn(result);
  return { results, people };
}

async function sortNames(roster: PlayerRoster, people: ReadonlySet<Player>) {
  const lookalikes = new Lookalikes<Player>();
  for await (const slice of inSlices(roster.players)) {
    for (const player of slice) if (player.id > 0) lookalikes.add(player.name, player);
  }
  const names = { recognised: [] as NameMatch[], suggested: [] as NameMatch[], newcomers: [] as string[] };
  for await (const slice of inSlices(people)) {
    for (const person of slice) {
      const isKnown = mainIdOf(person) > 0;
      const match = isKnown ? person : lookalikes.find(person.name);
      const player = match && { id: mainIdOf(match), name: roster.nameOf(match.id) };
      if (player) names[isKnown ? 'recognised' : 'suggested'].push({ name: person.name, player });
      else names.newcomers.push(person.name);
    }
  }
  return names;
}

export async function previewImport(services: Services, order: ResultsImport): Promise<ImportPreview> {
  const ranking = await rankingById(services, order.guildId, order.rankingId);
  const roster = await wholeRoster(services.store.db, ranking.id);
  const { results, people } = await identify(order, roster);
  const counts = await compareDrafts(services, {
    ranking,
    roster,
    drafts: people.draftsOf(results),
    wholeEvents: people.wholeEvents,
  });
  return { ...counts, ...(await sortNames(roster, people.all)) };
}

export async function commitImport(services: Services, order: ResultsImport) {
  const ranking = await beginImport(services, order.guildId, order.rankingId);
  const roster = await wholeRoster(services.store.db, ranking.id);
  const { results, people } = await identify(order, roster);
  for await (const slice of inSlices(people.newlyLinked)) {
    await importStep(services, ranking, ({ db }) => saveAccounts(db, slice));
  }
  const stored: Player[] = [];
  for await (const slice of inSlices<NewPlayer>(people.unknown)) {
    stored.push(...(await importStep(services, ranking, ({ db }) => insertPlayers(db, ranking.id, slice))));
  }
  for (const player of stored) roster.add(player);
  return storeDrafts(services, ranking, {
    ranking,
    roster,
    drafts: people.draftsOf(results, stored),
    wholeEvents: people.wholeEvents,
  });
}
