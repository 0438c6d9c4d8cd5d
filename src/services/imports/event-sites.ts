import { parseAddress } from '../../challonge/address.js';
import * as challonge from '../../challonge/results.js';
import type { EventPreview } from '../../domain/imports/event.js';
import type { RemoteEvent } from '../../domain/mirrors/event.js';
import { MOST_CHOICES } from '../../domain/question.js';
import type { ImportedPlayer, ImportedResult } from '../../domain/rating/imported.js';
import { Refusal } from '../../domain/refusal.js';
import { isOfStartgg, startggAddressIn } from '../../startgg/address.js';
import { StartggClient } from '../../startgg/client.js';
import { readEvent, readTournament, type StartggEvent } from '../../startgg/reads.js';
import * as startgg from '../../startgg/results.js';
import type { Db } from '../../storage/database.js';
import { shortened } from '../../text/shortened.js';
import { present, type Text } from '../../text/text.js';
import { words } from '../../text/words.js';
import { ask } from '../ask.js';
import { findEvent } from '../challonge/find-event.js';
import { linkedUsers } from '../challonge/recognise.js';
import type { Caller } from '../core/caller.js';
import { refuseIfPlayedHere } from '../rankings/counted-once.js';
import type { Services } from '../services.js';

/** An event as its site gave it. Previews stored by version 0.1 name no site, and are Challonge's. */
export type SiteEvent =
  | { readonly site?: undefined; readonly event: RemoteEvent }
  | { readonly site: 'startgg'; readonly event: StartggEvent };

/** An address that has been understood. Reading it makes the requests. */
export type EventSource = (caller: Caller) => Promise<SiteEvent>;

export function challongeSource(services: Services, url: string): EventSource {
  if (isOfStartgg(url)) throw new Refusal(words.startgg.notChallonge);
  const address = parseAddress(url, services.challonge.apiUrl);
  return async (caller) => ({ event: await findEvent(services, caller, address) });
}

async function chooseEvent(client: StartggClient, caller: Caller, slug: string): Promise<string> {
  const { name: tournament, events } = await readTournament(client, slug);
  const [first, second] = events;
  if (!first) throw new Refusal(words.startgg.noEvents({ tournament }));
  if (!second) return first.slug;
  return ask(caller, {
    key: 'startgg-event',
    title: words.startgg.whichEvent({ tournament }),
    lines: present([
      words.startgg.oneAtATime,
      events.length > MOST_CHOICES && words.startgg.moreEvents({ count: MOST_CHOICES }),
    ]),
    choices: events.slice(0, MOST_CHOICES).map((event) => ({ label: event.name || event.slug, value: event.slug })),
  });
}

/** For an address on either site. */
export function sourceAt(services: Services, url: string, progress: (note: Text) => void): EventSource {
  const address = startggAddressIn(url);
  if (address) {
    progress(words.startgg.reading);
    const client = new StartggClient(services.startgg, progress);
    return async (caller) => {
      const slug = address.kind === 'event' ? address.slug : await chooseEvent(client, caller, address.slug);
      return { site: 'startgg', event: await readEvent(client, slug) };
    };
  }
  // A lone word could be a tournament of either site.
  if (!/challonge\.com\b/i.test(url) && !url.includes(new URL(services.challonge.apiUrl).host)) {
    throw new Refusal(words.importSource.unknownSite({ typed: shortened(url, 100) }));
  }
  progress(words.challongeCommand.reading);
  return challongeSource(services, url);
}

interface Contents {
  readonly facts: Pick<EventPreview, 'site' | 'eventName' | 'format' | 'unplayed' | 'exhibitions'>;
  readonly players: ReadonlyMap<string, ImportedPlayer>;
  /** `players` has the same keys, with what staff have said of each. */
  results(context: { players: Contents['players']; now: number; dateOf(time: number): string }): ImportedResult[];
}

/** What an import needs of an event, in the same form for every site. */
export async function contentsOf(
  db: Db,
  ranking: { guildId: string; id: number },
  { site, event }: SiteEvent,
): Promise<Contents> {
  if (site === 'startgg') {
    const { unplayed, exhibitions } = startgg.sortSets(event);
    return {
      facts: { site, eventName: event.name, format: 'start.gg', unplayed, exhibitions },
      players: startgg.playersOf(event),
      results: (context) => startgg.resultsOf(event, context),
    };
  }
  await refuseIfPlayedHere(db, ranking, event);
  const users = await linkedUsers(db, event);
  const unplayed = event.matches.filter(({ state }) => state === 'open').length;
  return {
    facts: { site: 'challonge', eventName: event.name, format: event.format, unplayed, exhibitions: 0 },
    players: new Map([...challonge.importedPlayersOf(event)].map(([id, one]) => [id, { ...one, user: users.get(id) }])),
    results: (context) => challonge.resultsOf(event, context),
  };
}
