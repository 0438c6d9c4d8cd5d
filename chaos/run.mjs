// Plays tournaments through kills and failures, and then checks that nothing was lost or doubled: see docs/operators/faults.md.
import { parseArgs } from 'node:util';
import { numberSetting } from '../bench/harness/figures.mjs';
import { withPostgresRig } from '../bench/harness/postgres-rig.mjs';
import { withRig } from '../bench/harness/rig.mjs';
import { hasPostgres, NO_POSTGRES } from '../scripts/postgres-cluster.mjs';
import { countOwedPosts } from './checks/posts.mjs';
import { selfTest } from './checks/self-test.mjs';
import { verdictOn } from './checks/verdict.mjs';
import { rerunOnOwnDisk } from './disk.mjs';
import { PostgresTrial } from './postgres-trial.mjs';
import { Season, seasonFindings, withEventDoubled } from './season.mjs';
import { SqliteTrial } from './sqlite-trial.mjs';

const MOST_SHOWN = 5;

const flag = { type: 'boolean' };
const { short, ...named } = parseArgs({ options: { short: flag, sqlite: flag, postgres: flag, season: flag } }).values;
const isAsked = (part) => Object.keys(named).length === 0 || part in named;
const seed = numberSetting('CHAOS_SEED', 1);
const weeks = short ? 2 : 12;

function printTotals({ ledger, counts, clubs, began }, evidence) {
  const sum = (list, countOf) => list.reduce((total, item) => total + countOf(item), 0);
  console.table(Object.fromEntries([...counts].sort().map(([what, times]) => [what, { times }])));
  console.table({
    'kills in all': sum([...counts], ([what, times]) => (what.startsWith('kill') ? times : 0)),
    'changes sent': ledger.sent,
    'changes acknowledged': ledger.acknowledgements,
    'changes that the bot said it could not make': ledger.apologies,
    'tournaments finished': sum(clubs, ({ events }) => events.length),
    'results ranked': sum(evidence, ({ ranking }) => ranking.results.length),
    'posts owed': sum(evidence, countOwedPosts),
    seconds: Math.round((performance.now() - began) / 1000),
  });
}

async function chaos(trial, killsIfShort) {
  const kills = numberSetting('CHAOS_KILLS', short ? killsIfShort : 200);
  const size = { kills, timesEachFault: Math.ceil(kills / 50) };
  const mostMinutes = 10 + kills / 5;
  console.log(`Seed ${seed}, ${kills} kills, on ${trial.setting}.`);
  const giveUp = (reason) => {
    console.error(
      `${reason}\nThe last refusal: ${trial.ledger.lastRefusal}\nThe last error: ${trial.rig.bot.errors.at(-1)}`,
    );
    process.exit(1);
  };
  const overdue = setTimeout(() => giveUp(`Not finished after ${mostMinutes} minutes.`), mostMinutes * 60_000).unref();
  await trial.run(size).catch((error) => giveUp(error.stack));
  clearTimeout(overdue);

  const { findings, evidence } = await verdictOn(trial);
  console.log(`On ${trial.setting}:`);
  printTotals(trial, evidence);
  const checks = Object.entries(findings);
  for (const [name, lines] of checks) for (const line of lines.slice(0, MOST_SHOWN)) console.error(`${name}: ${line}`);
  const noticed = await selfTest(trial);
  const rows = checks.map(([name, { length }]) => [name, { holds: length === 0, 'can fail': noticed.includes(name) }]);
  console.table(Object.fromEntries(rows));
  return rows.every(([, row]) => Object.values(row).every(Boolean)) ? 0 : 1;
}

/** It has a bot of its own, since it moves the clock. */
async function playSeason(rig) {
  const season = new Season(rig, { seed, weeks });
  await season.run();
  const evidence = await season.evidence();
  const findings = [...seasonFindings(evidence)];
  for (const line of findings.slice(0, MOST_SHOWN)) console.error(`the season: ${line}`);
  const canFail = [...seasonFindings(withEventDoubled(evidence))].length > 0;
  const row = { weeks, kills: season.bots.length - 1, holds: findings.length === 0, 'can fail': canFail };
  console.table({ 'a season runs itself': row });
  return row.holds && canFail ? 0 : 1;
}

const history = Number.POSITIVE_INFINITY;
const discord = { history, threadsPerWindow: 1000, bucketWindowMs: 5000 };

async function onSqlite() {
  const onOwnDisk = process.env.CHAOS_DISK
    ? undefined
    : await rerunOnOwnDisk(['--sqlite', ...(short ? ['--short'] : [])]);
  return onOwnDisk ?? withRig(discord, (rig) => chaos(new SqliteTrial(rig, seed), 7));
}

async function onPostgres() {
  if (hasPostgres) return withPostgresRig(discord, (rig) => chaos(new PostgresTrial(rig, seed), 3));
  console.log(`The run on PostgreSQL is left out, since ${NO_POSTGRES}`);
  return named.postgres ? 1 : 0;
}

const onSeason = () => withRig({ history }, playSeason);
const ifAsked = (part, play) => (isAsked(part) ? play() : 0);

// Each part spends much of its time waiting, so two run at once.
const codes = await Promise.all([
  (async () => Math.max(await ifAsked('sqlite', onSqlite), await ifAsked('season', onSeason)))(),
  ifAsked('postgres', onPostgres),
]);
process.exitCode = Math.max(...codes);
