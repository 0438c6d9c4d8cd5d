import { setImmediate as breathe, setTimeout as sleep } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import { at, groupBy } from '../../domain/basics/lists.js';
import { MINUTE } from '../../domain/basics/time.js';
import { roundNamerOf } from '../../domain/diagrams/bracket-diagram.js';
import { nameKey } from '../../domain/people/names.js';
import type { Standings } from '../../domain/standings/standings.js';
import type { Entrant } from '../../domain/tournament/entrant.js';
import type { Match } from '../../domain/tournament/match.js';
import type { Overview } from '../../domain/tournament/overview.js';
import type { Play } from '../../domain/tournament/play.js';
import type { Roster } from '../../domain/tournament/roster.js';
import type { Text } from '../../text/text.js';
import { visitorQueues } from '../core/visitors.js';
import { inSlices } from '../rankings/slices.js';
import type { Services } from '../services.js';
import { rankedSnapshot } from '../tournament-state/snapshot.js';
import { overviewOf } from '../tournaments/overview.js';
import { type PublicAnswers, publicAnswers } from './answers.js';
import type { PageVersion } from './published.js';

export interface PublicRound {
  /** Names it in an address: `1-3`, `2-losers-1`. */
  readonly key: string;
  readonly name: Text;
  readonly stage: number;
  readonly matches: readonly Match[];
}

/** All that a tournament's pages are drawn from. */
export interface PublicTournament extends Overview {
  readonly play: Play;
  readonly roster: Roster;
  readonly standings: Standings;
  readonly hasScoringFault: boolean;
  readonly answers: PublicAnswers;
  /** In order of play. */
  readonly allRounds: readonly PublicRound[];
  /** Those whose name holds the text, the very name first. */
  search(text: string): Entrant[];
}

function roundsOf({ matches }: Play): PublicRound[] {
  return [...groupBy(matches, ({ stage }) => stage)].flatMap(([stage, ofStage]) => {
    const nameOf = roundNamerOf(ofStage);
    const rounds = groupBy(ofStage, ({ bracket, round }) => (bracket ? `${bracket.side}-${round}` : round));
    return [...rounds].map(([key, all]) => ({ key: `${stage}-${key}`, name: nameOf(at(all, 0)), stage, matches: all }));
  });
}

/** A result leaves the list of entrants as it was, so its index is made once. */
const searches = new WeakMap<readonly Entrant[], Promise<PublicTournament['search']>>();

function searchIn(entrants: readonly Entrant[]): Promise<PublicTournament['search']> {
  const search = searches.get(entrants) ?? indexed(entrants);
  searches.set(entrants, search);
  return search;
}

async function indexed(entrants: readonly Entrant[]): Promise<PublicTournament['search']> {
  const keys: string[] = [];
  for await (const slice of inSlices(entrants)) keys.push(...slice.map(({ name }) => nameKey(name)));
  return (text) => {
    const wanted = nameKey(text);
    return [
      ...entrants.filter((_, index) => keys[index] === wanted),
      ...entrants.filter((_, index) => keys[index] !== wanted && keys[index]?.includes(wanted)),
    ];
  };
}

async function load(services: Services, found: PageVersion): Promise<PublicTournament> {
  const { tournament, play, roster, standings, scoringFault } = await rankedSnapshot(services, found);
  await breathe();
  return {
    ...(await overviewOf(services, tournament)),
    play,
    roster,
    standings,
    hasScoringFault: scoringFault !== null,
    answers: await publicAnswers(services, tournament),
    allRounds: roundsOf(play),
    search: await searchIn(play.entrants),
  };
}

/** Reading takes time in step with an event's size. A rest in step with it keeps a busy, watched one from filling the thread. */
const REST_MS_A_MATCH = 0.05;

interface Load {
  version: number;
  hasBegun: boolean;
  readonly loaded: Promise<PublicTournament>;
  readonly rested: Promise<unknown>;
}

/** A reader that prepares each version once, for all the pages and searches that are drawn from it. */
export function tournamentReader(services: Services): (found: PageVersion) => Promise<PublicTournament> {
  const latest = new LRUCache<number, Load>({ max: 100, ttl: MINUTE, ttlAutopurge: true });

  function readAfter(previous: Load | undefined, { id, version }: PageVersion): Load {
    const loaded = Promise.resolve(previous?.rested).then(() =>
      visitorQueues(services).drawings.run(() => {
        reading.hasBegun = true;
        return load(services, { id, version: reading.version });
      }),
    );
    const rested = loaded.then(
      ({ play }) => sleep(play.matches.length * REST_MS_A_MATCH, undefined, { ref: false }),
      () => latest.delete(id),
    );
    const reading: Load = { version, hasBegun: false, loaded, rested };
    latest.set(id, reading);
    return reading;
  }

  return (found) => {
    const known = latest.get(found.id);
    if (known && !known.hasBegun) known.version = Math.max(known.version, found.version);
    return (known && known.version >= found.version ? known : readAfter(known, found)).loaded;
  };
}
