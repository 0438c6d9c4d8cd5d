import { placeExplanation, type Separation } from '../../domain/standings/explanation.js';
import { tiebreakLabel } from '../../domain/standings/separation.js';
import { TIEBREAKS } from '../../domain/standings/tiebreaks.js';
import type { Entrant } from '../../domain/tournament/entrant.js';
import { isInPlay } from '../../domain/tournament/match.js';
import { nameIn, type Roster } from '../../domain/tournament/roster.js';
import { digits } from '../../text/figure.js';
import { words } from '../../text/words.js';
import { Empty, Tag } from '../pages/parts.js';
import { element, Say } from '../say.js';
import { MatchCard } from './match-card.js';
import type { PageContext } from './scene.js';
import { Answers } from './signup.js';

const MOST_FOUND = 5;
const MOST_MATCHES = 24;

/** Points and knockouts speak for themselves. A tiebreak does not. */
function Tiebreak({
  side,
  separation,
  roster,
}: {
  side: 'behind' | 'ahead';
  separation?: Separation | null;
  roster: Roster;
}) {
  if (separation?.by !== 'tiebreak') return null;
  const { format } = TIEBREAKS[separation.tiebreak];
  const compared = {
    name: element(
      <bdi>
        <Say text={nameIn(roster, separation.neighbour.entrant)} />
      </bdi>,
    ),
    tiebreak: tiebreakLabel(separation),
    own: digits(format(separation.own)),
    theirs: digits(format(separation.theirs)),
  };
  return (
    <p class="quiet">
      <Say text={side === 'behind' ? words.pageSearch.behind(compared) : words.pageSearch.ahead(compared)} />
    </p>
  );
}

function Record({ entrant, ...scene }: PageContext & { entrant: Entrant }) {
  const { allRounds, standings, play, roster } = scene.event;
  const row = standings.overall.find((other) => other.entrant === entrant.id);
  const stage = row && play.stages[row.stage - 1];
  const place = stage && placeExplanation(standings.overall, entrant.id, stage);
  const own = allRounds.flatMap(({ name, matches }) =>
    matches.filter(({ entrants }) => entrants.includes(entrant.id)).map((match) => ({ name, match })),
  );
  const ordered = [
    ...own.filter(({ match }) => isInPlay(match)),
    ...own.filter(({ match }) => !isInPlay(match)).reverse(),
  ];
  return (
    <section class="stack">
      <div class="facts">
        <h2>
          <bdi>{entrant.name}</bdi>
        </h2>
        {row && (
          <Tag
            text={words.pageSearch.placeOf({
              place: row.rank,
              entrants: scene.event.headcount?.entered ?? standings.overall.length,
            })}
          />
        )}
        {entrant.status !== 'active' && (
          <Tag look="warn" text={words.eventPage.entrantStatus({ status: entrant.status })} />
        )}
        {own.length === 0 && (
          <span>
            <Say text={words.pageSearch.noMatch} />
          </span>
        )}
      </div>
      <Answers {...scene} id={entrant.id} />
      <Tiebreak side="behind" separation={place?.above} roster={roster} />
      <Tiebreak side="ahead" separation={place?.below} roster={roster} />
      <div class="matches">
        {ordered.slice(0, MOST_MATCHES).map(({ name, match }) => (
          <MatchCard {...scene} match={match} caption={name} marked={entrant.id} />
        ))}
      </div>
    </section>
  );
}

/** Those whose name was typed, each with their open match first. */
export function Found(scene: PageContext) {
  const { q } = scene.visit.query;
  const found = scene.event.search(q);
  if (found.length === 0) return <Empty text={words.pageSearch.nobodyNamed({ typed: q })} />;
  return (
    <>
      {found.slice(0, MOST_FOUND).map((entrant) => (
        <Record {...scene} entrant={entrant} />
      ))}
      {found.length > MOST_FOUND && (
        <p class="quiet">
          <Say text={words.pageSearch.moreNames({ count: found.length - MOST_FOUND })} />
        </p>
      )}
    </>
  );
}
