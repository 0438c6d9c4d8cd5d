// The largest import, while players of another server go on reporting, beside a bare parse and insert of the same rows.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gunzipSync } from 'node:zlib';
import { Sqlite } from '../../dist/storage/sqlite-driver.js';
import { importBuilt } from '../harness/build.mjs';
import { atMost, median, numberSetting, percentile, rounded, timed } from '../harness/figures.mjs';
import { announced, Server, saying } from '../harness/server.mjs';
import { withArbiter } from './contenders.mjs';
import { unplayedEvent } from './events.mjs';
import { PLAYERS, resultFile } from './result-file.mjs';

const { LIMITS } = await importBuilt('domain/basics/limits.js');

const ROWS = numberSetting('LOAD_ROWS', LIMITS.fileRows);
const [MOST_SECONDS, MOST_MB] = [15, 350];
const PAUSE_MS = 100;
const QUIET_MS = 2000;
/** Enough matches for a minute of reports. After that only the standings are asked for. */
const ENTRANTS = 400;

/** One transaction into one table, with no index, no players and no ratings. */
function bareImport(folder, content) {
  const file = new Sqlite(join(folder, 'bare.db'));
  file.pragma('journal_mode = WAL');
  file.pragma('synchronous = FULL');
  file.exec('create table results (day text, winner text, loser text)');
  const insert = file.prepare('insert into results values (?, ?, ?)');
  const lines = gunzipSync(content).toString().split('\n').slice(1, -1);
  file.transaction(() => {
    for (const line of lines) insert.run(line.split(','));
  })();
  file.close();
}

/** A rated event's reports, their Confirms and its standings, for ever. */
async function playingServer(rig) {
  const server = new Server(rig.discord, ENTRANTS);
  await server.import(unplayedEvent(server, { format: 'swiss', rounds: 5 }));
  await server.staff('tournament edit', { rated: true });
  saying(/is paired/, await server.staff('round create'));
  const playing = new Set(server.players);
  return (async function* commands() {
    for (const player of playing) {
      const report = await player.command('report', { score: '2-1' });
      playing.delete(server.opponentIn(report));
      yield;
      yield saying(/✅/, await server.opponentIn(report).click(report, 'Confirm'));
      yield announced(await player.command('standings'));
    }
    for (;;) yield announced(await server.mod.command('standings'));
  })();
}

/** Does the work while commands are sent one after another, with a pause after each answer. */
async function amid(commands, { bot }, work) {
  const waits = [];
  let isOver = false;
  const { cpuMs } = await bot.usage();
  const sending = (async () => {
    do {
      waits.push((await timed(() => commands.next())).ms);
      await sleep(PAUSE_MS);
    } while (!isOver);
  })();
  const working = timed(work).finally(() => {
    isOver = true;
  });
  const [{ outcome, ms }] = await Promise.all([working, sending]);
  const usage = await bot.usage();
  const figures = {
    seconds: rounded(ms / 1000),
    'CPU seconds': rounded((usage.cpuMs - cpuMs) / 1000),
    'peak MB': rounded(usage.peakMb, 0),
    commands: waits.length,
    'median wait, ms': rounded(median(waits)),
    '95th, ms': rounded(percentile(waits, 0.95)),
    'worst, ms': rounded(Math.max(...waits)),
  };
  return { outcome, figures };
}

export async function imports() {
  const content = resultFile(ROWS);
  const counted = new RegExp(ROWS.toLocaleString('en'));
  const table = await withArbiter(async (rig) => {
    const commands = await playingServer(rig);
    const { mod } = new Server(rig.discord);
    const quiet = await amid(commands, rig, () => sleep(QUIET_MS));
    const preview = await amid(commands, rig, () => mod.command('ranking import', { file: { name: 'all', content } }));
    const stored = await amid(commands, rig, () => mod.click(saying(counted, preview.outcome), 'Confirm'));
    saying(counted, stored.outcome);
    saying(/Player \d/, await mod.command('leaderboard'));
    const bare = await timed(() => bareImport(rig.folder, content));
    return {
      'no import': quiet.figures,
      preview: preview.figures,
      'Confirm: stored and rated': stored.figures,
      'bare parse and insert': { seconds: rounded(bare.ms / 1000, 2) },
    };
  });
  console.log(`Importing ${ROWS} results among ${PLAYERS} players, and the waits of commands in another server.`);
  console.table(table);
  const { seconds, 'peak MB': peak } = table['Confirm: stored and rated'];
  console.table({
    'Confirm, seconds': { figure: seconds, ...atMost(seconds, MOST_SECONDS) },
    'peak MB': { figure: peak, ...atMost(peak, MOST_MB) },
  });
}
