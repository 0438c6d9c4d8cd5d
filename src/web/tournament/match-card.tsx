import { shownScore } from '../../domain/claims/score.js';
import { hasForfeited, verdictsOf } from '../../domain/scoring/verdict.js';
import type { EntrantId } from '../../domain/tournament/entrant.js';
import { isBye, isInPlay, type Match, type MatchResult, seatingOf } from '../../domain/tournament/match.js';
import { nameIn, withOwnScore } from '../../domain/tournament/roster.js';
import { BLANK, facts, present, type Value } from '../../text/text.js';
import { words } from '../../text/words.js';
import { Tag } from '../pages/parts.js';
import { linkTo } from '../pages/query.js';
import { element, Say, useSay } from '../say.js';
import { Time } from './facts.js';
import { ReplayLinks } from './replay-links.js';
import type { PageContext } from './scene.js';

const MOST_SEATS = 256;
/** A table of more than this is laid out across the page. */
const MOST_SEATS_IN_A_COLUMN = 12;

export function EntrantName({ event, visit, id, href }: PageContext & { id: EntrantId; href?: string }) {
  const name = useSay()(nameIn(event.roster, id));
  return (
    <a class="name" dir="auto" title={name} href={href ?? linkTo(visit, '/pairings', { q: name })}>
      {name}
    </a>
  );
}

function seatScore(result: MatchResult, seat: number): Value {
  if (hasForfeited(result, seat)) return words.pageMatch.forfeitMark;
  if (result.places.length > 2)
    return withOwnScore(words.page.place({ place: result.places[seat] ?? 0 }), result, seat);
  return result.scores?.[seat] ?? words.pageMatch.verdictMark({ verdict: verdictsOf(result)[seat] ?? 'loss' });
}

function statusOf(match: Match): Value {
  const { state, result } = match;
  if (state !== 'complete' || !result) return state === 'complete' ? '' : words.pageMatch.state({ state });
  if (isBye(match)) return result.outcome === 'bye' ? words.pageMatch.bye : words.pageMatch.halfBye;
  if (result.outcome === 'forfeit') return words.pageMatch.forfeit;
  return result.games || result.drawnGames > 0 ? shownScore(result) : words.pageMatch.done;
}

/** As in chat, a larger table is listed as its players are to sit. A match of two keeps its order, since scores go by it. */
function seatsOf(match: Match, marked?: EntrantId) {
  const { entrants, result, bracket, state } = match;
  const seating = isInPlay(match) ? seatingOf(match) : undefined;
  const seats = ((entrants.length > 2 && seating) || entrants)
    .map((id, seat) => ({ id, seat, place: result?.places[seat] ?? entrants.length + 1 }))
    .filter(({ id }) => id !== null || state === 'waiting')
    .map((seat) => ({ ...seat, look: !result ? '' : seat.place <= (bracket?.advance ?? 1) ? 'won' : 'lost' }));
  if (seats.length > 2) seats.sort((a, b) => a.place - b.place);
  return {
    first: seating?.[0],
    all: seats.length,
    shown: seats.filter(({ id }, index) => index < MOST_SEATS || id === marked),
  };
}

/** A round's timer is in the page's heading, so only a match's own times are given here. */
function Dates({ match: { state, times } }: { match: Match }) {
  const { agreed, deadline } = (state === 'open' && times) || {};
  const lines = present([
    agreed && words.pageMatch.agreed({ time: element(<Time at={agreed.endsAt} />) }),
    deadline && words.pageMatch.due({ time: element(<Time at={deadline.endsAt} />) }),
  ]);
  return (
    <>
      {lines.map((line) => (
        <p class="date quiet">
          <Say text={line} />
        </p>
      ))}
    </>
  );
}

export function MatchCard({
  match,
  marked,
  caption,
  ...scene
}: PageContext & { match: Match; marked?: EntrantId; caption?: Value }) {
  const { first, all, shown } = seatsOf(match, marked);
  const where = caption ?? (match.group !== undefined && words.eventPage.group({ group: match.group }));
  return (
    <article class={`match card ${match.state} ${all > MOST_SEATS_IN_A_COLUMN ? 'crowded' : ''}`}>
      <header>
        <span>
          <b>
            <Say text={words.pageMatch.title({ number: match.number })} />
          </b>
          {match.table !== undefined && match.state !== 'waiting' && (
            <Say text={facts(BLANK, words.matchClock.table({ table: String(match.table) }))} />
          )}
          {where && <Say text={facts(BLANK, where)} />}
        </span>
        <span class="status">
          <Say text={statusOf(match)} />
        </span>
      </header>
      {shown.map(({ id, seat, look }) => (
        <p class={`seat ${look} ${id === marked ? 'marked' : ''}`}>
          <span class="seed">{id !== null && scene.event.roster.get(id)?.seed}</span>
          {id === null ? (
            <span class="name unknown">
              <Say text={words.pageMatch.toBeDecided} />
            </span>
          ) : (
            <EntrantName {...scene} id={id} />
          )}
          {id === first && <Tag text={words.pageMatch.goesFirst} />}
          <span class="score">{match.result && !isBye(match) && <Say text={seatScore(match.result, seat)} />}</span>
        </p>
      ))}
      {all > shown.length && (
        <p class="seat quiet">
          <Say text={words.pageMatch.moreSeats({ count: all - shown.length })} />
        </p>
      )}
      {scene.event.tournament.state === 'running' && <Dates match={match} />}
      <ReplayLinks match={match} />
    </article>
  );
}
