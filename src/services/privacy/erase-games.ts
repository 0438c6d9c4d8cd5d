import type { Entrant } from '../../domain/tournament/entrant.js';
import { deleteHostedGames } from '../../storage/replays/hosted-games.js';
import { forgetUsedGames } from '../../storage/replays/used-games.js';
import { matchesOfEntrant } from '../../storage/tournaments/matches.js';
import { updateMatch } from '../../storage/tournaments/write-matches.js';
import type { Change } from '../tournament-state/change.js';

/** A game's link leads to its players' accounts, so the links go. The results stay. */
export async function eraseGames({ db, id }: Change, entrants: readonly Entrant[]): Promise<void> {
  for (const entrant of entrants) {
    const matches = await matchesOfEntrant(db, id, entrant.id);
    const numbers = matches.map(({ number }) => number);
    for (const match of matches) if (match.replays) await updateMatch(db, id, { ...match, replays: undefined });
    await forgetUsedGames(db, id, numbers);
    await deleteHostedGames(db, id, numbers);
  }
}
