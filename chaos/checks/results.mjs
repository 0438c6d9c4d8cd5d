// Each check yields a line for everything that it finds wrong in one server.
import { isDeepStrictEqual } from 'node:util';

const RATING_TOLERANCE = 1e-6;

const resultLine = (event, names, places) =>
  `${event}: ${names.map((name, seat) => `${name} came ${places[seat]}`).sort()}`;

function rankedResults({ players, results }) {
  const nameOf = ([id]) => players.find((player) => player.id === id).name;
  return results.map(({ event, sides, places }) => ({ event, names: sides.map(nameOf), places }));
}

const timesRanked = (ranking, guest) => rankedResults(ranking).filter(({ names }) => names.includes(guest)).length;

/** For each result of a tournament, how many more times the ranking has it than it was played. */
function surplusInRanking({ events, ranking }) {
  const surplus = new Map();
  const add = (line, amount) => surplus.set(line, (surplus.get(line) ?? 0) + amount);
  for (const { event, names, places } of rankedResults(ranking)) {
    if (!names.some((name) => name.startsWith('Guest'))) add(resultLine(event, names, places), 1);
  }
  for (const { event, matches } of events) {
    for (const { players, sentPlaces } of matches) {
      const names = players.map(({ name }) => name);
      add(resultLine(event.name, names, sentPlaces), -1);
    }
  }
  return surplus;
}

export function* nothingLost(evidence, ledger) {
  const { club, events, ranking } = evidence;
  for (const key of ledger.lost) if (key.startsWith(club.name)) yield `${key} was acknowledged, and later found undone`;
  for (const { event, document, matches } of events) {
    if (document.state !== 'finished') yield `${event.name} is ${document.state}`;
    for (const { number, places, sentPlaces } of matches) {
      if (!isDeepStrictEqual(places, sentPlaces))
        yield `${event.name}: match ${number} has ${places}, not ${sentPlaces}`;
    }
  }
  for (const [line, surplus] of surplusInRanking(evidence)) if (surplus < 0) yield `the ranking lacks ${line}`;
  for (const { guest, key } of club.friendlies) {
    if (ledger.has(key) && timesRanked(ranking, guest) === 0) yield `${key} was acknowledged, and is not ranked`;
  }
}

export function* countedOnceInTournaments({ club, events }) {
  for (const { event, document, matches } of events) {
    if (document.entrants.length !== club.players.length)
      yield `${event.name} has ${document.entrants.length} entrants`;
    for (const { entrant, wins, draws, losses } of document.standings) {
      const own = matches.filter(({ entrants }) => entrants.includes(entrant));
      const won = own.filter(({ entrants, sentPlaces }) => sentPlaces[entrants.indexOf(entrant)] === 1).length;
      if (!isDeepStrictEqual([wins, draws, losses], [won, 0, own.length - won]))
        yield `${event.name}: ${entrant} stands at ${wins}-${draws}-${losses}, having won ${won} of ${own.length}`;
      const rounds = event.plan.rounds ?? event.plan.options.rounds;
      if (rounds && own.length !== rounds)
        yield `${event.name}: ${entrant} has ${own.length} matches in ${rounds} rounds`;
    }
  }
}

export function* countedOnceInRanking(evidence, ledger) {
  for (const [line, surplus] of surplusInRanking(evidence))
    if (surplus > 0) yield `the ranking has too many of ${line}`;
  for (const { guest, key } of evidence.club.friendlies) {
    const times = timesRanked(evidence.ranking, guest);
    if (times > 1) yield `${key} is ranked more than once`;
    if (times > 0 && ledger.failed.has(key)) yield `${key} is ranked, yet staff were told to send it again`;
  }
}

export function* ratingsAsReplayed({ careers, replay }) {
  for (const { name, rating, wins, draws, losses } of replay.players) {
    const stored = careers.find((career) => career.name === name);
    for (const [field, fresh] of Object.entries({ rating, wins, matches: wins + draws + losses })) {
      if (!(Math.abs(stored?.[field] - fresh) <= RATING_TOLERANCE))
        yield `${name} has ${field} ${stored?.[field]}, and ${fresh} in a fresh replay`;
    }
  }
}
