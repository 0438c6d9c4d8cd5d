import { bracketWindow } from '../../domain/diagrams/bracket-window.js';
import { hasMedal } from '../../domain/standings/podium.js';
import { recordText } from '../../domain/standings/row.js';
import { isMarked } from '../../domain/standings/ruling-marks.js';
import { isInPlay } from '../../domain/tournament/match.js';
import { figure } from '../../text/figure.js';
import { facts } from '../../text/text.js';
import { words } from '../../text/words.js';
import { Offline, Place } from '../pages/parts.js';
import { linkTo } from '../pages/query.js';
import { Say, useSay } from '../say.js';
import { BracketDrawing } from './bracket.js';
import { Entrants } from './entrants.js';
import { Facts } from './facts.js';
import { EntrantName, MatchCard } from './match-card.js';
import { pageOfMatches } from './pairings.js';
import { Podium } from './podium.js';
import { currentRounds, type PageContext, stageContext } from './scene.js';

const MOST_SEATS = 512;
const MOST_ROWS = 64;
const BRACKET_ROOM = { columns: 5, seats: 16 };

function Matches(scene: PageContext) {
  const rounds = currentRounds(scene.event);
  const { shown, page, pages } = pageOfMatches(rounds, scene.visit.query.page, MOST_SEATS);
  const heading = (rounds.length === 1 && rounds[0]?.name) || words.pageScreen.inPlay;
  return (
    <section class="panel">
      <h2>
        <Say text={pages > 1 ? words.pageScreen.pagedHeading({ heading, page, pages }) : heading} />
      </h2>
      <div class="matches turning">
        {shown.map(({ match, round }) => (
          <MatchCard {...scene} match={match} caption={rounds.length > 1 ? round.name : undefined} />
        ))}
      </div>
    </section>
  );
}

function Leaders(scene: PageContext) {
  const { standings, play } = scene.event;
  const rows = standings.overall.slice(0, MOST_ROWS);
  return (
    <section class="panel leaders">
      <h2>
        <Say text={facts(words.eventPage.standings, rows.some(isMarked) && words.rulingMark.inPicture)} />
      </h2>
      <ol class="card turning">
        {rows.map((row) => (
          <li class="seat">
            <Place rank={row.rank} hasMedal={scene.event.tournament.state === 'finished' && hasMedal(row)} />
            <EntrantName {...scene} id={row.entrant} />
            <span class="quiet">
              <Say text={recordText(row)} />
            </span>
            {play.stages[row.stage - 1]?.kind === 'points' && (
              <span class="score">
                <Say text={figure(row.points)} />
                {isMarked(row) && '*'}
              </span>
            )}
          </li>
        ))}
      </ol>
    </section>
  );
}

/** Until play reaches the rounds that fit a screen, they would be empty boxes. */
function Bracket(scene: PageContext) {
  const stage = stageContext(scene, scene.event.stage);
  const shown = bracketWindow(stage.matches, BRACKET_ROOM);
  const inPlay = stage.matches.filter(isInPlay);
  if (inPlay.length > 0 && !inPlay.some((match) => shown.has(match))) return <Matches {...scene} />;
  return (
    <section class="panel">
      <div class="card fitted">
        <BracketDrawing {...stage} shown={shown} />
      </div>
    </section>
  );
}

function Panels(scene: PageContext) {
  const { event, visit } = scene;
  const { show } = visit.query;
  if (event.allRounds.length === 0)
    return (
      <section class="panel">
        <h2>
          <Say text={words.eventPage.entrants} />
        </h2>
        <Entrants {...scene} look="turning" />
      </section>
    );
  if (show === 'bracket' && event.stage.kind === 'bracket') return <Bracket {...scene} />;
  return (
    <>
      {show !== 'standings' && (event.tournament.state === 'finished' ? <Podium {...scene} /> : <Matches {...scene} />)}
      {show !== 'pairings' && <Leaders {...scene} />}
    </>
  );
}

function Modes({ event, visit }: PageContext) {
  const say = useSay();
  return (
    <nav class="modes quiet" aria-label={say(words.pageScreen.screens)}>
      <a href={linkTo(visit, '/screen')}>
        <Say text={words.pageScreen.pairingsAndStandings} />
      </a>
      <a href={linkTo(visit, '/screen', { show: 'pairings' })}>
        <Say text={words.eventPage.pairings} />
      </a>
      <a href={linkTo(visit, '/screen', { show: 'standings' })}>
        <Say text={words.eventPage.standings} />
      </a>
      {event.stage.kind === 'bracket' && (
        <a href={linkTo(visit, '/screen', { show: 'bracket' })}>
          <Say text={words.eventPage.bracket} />
        </a>
      )}
      <a href={linkTo(visit, '/screen', { show: visit.query.show, overlay: '1' })}>
        <Say text={words.pageScreen.overlay} />
      </a>
    </nav>
  );
}

/** For a projector or, as an overlay, a stream: large, and turning its own pages. */
export function Screen(scene: PageContext) {
  const { event, visit } = scene;
  return (
    <>
      <header class="marquee">
        <h1>
          <a href={linkTo(visit)}>
            <bdi>{event.tournament.name}</bdi>
          </a>
        </h1>
        <p class="facts">
          <Facts event={event} />
          <Offline />
        </p>
      </header>
      <main class="panels">
        <Panels {...scene} />
      </main>
      {!visit.query.overlay && <Modes {...scene} />}
    </>
  );
}
