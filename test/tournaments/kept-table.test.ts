import { expect, onTestFinished, test } from 'vitest';
import { range } from '../../src/domain/basics/lists.js';
import { seededRandom } from '../../src/domain/basics/random.js';
import { Memos } from '../../src/services/tournament-state/memo.js';
import { readPlay } from '../../src/services/tournament-state/read-play.js';
import { loadSnapshot } from '../../src/services/tournament-state/snapshot.js';
import { openStore } from '../../src/storage/database.js';
import { findTournament, searchTournaments } from '../../src/storage/tournaments/tournaments.js';
import { useArbiter } from '../support/arbiter.js';
import { expectKeptTableExact } from './random/kept-table.js';

const arbiter = useArbiter();

/** The bot makes the changes. The reader has its own connection and memory, as another process has. */
async function eventWithReader() {
  const server = arbiter.server();
  await server.started(8, { format: 'swiss', rounds: 4 });
  const store = await openStore(arbiter.environment.DATABASE_URL);
  onTestFinished(() => store.close());
  const reader = { ...arbiter.bot.services, store };
  const [{ id }] = await searchTournaments(store.db, { guildId: server.guild.id, most: 1 });
  const read = async () => ({ tournament: await findTournament(store.db, id), play: await readPlay(store.db, id) });
  const expectExact = async () => {
    await arbiter.settle();
    for (const services of [arbiter.bot.services, reader]) await expectKeptTableExact(services, await read());
  };
  await expectExact();
  return { server, reader, id, read, expectExact };
}

test('a kept table equals a rebuild after any changes, whichever process made them', async () => {
  const { server, read, expectExact } = await eventWithReader();
  const random = seededRandom(19);
  const pick = (items) => items[Math.floor(random() * items.length)];
  for (let step = 0; step < 30; step++) {
    const { matches } = (await read()).play;
    const open = matches.find(({ result }) => !result);
    const match = (open && random() < 0.7 ? open : pick(matches)).number;
    if (open) await server.confirmed('result set', { match, score: pick(['2-0', '1-2', '1-1']) });
    else await server.confirmed('round create');
    if (step === 12) await server.confirmed('entrant drop', { entrant: 'Ash' });
    if (random() < 0.7) await expectExact();
  }
  expect((await read()).play.matches.filter(({ result }) => result).length).toBeGreaterThan(12);
});

test('a preview leaves the kept table as it was, and a round that is undone leaves it', async () => {
  const { server, read, expectExact } = await eventWithReader();
  await server.playOpenMatches();
  await server.staff('round create');
  await server.staff('result set', { match: 5, score: '2-0' });
  await expectExact();

  const preview = await server.staff('round undo');
  expect((await read()).play.matches).toHaveLength(8);
  await expectExact();
  // This takes the version that the preview had before it was rolled back.
  await server.confirmed('result set', { match: 1, score: '0-2' });
  await expectExact();

  expect(preview.buttons).toContain('Confirm');
  await server.confirmed('round undo');
  expect((await read()).play.matches).toHaveLength(4);
  await expectExact();
});

test('readings at the same time share one copy of a new round', async () => {
  const { server, reader, id } = await eventWithReader();
  await server.playOpenMatches();
  await server.staff('round create');
  const [first, second] = await Promise.all([loadSnapshot(reader, id), loadSnapshot(reader, id)]);
  expect(first.play.matches).toHaveLength(8);
  expect(second.play.matches.at(-1)).toBe(first.play.matches.at(-1));
});

test('large tournaments push one another out of memory, and the latest stays', () => {
  const memos = new Memos(() => ({}));
  const services = {};
  const keep = (id, size) => {
    const memo = memos.of(services, id);
    memos.weigh(services, id, memo, { entrants: range(size), matches: [] });
    return memo;
  };
  const [first, second] = [keep(1, 60_000), keep(2, 60_000), keep(3, 60_000)];
  expect(memos.of(services, 2)).toBe(second);
  expect(memos.of(services, 1)).not.toBe(first);
  const huge = keep(4, 400_000);
  expect(memos.of(services, 4)).toBe(huge);
});
