import { dayText } from '../../domain/rating/days.js';
import { changeText, ratedRecordText, surenessText, wholePercent } from '../../domain/rating/figures.js';
import { racerText } from '../../domain/rating/racer.js';
import type { OwnResult, Placing } from '../../domain/rating/reports.js';
import { winRate } from '../../domain/rating/table.js';
import type { PublicPlayer } from '../../services/pages/ranking.js';
import { digits } from '../../text/figure.js';
import { listed } from '../../text/listed.js';
import { facts, type Value } from '../../text/text.js';
import { words } from '../../text/words.js';
import { Empty, Page, Pager, Tag } from '../pages/parts.js';
import { linkTo, type Visit } from '../pages/query.js';
import { Say } from '../say.js';
import { Chart } from './chart.js';

const MOST_PLACINGS = 12;

function Tile({ label, value, note }: { label: Value; value: Value; note: Value }) {
  return (
    <li class="card">
      <p class="quiet">
        <Say text={label} />
      </p>
      <p class="figure">
        <Say text={value} />
      </p>
      <p class="quiet">
        <Say text={note} />
      </p>
    </li>
  );
}

function Result({ result }: { result: OwnResult }) {
  const { verdict, place, opponents, scores, isForfeit, event, day, change } = result;
  return (
    <li class="result">
      <Tag
        look={verdict}
        text={opponents.length > 1 ? words.page.place({ place }) : words.playerPage.verdict({ verdict })}
      />
      <div>
        <p>
          <bdi>
            <Say text={listed(opponents, 4)} />
          </bdi>
        </p>
        <p class="quiet">
          <Say text={dayText(day)} />
          {event !== null && (
            <>
              {' '}
              · <bdi>{event}</bdi>
            </>
          )}
        </p>
      </div>
      <b>{isForfeit ? <Say text={words.playerPage.forfeit} /> : scores?.join('–')}</b>
      <span class={change < 0 ? 'change down' : 'change'}>{changeText(change)}</span>
    </li>
  );
}

function Placings({ placings }: { placings: readonly Placing[] }) {
  if (placings.length === 0) return null;
  return (
    <section class="stack">
      <h2>
        <Say text={words.playerPage.latestPlacings} />
      </h2>
      <ol class="tiles">
        {placings.slice(0, MOST_PLACINGS).map(({ event, place, entrants, day }) => (
          <Tile
            label={event}
            value={words.page.place({ place })}
            note={facts(words.playerPage.ofEntrants({ entrants }), dayText(day))}
          />
        ))}
      </ol>
    </section>
  );
}

export function PlayerPage({ player, visit }: { player: PublicPlayer; visit: Visit }) {
  const { ranking, standing, peak, events, racer, trail, results } = player;
  const part = `/players/${standing.player}`;
  const summary = (
    <>
      {standing.rank === null ? (
        <Tag text={words.playerPage.unranked({ status: standing.status })} />
      ) : (
        <Tag look="accent" text={words.playerPage.ranked({ rank: standing.rank })} />
      )}
      <span>
        <Say text={words.playerPage.events({ count: events })} />
      </span>
    </>
  );
  return (
    <Page
      above={<a href={linkTo(visit)}>← {ranking.name}</a>}
      title={standing.name}
      facts={summary}
      json={linkTo(visit, `${part}.json`, visit.query)}
    >
      <ul class="tiles">
        <Tile
          label={words.playerPage.rating}
          value={Math.round(standing.rating)}
          note={facts(`±${Math.round(standing.deviation)}`, surenessText(standing))}
        />
        <Tile
          label={words.playerPage.peak}
          value={peak === null ? '–' : Math.round(peak)}
          note={words.playerPage.thisSeason}
        />
        {racer ? (
          <Tile
            label={words.playerPage.meanPlace}
            value={digits(racer.finishes.mean.toFixed(1))}
            note={racerText(racer)}
          />
        ) : (
          <Tile
            label={words.playerPage.winRate}
            value={wholePercent(winRate(standing))}
            note={ratedRecordText(standing)}
          />
        )}
      </ul>
      {trail.length === 0 ? <Empty text={words.playerPage.noMatches} /> : <Chart trail={trail} />}
      <Placings placings={player.placings} />
      {results.length > 0 && (
        <section class="stack">
          <h2>
            <Say text={words.playerPage.results} />
          </h2>
          <ol class="card">
            {results.map((result) => (
              <Result result={result} />
            ))}
          </ol>
        </section>
      )}
      <Pager {...player} hrefOf={(page) => linkTo(visit, part, { page })} />
    </Page>
  );
}
