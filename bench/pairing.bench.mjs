// Swiss pairing beside tournament-pairings, over whole simulated events of ceil(log2 n) + 2 rounds.
// Its event of 1,024 takes minutes: PEER_UP_TO=256 leaves that out, and PEER_UP_TO=0 the peer altogether.
// PAIRING_UP_TO leaves out larger events for both.
// With REFERENCE_DATA, both also pair the last round of a real event.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { numberSetting, rounded } from './harness/figures.mjs';
import { PEER, withPeer } from './harness/peer.mjs';
import { qualityOf } from './pairing/quality.mjs';

const peerUpTo = Number(process.env.PEER_UP_TO ?? 1024);
const upTo = numberSetting('PAIRING_UP_TO', 10_000);
const { REFERENCE_DATA } = process.env;

const JOBS = [
  { size: 16, events: 50 },
  { size: 64, events: 10 },
  { size: 256, events: 2 },
  { size: 1024, events: 1 },
  { size: 4096, events: 1 },
  { size: 10_000, events: 1 },
  { size: upTo, events: 1, matchSize: 4, label: `${upTo} in fours` },
  ...(REFERENCE_DATA
    ? [{ size: Math.min(upTo, 1024), label: 'magic-1045', file: join(REFERENCE_DATA, 'events', 'magic-1045.json') }]
    : []),
].filter(({ size }) => size <= upTo);

function measure(job) {
  const trial = fileURLToPath(new URL('pairing/trial.mjs', import.meta.url));
  const { events, peakMegabytes } = JSON.parse(
    execFileSync(process.execPath, [trial, JSON.stringify(job)], { maxBuffer: 2 ** 28 }),
  );
  const times = events.flat().flatMap(({ milliseconds }) => milliseconds ?? []);
  const mean = times.reduce((sum, time) => sum + time, 0) / times.length;
  return { worst: Math.max(...times), mean, peakMegabytes, ...qualityOf(events) };
}

function row(job, engine, figures, ours) {
  return {
    players: job.label ?? job.size,
    engine,
    'worst ms': rounded(figures.worst, 1),
    'mean ms': rounded(figures.mean, 1),
    'worst ÷ ours': rounded(figures.worst / ours.worst, 1),
    'peak MB': rounded(figures.peakMegabytes, 0),
    ...(figures.leastGaps > 0 && { 'gaps ÷ least': rounded(figures.gaps / figures.leastGaps, 2) }),
    rematches: figures.rematches,
    'second byes': figures.repeatByes,
  };
}

function compare(peerFolder) {
  const rows = JOBS.flatMap((job) => {
    const ours = measure(job);
    const theirs = peerFolder && !job.matchSize && job.size <= peerUpTo ? [measure({ ...job, peerFolder })] : [];
    return [row(job, 'arbiter', ours, ours), ...theirs.map((figures) => row(job, PEER, figures, ours))];
  });
  console.log(
    'CPU time of one round, warm-up included. Arbiter’s includes adding up the points and checking the tables.',
  );
  console.table(rows);
}

if (peerUpTo > 0) await withPeer(compare);
else compare();
