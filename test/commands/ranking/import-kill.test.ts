import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { range } from '../../../src/domain/basics/lists.js';
import { Sqlite } from '../../../src/storage/sqlite-driver.js';
import { useProcesses } from '../../support/bot-process.js';
import { Server } from '../../support/server.js';

const host = useProcesses();
const ROWS = 12_000;
const content = `date,winner,loser\n${range(ROWS)
  .map((row) => `2024-03-14,P${row % 50},Q${row % 31}\n`)
  .join('')}`;
const upload = { file: { name: 'results.csv', content } };

test('an import that is killed halfway shows nothing, and the same file then comes whole and once', async () => {
  const { discord } = host;
  const settings = { ...discord.settings, DATABASE_URL: join(host.cwd, 'killed.db') };
  const bot = await host.running(settings);
  await discord.ready();
  const server = new Server({ discord, locale: 'en-US' });
  const file = new Sqlite(settings.DATABASE_URL);
  onTestFinished(() => void file.close());
  const count = (table) => file.prepare(`select count(*) from ${table}`).pluck().get();

  const preview = await server.staff('ranking import', upload);
  server.mod.click(preview, 'Confirm').catch(() => {});
  while (count('ranking_results') === 0) await new Promise(setImmediate);
  bot.child.kill('SIGKILL');
  await bot.exited;
  expect(count('ranking_seats')).toBeLessThan(2 * ROWS);
  expect(file.prepare('select kind from jobs').pluck().all()).toContain('ranking-import-abandon');

  await host.running(settings);
  await discord.ready();
  expect((await server.export('ranking')).results).toEqual([]);
  expect((await server.mod.click(preview, 'Confirm')).text).toContain('may have been cut short');
  expect((await server.confirmed('ranking import', upload)).text).toContain('12,000');
  expect([count('ranking_results'), count('ranking_seats')]).toEqual([ROWS, 2 * ROWS]);
  expect(file.prepare('select sum(wins) from ranking_careers').pluck().get()).toBe(ROWS);
});
