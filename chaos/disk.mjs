// Two ways to run out of room, neither of which needs special rights or touches the machine's own disks.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, statfsSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Sqlite } from '../dist/storage/sqlite-driver.js';

const MOUNT = 'mount -t tmpfs -o size=64m arbiter-chaos "$TMPDIR"';

export const isOnOwnDisk = process.env.CHAOS_DISK === 'mounted';

/**
 * Runs this program with `args` in namespaces of its own, with a small tmpfs as its temporary folder, and gives its exit
 * code. Gives `undefined` where the system allows no such thing.
 */
export async function rerunOnOwnDisk(args) {
  const folder = mkdtempSync(join(tmpdir(), 'arbiter-disk-'));
  const env = { ...process.env, TMPDIR: folder, CHAOS_DISK: 'mounted' };
  const inNamespace = async (script, stdio) => {
    const command = ['sh', '-c', script, process.execPath, process.argv[1], ...args];
    const child = spawn('unshare', ['--map-root-user', '--mount', ...command], { env, stdio });
    process.once('exit', () => child.kill());
    const [code] = await once(child, 'exit').catch(() => []);
    return code ?? 1;
  };
  try {
    if ((await inNamespace(MOUNT, 'ignore')) !== 0) return undefined;
    return await inNamespace(`${MOUNT} && exec "$0" "$@"`, 'inherit');
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Leaves the bot `spareBytes` to write, so that it runs out in the middle of a commit. Gives the way back. */
export function fillDisk({ folder, database, bot }, spareBytes) {
  // A log that has been long is written over in place, which takes no room.
  const file = new Sqlite(database);
  file.pragma('wal_checkpoint(truncate)');
  file.close();
  if (!isOnOwnDisk) return limitFileSize(bot, spareBytes);
  const ballast = join(folder, 'ballast');
  const { bavail, bsize } = statfsSync(folder);
  try {
    writeFileSync(ballast, Buffer.alloc(Math.max(0, bavail * bsize - spareBytes)));
  } catch (error) {
    if (error.code !== 'ENOSPC') throw error;
  }
  return () => rmSync(ballast);
}

function limitFileSize(bot, bytes) {
  const limit = (soft) => execFileSync('prlimit', ['--pid', String(bot.child.pid), `--fsize=${soft}:`]);
  limit(bytes);
  return () => bot.hasEnded || limit('unlimited');
}
