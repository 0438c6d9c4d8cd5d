import { hasMedal } from '../../domain/standings/podium.js';
import { recordText } from '../../domain/standings/row.js';
import { rulingMarks } from '../../domain/standings/ruling-marks.js';
import { firstDifference, tiebreakText } from '../../domain/standings/separation.js';
import type { StandingRow } from '../../domain/standings/standings.js';
import { isOneRuling } from '../../domain/standings/tie-rulings.js';
import { TIEBREAKS } from '../../domain/standings/tiebreaks.js';
import type { Stage, TiebreakName } from '../../domain/tournament/stage.js';
import { figure } from '../../text/figure.js';
import type { Text } from '../../text/text.js';
import { words } from '../../text/words.js';
import { Place, Scroller, Tag } from '../pages/parts.js';
import { Say, useSay } from '../say.js';
import { LeadingHeads } from './leading-heads.js';
import { EntrantName } from './match-card.js';
import type { PageContext } from './scene.js';

function Status({ event, row }: PageContext & { row: StandingRow }) {
  const status = event.roster.get(row.entrant)?.status;
  if (row.isAnnulled && !row.isDisqualified) return <Tag look="warn" text={words.pageStandings.annulled} />;
  if (status === 'disqualified') return <Tag look="warn" text={words.pageStandings.disqualifiedShort} />;
  if (status && status !== 'active') return <Tag look="warn" text={words.eventPage.entrantStatus({ status })} />;
  if (row.fate) return <Tag text={row.fate === 'out' ? words.pageStandings.out : words.thresholds.through} />;
  return row.isAlive === false && event.tournament.state === 'running' ? <Tag text={words.pageStandings.out} /> : null;
}

function decides(name: TiebreakName, stage: Stage, row: StandingRow, neighbours: (StandingRow | undefined)[]): boolean {
  return neighbours.some((neighbour) => {
    if (neighbour && isOneRuling(stage, row, neighbour)) return false;
    const difference = neighbour && firstDifference(row, neighbour, stage.tiebreaks);
    return difference?.by === 'tiebreak' && difference.tiebreak === name;
  });
}

export const tiebreaksOf = (stage: Stage) => (stage.kind === 'points' ? stage.tiebreaks : []);

export function StandingsTable({
  rows,
  stage,
  title,
  isGroup,
  ...scene
}: PageContext & { rows: StandingRow[]; stage: Stage; title: Text | null; isGroup: boolean }) {
  const say = useSay();
  const hasPoints = stage.kind === 'points';
  const { tournament, play, standings } = scene.event;
  const isResult = stage === play.stages.at(-1) || rows[0] === standings.overall[0];
  const hasMedals = tournament.state === 'finished' && isResult && !isGroup;
  return (
    <section class="stack">
      {title && <h2>{say(title)}</h2>}
      <Scroller name={title ?? words.eventPage.standings}>
        <table>
          <thead>
            <tr>
              <LeadingHeads hasPoints={hasPoints} />
              <th scope="col">
                {rows.some(({ finishes }) => finishes) ? (
                  say(words.pageStandings.places)
                ) : (
                  <abbr title={say(words.pageStandings.record)}>{say(words.pageStandings.recordShort)}</abbr>
                )}
              </th>
              {tiebreaksOf(stage).map((name) => (
                <th scope="col">
                  <a href={`#${name}`} title={say(TIEBREAKS[name].label)}>
                    <Say text={TIEBREAKS[name].short} />
                  </a>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, index) => (
              <tr>
                <td class="rank">
                  <Place
                    rank={isGroup ? (row.groupRank ?? row.rank) : row.rank}
                    hasMedal={hasMedals && hasMedal(row)}
                  />
                </td>
                <th scope="row" class="who">
                  <div>
                    <EntrantName {...scene} id={row.entrant} />
                    <Status {...scene} row={row} />
                    {rulingMarks(row).map((mark) => (
                      <Tag text={mark} />
                    ))}
                  </div>
                </th>
                {hasPoints && <td class="strong">{say(figure(row.points))}</td>}
                <td>
                  <Say text={recordText(row)} />
                </td>
                {tiebreaksOf(stage).map((name) => {
                  const value = say(tiebreakText(row, name));
                  return (
                    <td class="quiet">
                      {decides(name, stage, row, [rows[index - 1], rows[index + 1]]) ? <mark>{value}</mark> : value}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </section>
  );
}
