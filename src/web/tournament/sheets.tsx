import type { Child } from 'hono/jsx';
import { groupBy, highest } from '../../domain/basics/lists.js';
import { pageAt } from '../../domain/basics/page.js';
import { crossTables, type Encounter, roundSheet, type SheetLine } from '../../domain/diagrams/sheets.js';
import { nameIn } from '../../domain/tournament/roster.js';
import { figure } from '../../text/figure.js';
import { words } from '../../text/words.js';
import { Pager, Place, Scroller } from '../pages/parts.js';
import { linkTo } from '../pages/query.js';
import { Say, useSay } from '../say.js';
import { LeadingHeads } from './leading-heads.js';
import { EntrantName } from './match-card.js';
import type { StageScene } from './scene.js';

const CELLS_A_PAGE = 2000;
const MOST_ROWS = 256;

function Result({ event, encounter, isNamed }: StageScene & { encounter: Encounter; isNamed: boolean }) {
  const { match, opponent, tone, text } = encounter;
  const say = useSay();
  const { number } = match;
  const name = opponent === null ? null : say(nameIn(event.roster, opponent));
  return (
    <div
      class="encounter"
      title={say(name === null ? words.pageMatch.title({ number }) : words.pageDiagram.matchAgainst({ number, name }))}
    >
      <span class={`mark ${tone}`}>{say(text) || '…'}</span>
      {isNamed && name !== null && (
        <span class="name quiet roomy" dir="auto">
          {name}
        </span>
      )}
    </div>
  );
}

function Sheet({
  columns,
  lines,
  isCross,
  ...scene
}: StageScene & { columns: Child[]; lines: SheetLine[]; isCross: boolean }) {
  return (
    <Scroller name={words.eventPage.results}>
      <table class={isCross ? 'sheet cross' : 'sheet'}>
        <thead>
          <tr>
            <LeadingHeads hasPoints />
            {columns.map((column) => (
              <th scope="col" class="cell">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {lines.map(({ row, cells }, index) => (
            <tr>
              <td class="rank">
                <Place rank={isCross ? index + 1 : row.rank} hasMedal={false} />
              </td>
              <th scope="row" class="who">
                <div>
                  <EntrantName {...scene} id={row.entrant} />
                </div>
              </th>
              <td class="strong">
                <Say text={figure(row.points)} />
              </td>
              {cells.map((cell, column) => (
                <td class={isCross && column === index ? 'cell own' : 'cell'}>
                  {cell.map((encounter) => (
                    <Result {...scene} encounter={encounter} isNamed={!isCross} />
                  ))}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

const pageLink =
  ({ visit }: StageScene) =>
  (page: number) =>
    linkTo(visit, '/bracket', { stage: visit.query.stage, page });

export function RoundSheet(scene: StageScene) {
  const { matches, rows, visit } = scene;
  const say = useSay();
  const perPage = Math.min(MOST_ROWS, Math.ceil(CELLS_A_PAGE / highest(matches.map(({ round }) => round))));
  const { offset, ...position } = pageAt(visit.query.page, rows.length, perPage);
  const { rounds, lines } = roundSheet({ matches, rows: rows.slice(offset, offset + perPage) });
  return (
    <>
      <Sheet
        {...scene}
        columns={rounds.map((round) => (
          <abbr title={say(words.pageDiagram.round({ round }))}>{say(words.pageDiagram.roundShort({ round }))}</abbr>
        ))}
        lines={lines}
        isCross={false}
      />
      <Pager {...position} hrefOf={pageLink(scene)} />
    </>
  );
}

/** A group too large for a square is shown by round. */
export function CrossTables(scene: StageScene) {
  const { matches, rows, visit, event } = scene;
  const groups = [...groupBy(rows, ({ group = 0 }) => group)].sort(([a], [b]) => a - b).map(([, members]) => members);
  const say = useSay();
  const perPage = Math.floor(CELLS_A_PAGE / highest(groups.map(({ length }) => length ** 2)));
  if (perPage === 0) return <RoundSheet {...scene} />;
  const { offset, ...position } = pageAt(visit.query.page, groups.length, perPage);
  return (
    <>
      {crossTables({ matches, rows: groups.slice(offset, offset + perPage).flat() }).map(({ group, lines }) => (
        <section class="stack">
          {groups.length > 1 && <h2>{say(words.eventPage.group({ group: group ?? 1 }))}</h2>}
          <Sheet
            {...scene}
            lines={lines}
            isCross
            columns={lines.map(({ row }, index) => (
              <abbr title={say(nameIn(event.roster, row.entrant))}>{index + 1}</abbr>
            ))}
          />
        </section>
      ))}
      <Pager {...position} hrefOf={pageLink(scene)} />
    </>
  );
}
