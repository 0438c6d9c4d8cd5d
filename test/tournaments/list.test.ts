import { expect, test } from 'vitest';
import { useArbiter } from '../support/arbiter.js';

const arbiter = useArbiter();

test('/tournaments suggests /join only while one is open for entry', async () => {
  const server = arbiter.server();
  const listed = async () => (await server.member('Newcomer').command('tournaments')).text;
  await server.tournament(2);
  expect(await listed()).toContain('/join');
  await server.staff('round create');
  expect(await listed()).toContain('/standings');
  expect(await listed()).not.toContain('/join');
});
