import { namesakeTags, plainName } from '../../domain/people/namesakes.js';
import type { Db } from '../../storage/database.js';
import { entrantsNamed } from '../../storage/tournaments/entrants.js';
import { saveNames } from '../../storage/tournaments/write-entrants.js';

/** Tags the members who share one of these names, and untags those who no longer do. Call it when a name comes or goes. */
export async function tellEntrantsApart(db: Db, tournamentId: number, names: readonly string[]): Promise<void> {
  const bearers = (await entrantsNamed(db, tournamentId, [...new Set(names)])).map((entrant) => {
    const [member] = entrant.members;
    return { entrant, name: plainName(entrant), user: member?.id ?? null, username: member?.username };
  });
  const tags = namesakeTags(bearers);
  for (const bearer of bearers) {
    const { entrant, name, user } = bearer;
    const tag = tags.get(bearer);
    if (user !== null && tag !== entrant.tag) await saveNames(db, tournamentId, { ...entrant, name, tag });
  }
}
