import { groupBy } from '../../domain/basics/lists.js';
import { pageAt } from '../../domain/basics/page.js';
import { championsOf, hasMedal, podiumOf } from '../../domain/standings/podium.js';
import { recordText } from '../../domain/standings/row.js';
import { lapsesIn, rulingMarks } from '../../domain/standings/ruling-marks.js';
import { firstDifference, tiebreakText } from '../../domain/standings/separation.js';
import type { StandingRow } from '../../domain/standings/standings.js';
import { isOneRuling } from '../../domain/standings/tie-rulings.js';
import { TIEBREAKS } from '../../domain/standings/tiebreaks.js';
import type { Stage, TiebreakName } from '../../domain/tournament/stage.js';
import { figure } from '../../text/figure.js';
import { facts, type Text } from '../../text/text.js';
import { words } from '../../text/words.js';
import { Empty, Links, Pager, Place, Scroller, Tag } from '../pages/parts.js';
import { linkTo } from '../pages/query.js';
import { element, Say, useSay } from '../say.js';
import { LeadingHeads } from './leading-heads.js';
import { EntrantName } from './match-card.js';
import { type PageContext, stageLabel } from './scene.js';

const ROWS_A_PAGE = 256;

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

const tiebreaksOf = (stage: Stage) => (stage.kind === 'points' ? stage.tiebreaks : []);

function Table({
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

function Tiebreaks({ names }: { names: readonly TiebreakName[] }) {
  if (names.length === 0) return null;
  return (
    <section class="stack">
      <h2>
        <Say text={words.pageStandings.tiebreaks} />
      </h2>
      <p class="quiet">
        <Say
          text={words.pageStandings.aboutTiebreaks({
            marked: element(
              <mark>
                <Say text={words.pageStandings.marked} />
              </mark>,
            ),
          })}
        />
      </p>
      <ol class="tiles wide">
        {names.map((name, index) => (
          <li class="card" id={name}>
            <b>
              {index + 1}. <Say text={TIEBREAKS[name].label} />
            </b>{' '}
            <span class="tag">
              <Say text={TIEBREAKS[name].short} />
            </span>
            <p class="quiet">
              <Say text={TIEBREAKS[name].explanation} />
            </p>
          </li>
        ))}
      </ol>
    </section>
  );
}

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

export function StandingsSection(scene: PageContext) {
  const { event, visit } = scene;
  const { stages } = event.play;

  const chosen = stages.length === 1 ? stages[0] : stages.find(({ number }) => number === visit.query.stage);
  const isGroup = chosen !== undefined && chosen.groups > 1;
  const table = (chosen && event.standings.stages[chosen.number - 1]) ?? event.standings.overall;
  if (table.length === 0) return <Empty text={words.pageStandings.notBegun} />;
  const rows = isGroup
    ? table.toSorted((a, b) => (a.group ?? 0) - (b.group ?? 0) || (a.groupRank ?? 0) - (b.groupRank ?? 0))
    : table;
  const { offset, ...position } = pageAt(visit.query.page, rows.length, ROWS_A_PAGE);
  const shown = rows.slice(offset, offset + ROWS_A_PAGE);
  const shownStages = stages.filter(({ number }) => shown.some((row) => row.stage === number)).reverse();
  const links = stages.map((stage) => ({
    label: stageLabel(stage),
    href: linkTo(visit, '/standings', { stage: stage.number }),
    isCurrent: stage === chosen,
  }));
  return (
    <>
      {offset === 0 && <Podium {...scene} />}
      {event.hasScoringFault && (
        <p class="warning">
          <Say text={words.pageStandings.scoringFailed} />
        </p>
      )}
      {stages.length > 1 && (
        <Links
          name={words.eventPage.stages}
          links={[
            { label: words.pageStandings.overall, href: linkTo(visit, '/standings'), isCurrent: !chosen },
            ...links,
          ]}
        />
      )}
      {shownStages.flatMap((stage) =>
        [
          ...groupBy(
            shown.filter((row) => row.stage === stage.number),
            (row) => isGroup && row.group,
          ),
        ].map(([group, part]) => (
          <Table
            {...scene}
            rows={part}
            stage={stage}
            isGroup={isGroup}
            title={group ? words.eventPage.group({ group }) : chosen ? null : stageLabel(stage)}
          />
        )),
      )}
      {lapsesIn(stages, event.standings.stages, event.roster).map(({ note }) => (
        <p class="quiet">
          <Say text={note} />
        </p>
      ))}
      <Pager {...position} hrefOf={(page) => linkTo(visit, '/standings', { stage: visit.query.stage, page })} />
      <Tiebreaks names={[...new Set(shownStages.flatMap(tiebreaksOf))]} />
    </>
  );
}
