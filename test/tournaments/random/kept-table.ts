import { expect } from 'vitest';
import { standingsOf } from '../../../src/domain/standings/standings.js';
import { rankedSnapshot } from '../../../src/services/tournament-state/snapshot.js';
import { standingsPage } from '../../../src/services/tournaments/standings.js';

/** A page, and then the whole table, as the services have kept them, against a rebuild. */
export async function expectKeptTableExact(services, { tournament, play }) {
  const rebuilt = standingsOf(play);
  const { rows, isByGroup } = await standingsPage(services, tournament, { page: 1 });
  const byGroup = (a, b) => b.stage - a.stage || a.group - b.group || a.groupRank - b.groupRank;
  const shown = (table) => (isByGroup ? table.toSorted(byGroup).map(({ rank: _, ...row }) => row) : table);
  expect(shown(rows)).toEqual(shown(rebuilt.overall).slice(0, 20));
  expect((await rankedSnapshot(services, tournament)).standings).toEqual(rebuilt);
}
