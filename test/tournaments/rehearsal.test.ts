import { expect, test, vi } from 'vitest';
import { chunks, range } from '../../src/domain/basics/lists.js';
import { useArbiter } from '../support/arbiter.js';

const arbiter = useArbiter();

/** Imports a first round with so many matches still open, and gives the rehearsals since. */
async function imported({ players, open }) {
  const run = vi.spyOn(arbiter.bot.services.workers, 'run');
  run.mockClear();
  const ids = range(players).map((index) => `P${index + 1}`);
  const won = { state: 'complete', outcome: 'played', places: [1, 2], scores: [2, 0], drawnGames: 0 };
  const content = JSON.stringify({
    format: 'arbiter-tournament',
    version: 1,
    name: 'Open',
    state: 'running',
    stages: [{ format: 'swiss', matchSize: 2, scoring: 'standard', rounds: 3 }],
    entrants: ids.map((id, index) => ({ id, name: id, users: [], seed: index + 1, status: 'active' })),
    matches: chunks(ids, 2).map((entrants, index) => ({
      number: index + 1,
      stage: 1,
      round: 1,
      entrants,
      ...(index < open ? { state: 'open' } : won),
    })),
  });
  const server = arbiter.server();
  expect((await server.staff('tournament import', { file: { name: 'open.json', content } })).isEphemeral).toBe(false);
  const rehearsals = () =>
    Promise.all(
      run.mock.results
        .filter((_, call) => run.mock.calls[call][0].module.includes('rehearse-round'))
        .map(({ value }) => value),
    );
  return { server, rehearsals };
}

test('a large event is rehearsed when its round is complete, which pairs nobody', async () => {
  const { server, rehearsals } = await imported({ players: 1000, open: 1 });
  expect(await rehearsals()).toHaveLength(0);
  await server.staff('result set', { match: 1, order: 'P1, P2' });
  await server.posts();
  expect(await rehearsals()).toHaveLength(1);
  expect((await server.staff('round create')).text).toMatch(/Round 2.* is paired.* 500 matches/);
});

test.each([
  [1000, 1],
  [64, 0],
])('an import of %i players between rounds is rehearsed %i times', async (players, times) => {
  expect(await (await imported({ players, open: 0 })).rehearsals()).toHaveLength(times);
});
