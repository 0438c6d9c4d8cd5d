// Files past a limit. Each goes to a newly started bot, which is killed if it ever outgrows a cap on its memory.
import { deflateRawSync, gzipSync } from 'node:zlib';
import { importBuilt } from '../harness/build.mjs';
import { numberSetting, rounded, timed } from '../harness/figures.mjs';
import { capMemory } from '../harness/memory-cap.mjs';
import { Server } from '../harness/server.mjs';
import { withArbiter } from './contenders.mjs';
import { unplayedEvent } from './events.mjs';
import { resultFile } from './result-file.mjs';

const { storedZip } = await importBuilt('files/sheet/zip.js');
const { LIMITS } = await importBuilt('domain/basics/limits.js');

const CAP_MB = numberSetting('LOAD_CAP_MB', 512);
const BOMB_MIB = numberSetting('LOAD_BOMB_MIB', 1024);
const MOST_MS = 1000;

const bomb = () => Buffer.alloc(BOMB_MIB * 2 ** 20, 'a');
const names = (count) => Array.from({ length: count }, (_, index) => `Player ${index}`);

/** Marked as deflated afterwards, so it claims to unpack to no more than its own size. */
function zipBomb() {
  const zip = storedZip(new Map([['xl/workbook.xml', deflateRawSync(bomb())]]));
  for (const method of [8, zip.lastIndexOf('PK\x01\x02') + 10]) zip.writeUInt16LE(8, method);
  return zip;
}

function crowdedEvent() {
  const players = names(LIMITS.entrants + 1).map((name, index) => ({
    name,
    id: `1${String(index).padStart(17, '0')}`,
  }));
  return JSON.stringify(unplayedEvent({ players }, { format: 'swiss' }));
}

const PAST_A_LIMIT = {
  [`gzip of ${BOMB_MIB} MiB`]: ['ranking import', () => gzipSync(bomb()), /64 MiB/],
  [`xlsx of ${BOMB_MIB} MiB`]: ['ranking import', zipBomb, /64 MiB/],
  'a row too many': ['ranking import', () => resultFile(LIMITS.fileRows + 1), /500,000 rows/],
  'too many cells': ['ranking import', () => gzipSync(`${'1,'.repeat(99)}1\n`.repeat(300_000)), /5,000,000 cells/],
  'JSON of empty objects': ['tournament import', () => gzipSync(`[${'{},'.repeat(20e6)}{}]`), /limit/],
  'a document, an entrant too many': ['tournament import', crowdedEvent, /10,000/],
  'sign-ups, an entrant too many': ['entrant import', () => names(LIMITS.entrants + 1).join('\n'), /10,000/],
};

/** `capOf` is given the bot's peak so far, in MB. */
function underCap([line, make, reason], capOf) {
  const file = { name: 'upload', content: make() };
  return withArbiter(async ({ discord, bot }) => {
    const server = new Server(discord);
    await server.staff('tournament create', { name: 'Cup' });
    const capMb = capOf((await bot.usage()).peakMb);
    const cap = capMemory(bot, capMb);
    const unlessEnded = (reply) => Promise.race([reply, bot.ended]);
    const { outcome, ms } = await timed(() => unlessEnded(server.mod.command(line, { file })));
    const next = outcome && (await unlessEnded(server.mod.command('tournament create', { name: 'Next' })));
    cap.check();
    return {
      ms: rounded(ms, 0),
      'peak MB': rounded(cap.peakMb, 0),
      'cap MB': rounded(capMb, 0),
      killed: cap.hasBitten,
      refused: outcome !== undefined && reason.test(outcome.text),
      'still answers': next !== undefined && /Next/.test(next.text),
    };
  });
}

export async function uploads() {
  if (process.platform !== 'linux') return console.log('Skipped: the cap on memory needs Linux.');
  const refusals = {};
  for (const [name, upload] of Object.entries(PAST_A_LIMIT)) {
    const figures = await underCap(upload, () => CAP_MB);
    refusals[name] = { ...figures, [`under ${MOST_MS} ms`]: figures.ms < MOST_MS };
  }
  console.log('Refusals, with the start of a worker thread. A watchdog kills the bot once its peak passes the cap.');
  console.table(refusals);

  const control = await underCap(PAST_A_LIMIT['a row too many'], (peakMb) => peakMb + 1);
  console.log('To show that the cap bites, one of those files again, with 1 MB to spare.');
  console.table([control]);
  if (!control.killed) throw new Error('The cap did not end a bot that outgrew it.');
  const failed = Object.entries(refusals).find(([, one]) => one.killed || !one.refused || !one['still answers']);
  if (failed) throw new Error(`Not refused within the cap: ${failed[0]}.`);
}
