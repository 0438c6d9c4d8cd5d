import { expect, test, vi } from 'vitest';
import { useArbiter } from '../support/arbiter.js';

const arbiter = useArbiter();

test('nobody is told to repeat a change that was stored just before the database went away', async () => {
  const server = arbiter.server();
  await server.staff('ranking result-add', { player1: 'Ann', player2: 'Bo', score: '2-0' });
  await arbiter.settle();
  const { store } = arbiter.bot.services;
  const transaction = store.transaction.bind(store);
  const failing = [];
  const spy = vi.spyOn(store, 'transaction').mockImplementationOnce(async (work) => {
    const outcome = await transaction(work);
    const fail = () => {
      throw new Error('The database is gone');
    };
    failing.push(
      vi.spyOn(store.db, 'selectFrom').mockImplementation(fail),
      vi.spyOn(store, 'snapshot').mockImplementation(fail),
    );
    return outcome;
  });
  const { text } = await server.mod.command('tournament create', { name: 'Cup' });
  for (const one of [spy, ...failing]) one.mockRestore();

  expect(text).toContain('It may have been done');
  expect(arbiter.takeErrors()).not.toEqual([]);
  expect((await server.export()).name).toBe('Cup');
});
