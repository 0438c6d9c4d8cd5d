import { expect } from 'vitest';
import { matchesOf, ratingOn } from '../../../src/domain/rating/career.js';
import { dayOf } from '../../../src/domain/rating/days.js';
import { Rater } from '../../../src/domain/rating/rater.js';
import { trailOf } from '../../../src/storage/rankings/careers.js';

/** The stored table and trails against the exported results, rated here from nothing. */
export async function expectFreshReplay(scene) {
  const stored = await scene.table();
  const { plan } = await scene.ranking();
  const { players, results } = await scene.document();
  const idOf = (id) => Number(id.slice(1));
  const rater = new Rater({ plan, ownStarts: new Map(players.map(({ id, start }) => [idOf(id), start])) });
  const rated = results.filter((result) => result.rated);
  for (const { date, sides, places } of rated) {
    rater.rate({ day: dayOf(date), sides: sides.map((side) => side.map(idOf)), places, isForfeit: false });
  }
  for (const row of stored) {
    const exported = players.find(({ name }) => name === row.name);
    const career = rater.careerOf(idOf(exported.id));
    const { rank, rating, deviation, volatility, wins, draws, losses } = exported;
    expect(row).toMatchObject({ rank, rating, deviation, volatility, wins, draws, losses });
    if (career) expect(row).toMatchObject(ratingOn(career, plan, dayOf(rated.at(-1).date)));
    const trail = await trailOf(scene.services.store.db, row.player);
    expect(trail).toHaveLength(career ? matchesOf(career) : 0);
    if (career) expect(trail.at(-1).rating).toBeCloseTo(career.rating, 1);
  }
  const ranked = (rows) => rows.filter(({ rank }) => rank !== null).map(({ name }) => name);
  expect(ranked(stored)).toEqual(ranked(players));
}
