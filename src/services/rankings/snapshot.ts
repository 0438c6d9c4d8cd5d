import { setImmediate as breathe } from 'node:timers/promises';
import type { Ranking } from '../../domain/rating/ranking.js';
import type { Db } from '../../storage/database.js';
import { placingsOf } from '../../storage/rankings/placings.js';
import { playerPages } from '../../storage/rankings/players.js';
import { entryPages, pagesToReplay } from '../../storage/rankings/results.js';
import { deflated } from './pages.js';

/** Text crosses to a worker at once, where objects would hold the event loop. */
async function asTexts<Page>(pages: AsyncIterable<Page>, textOf: (page: Page) => string = JSON.stringify) {
  const texts: string[] = [];
  for await (const page of pages) {
    texts.push(textOf(page));
    await breathe();
  }
  return texts;
}

/** A ranking's entries and players as pages of JSON. The players are read last, so that no entry names a missing one. */
export async function snapshotOf(db: Db, rankingId: number) {
  const entries = await asTexts(entryPages(db, rankingId));
  return { entries, players: await asTexts(playerPages(db, rankingId)) };
}

/** The same with only what a replay needs. An outcome is stored as JSON, and goes into its page unparsed. */
export async function snapshotToReplay(db: Db, due: Ranking) {
  const entries = await asTexts(pagesToReplay(db, due), (page) =>
    deflated(`[${page.map(({ id, day, at, counted }) => `[${id},${day},${at},${counted}]`).join()}]`),
  );
  return { entries, players: await asTexts(playerPages(db, due.id)) };
}

export async function placingPagesOf(db: Db, rankingId: number): Promise<string[]> {
  async function* pages() {
    for await (const players of playerPages(db, rankingId)) {
      const ids = players.map(({ id }) => id);
      yield placingsOf(db, ids);
    }
  }
  return asTexts(pages());
}
