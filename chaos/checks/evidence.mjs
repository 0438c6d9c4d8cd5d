import { announced, Server } from '../../bench/harness/server.mjs';

async function exported(server, line, values) {
  const { files, text } = await server.mod.command(line, values);
  if (files.length === 0) throw new Error(`/${line} gave no file: ${text}`);
  return files[0].json;
}

/** The ranking as another server works it out from the same history. */
async function replayed(discord, ranking) {
  const server = new Server(discord);
  await server.staff('ranking import', { file: { name: 'ranking.json', content: JSON.stringify(ranking) } });
  announced(await server.mod.command('leaderboard'));
  return exported(server, 'ranking export');
}

/** Matches that were played, with their players and the places that those players sent. */
function playedMatches(event, { entrants, matches }) {
  const playerOf = (id) => entrants.find((entrant) => entrant.id === id);
  return matches
    .filter((match) => match.entrants.filter(Boolean).length > 1)
    .map((match) => ({ ...match, players: match.entrants.map(playerOf), sentPlaces: event.placesOf(match) }));
}

/** The ratings that are kept up result by result. An export would not show a fault in them, being a replay itself. */
function storedCareers(trial, { guild }) {
  const query = `select name, rating, wins, matches from ranking_careers join ranking_players on id = player_id
    where ranking_players.ranking_id = (select id from rankings where guild_id = $1)`;
  return trial.read((rows) => rows(query, guild.id));
}

/** What the bot holds of all that a server played. */
export async function evidenceOf(trial, club) {
  const events = [];
  for (const event of club.events) {
    const document = await exported(club, 'tournament export', { tournament: event.name });
    events.push({ event, document, matches: playedMatches(event, document) });
  }
  const ranking = await exported(club, 'ranking export');
  return {
    club,
    events,
    ranking,
    careers: await storedCareers(trial, club),
    replay: await replayed(club.rig.discord, ranking),
  };
}
