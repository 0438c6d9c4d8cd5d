import { readFileSync } from 'node:fs';

const EVERY_MS = 2;

/** The kernel's own high-water mark, so a spike between two looks is not missed. */
function peakMbOf(pid) {
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0) / 2 ** 10;
}

/**
 * Kills a bot with SIGKILL once it has been resident past the cap, as a container's limit would. It needs Linux but no
 * privileges, which a cgroup does. `check` looks at once.
 */
export function capMemory(bot, capMb) {
  const cap = { peakMb: 0, hasBitten: false, check };
  function check() {
    if (bot.hasEnded) return;
    cap.peakMb = Math.max(cap.peakMb, peakMbOf(bot.child.pid));
    if (cap.peakMb <= capMb) return;
    cap.hasBitten = true;
    bot.child.kill('SIGKILL');
  }
  const watch = setInterval(check, EVERY_MS);
  bot.child.once('exit', () => clearInterval(watch));
  return cap;
}
