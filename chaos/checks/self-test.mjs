// Shows that every check can fail: each is given the damage that it looks for, in a server of its own.
import { postsIn } from './posts.mjs';
import { verdictOn } from './verdict.mjs';

const FIRST_MATCH = 'number = 1 and tournament_id = (select min(id) from tournaments where guild_id = $1)';
const RANKING = 'ranking_id = (select id from rankings where guild_id = $1)';

const sql = (statement) => (run, club) => run(statement, club.guild.id);
const firstCall = ({ events }) => postsIn(events[0].channel).find(({ content }) => content.includes('`1` '));

function copying(table, where, changes) {
  return async (run, club) => {
    const [original] = await run(`select * from ${table} where ${where}`, club.guild.id);
    const values = Object.values({ ...original, ...changes });
    await run(`insert into ${table} values (${values.map((_, index) => `$${index + 1}`)})`, ...values);
  };
}

const DAMAGE = {
  'nothing acknowledged is lost': {
    club: 'Race',
    apply: sql(`update matches set state = 'open', result = null where ${FIRST_MATCH}`),
  },
  'tournaments count each result once': { club: 'League', apply: copying('matches', FIRST_MATCH, { number: 99 }) },
  'rankings count each result once': {
    club: 'Knockout',
    apply: copying('ranking_results', `${RANKING} and match_number = 1`, { id: 2 ** 30, match_number: 99 }),
  },
  'ratings equal a fresh replay': {
    club: 'Double',
    apply: sql(`update ranking_careers set rating = rating + 0.001 where ${RANKING}`),
  },
  'every owed post is delivered': {
    club: 'Swiss',
    apply: (_, club) => club.events[0].channel.deleteMessage(firstCall(club)),
  },
  'no post is repeated': {
    club: 'Pods',
    apply: (_, club) => club.events[0].channel.post({ body: { content: firstCall(club).content }, uploads: new Map() }),
  },
  'the database is sound': { apply: (run) => run('insert into ranking_seats values (-1, -1)') },
  'nothing else went wrong': { apply: (_, __, { discord }) => discord.fault('A fault planted by the self-test') },
};

/** Gives the names of the checks that noticed their damage. It spoils the trial's data. */
export async function selfTest(trial) {
  await Promise.all(trial.running.map((bot) => bot.end('SIGTERM')));
  const clubNamed = (wanted) => trial.clubs.find(({ name }) => name === wanted);
  await trial.tamper(async (run) => {
    for (const { club, apply } of Object.values(DAMAGE)) await apply(run, clubNamed(club), trial);
  });
  await trial.start();
  const { findings } = await verdictOn(trial);
  const isNoticed = ([name, { club }]) => findings[name].some((line) => !club || line.startsWith(`[${club}]`));
  return Object.entries(DAMAGE)
    .filter(isNoticed)
    .map(([name]) => name);
}
