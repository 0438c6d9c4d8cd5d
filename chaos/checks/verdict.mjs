import { evidenceOf } from './evidence.mjs';
import { everyPostDelivered, noPostRepeated } from './posts.mjs';
import { countedOnceInRanking, countedOnceInTournaments, nothingLost, ratingsAsReplayed } from './results.mjs';

/** What a fault of Discord's makes the bot log. */
const PROVOKED = /"message":"Internal Server Error"/;
const NEVER_EXCUSED = /A failure was not handled|A job was given up/;

const OF_EACH_SERVER = {
  'nothing acknowledged is lost': nothingLost,
  'tournaments count each result once': countedOnceInTournaments,
  'rankings count each result once': countedOnceInRanking,
  'ratings equal a fresh replay': ratingsAsReplayed,
  'every owed post is delivered': everyPostDelivered,
  'no post is repeated': noPostRepeated,
};

async function databaseFaults(trial) {
  const whole = (await trial.schema()).length;
  const partial = trial.schemasAfterKills.filter(({ length }) => length > 0 && length !== whole);
  return [
    ...(await trial.unsoundness()),
    ...partial.map(({ length }) => `a kill left ${length} of the schema's ${whole} parts`),
  ];
}

function otherFaults({ rig: { bots }, discord, provoked }) {
  const isExcused = (line) => (PROVOKED.test(line) || provoked.test(line)) && !NEVER_EXCUSED.test(line);
  return [
    ...discord.faults,
    ...bots.flatMap(({ errors }) => errors.filter((line) => !isExcused(line))),
    ...bots.filter(({ hasEnded, child }) => hasEnded && !child.killed).map(() => 'the bot ended by itself'),
  ];
}

/** What each check found wrong, and the evidence that it went by. */
export async function verdictOn(trial) {
  const evidence = [];
  for (const club of trial.clubs) evidence.push(await evidenceOf(trial, club));
  const inEveryServer = (check) =>
    evidence.flatMap((one) => [...check(one, trial.ledger)].map((line) => `[${one.club.name}] ${line}`));
  const findings = {
    ...Object.fromEntries(Object.entries(OF_EACH_SERVER).map(([name, check]) => [name, inEveryServer(check)])),
    'the database is sound': await databaseFaults(trial),
    'nothing else went wrong': otherFaults(trial),
  };
  return { findings, evidence };
}
