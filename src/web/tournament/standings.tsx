import { groupBy } from '../../domain/basics/lists.js';
import { pageAt } from '../../domain/basics/page.js';
import { lapsesIn } from '../../domain/standings/ruling-marks.js';
import { TIEBREAKS } from '../../domain/standings/tiebreaks.js';
import type { TiebreakName } from '../../domain/tournament/stage.js';
import { words } from '../../text/words.js';
import { Empty, Links, Pager } from '../pages/parts.js';
import { linkTo } from '../pages/query.js';
import { element, Say } from '../say.js';
import { Podium } from './podium.js';
import { type PageContext, stageLabel } from './scene.js';
import { StandingsTable, tiebreaksOf } from './standings-table.js';

const ROWS_A_PAGE = 256;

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
          <StandingsTable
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
