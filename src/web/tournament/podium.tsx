import { championsOf, podiumOf } from '../../domain/standings/podium.js';
import { recordText } from '../../domain/standings/row.js';
import { rulingMarks } from '../../domain/standings/ruling-marks.js';
import { facts } from '../../text/text.js';
import { words } from '../../text/words.js';
import { Say } from '../say.js';
import { EntrantName } from './match-card.js';
import type { PageContext } from './scene.js';

export function Podium(scene: PageContext) {
  const { tournament, standings } = scene.event;
  if (tournament.state !== 'finished') return null;
  const top = podiumOf(standings.overall).slice(0, 4);
  if (top.length === 0) return null;
  const first =
    championsOf(standings.overall).length > 1 ? words.pageStandings.jointFirst : words.pageStandings.champion;
  return (
    <ol class="podium">
      {top.map((row) => (
        <li class={`card medal-${row.rank}`}>
          <span class="brand">
            <Say text={row.rank === 1 ? first : words.pageStandings.podiumPlace({ place: row.rank })} />
          </span>
          <EntrantName {...scene} id={row.entrant} />
          <span class="quiet">
            <Say text={facts(recordText(row), ...rulingMarks(row))} />
          </span>
        </li>
      ))}
    </ol>
  );
}
