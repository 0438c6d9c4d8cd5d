import { matchesOf } from '../../domain/rating/career.js';
import { dayText } from '../../domain/rating/days.js';
import { wholePercent } from '../../domain/rating/figures.js';
import { racerText } from '../../domain/rating/racer.js';
import type { NamedStanding, RacerRecord, TablePage } from '../../domain/rating/reports.js';
import { type TableSort, winRate } from '../../domain/rating/table.js';
import { finishesText } from '../../domain/standings/finishes.js';
import { sentences, type Text } from '../../text/text.js';
import { words } from '../../text/words.js';
import { Empty, Links, Page, Pager, Place, Scroller, Search, Tag } from '../pages/parts.js';
import { linkTo, type Visit } from '../pages/query.js';
import { Say, useSay } from '../say.js';

interface Board {
  readonly table: TablePage;
  /** Those whose record is their places, by player. */
  readonly racers: ReadonlyMap<number, RacerRecord>;
  readonly visit: Visit;
}

function Movement({ movement }: Pick<NamedStanding, 'movement'>) {
  if (!movement) return null;
  if (movement === 'new') return <Tag look="roomy" text={words.rankingPage.isNew} />;
  return movement > 0 ? <span class="tag win">▲{movement}</span> : <span class="tag loss">▼{-movement}</span>;
}

function Heading({ table, visit, sort, label, look }: Board & { sort: TableSort; label: Text; look?: string }) {
  const order = sort === 'name' ? 'ascending' : 'descending';
  return (
    <th scope="col" class={look} aria-sort={sort === table.sort ? order : undefined}>
      <a href={linkTo(visit, '', { ...visit.query, sort, page: 1 })}>
        <Say text={label} />
      </a>
    </th>
  );
}

/** Coming second of twelve is no loss, so a racer has their places where others have wins. */
function RecordCells({ row, racer }: { row: NamedStanding; racer: RacerRecord | undefined }) {
  const say = useSay();
  if (racer)
    return (
      <td colspan={2} title={say(racerText(racer))}>
        {say(finishesText(racer.finishes))}
      </td>
    );
  return (
    <>
      <td>{row.wins}</td>
      <td>
        <Say text={wholePercent(winRate(row))} />
      </td>
    </>
  );
}

function Row({ row, racers, visit }: Board & { row: NamedStanding }) {
  return (
    <tr>
      <td class="rank">
        <Place rank={row.rank} hasMedal />
      </td>
      <th scope="row" class="who">
        <div>
          <a class="name" dir="auto" title={row.name} href={linkTo(visit, `/players/${row.player}`)}>
            {row.name}
          </a>
          <Movement movement={row.movement} />
        </div>
      </th>
      <td>
        <b>{Math.round(row.rating)}</b> <span class="quiet deviation">±{Math.round(row.deviation)}</span>
      </td>
      <RecordCells row={row} racer={racers.get(row.player)} />
      <td class="roomy">{matchesOf(row)}</td>
    </tr>
  );
}

function Table(board: Board) {
  const { table, racers, visit } = board;
  if (table.rows.length === 0) {
    return (
      <Empty
        text={table.total > 0 ? words.rankingPage.nobodyNamed({ typed: visit.query.q }) : words.rankingPage.noMatches}
      />
    );
  }
  return (
    <Scroller name={words.rankingPage.table}>
      <table>
        <thead>
          <tr>
            <th scope="col" class="rank">
              #
            </th>
            <Heading {...board} sort="name" label={words.rankingPage.player} look="who" />
            <Heading {...board} sort="rating" label={words.rankingPage.rating} />
            {table.rows.every(({ player }) => racers.has(player)) ? (
              <th scope="col" colspan={2}>
                <Say text={words.rankingPage.places} />
              </th>
            ) : (
              <>
                <Heading {...board} sort="wins" label={words.rankingPage.wins} />
                <Heading {...board} sort="win-rate" label={words.rankingPage.winRate} />
              </>
            )}
            <Heading {...board} sort="matches" label={words.rankingPage.played} look="roomy" />
          </tr>
        </thead>
        <tbody>
          {table.rows.map((row) => (
            <Row {...board} row={row} />
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

export function RankingPage({ table, racers, visit }: Board) {
  const { ranking, season, seasons, total, sort } = table;
  const links = [
    { label: words.rankingPage.thisSeason, href: linkTo(visit, '', { sort }), isCurrent: !season },
    ...seasons.toReversed().map(({ name, number }) => ({
      label: name,
      href: linkTo(visit, '', { sort, season: number }),
      isCurrent: number === season?.number,
    })),
  ];
  const facts = (
    <>
      <span>
        <Say text={words.rankingPage.players({ count: total })} />
      </span>
      {season && (
        <span>
          <Say text={words.rankingPage.ended({ date: dayText(season.endedOn) })} />
        </span>
      )}
      {!season && ranking.newestDay !== null && (
        <span>
          <Say text={words.rankingPage.asOf({ date: dayText(ranking.newestDay) })} />
        </span>
      )}
    </>
  );
  return (
    <Page
      above={<Say text={words.rankingPage.heading} />}
      title={ranking.name}
      facts={facts}
      json={linkTo(visit, '.json', visit.query)}
    >
      <Links name={words.rankingPage.seasons} links={links} />
      {!season && total > 0 && <Search visit={visit} label={words.rankingPage.findPlayer} />}
      <Table table={table} racers={racers} visit={visit} />
      <Pager {...table} hrefOf={(page) => linkTo(visit, '', { ...visit.query, page })} />
      <p class="quiet">
        <Say
          text={sentences(
            words.rankingPage.aboutRatings,
            ranking.minMatches > 0 && words.rankingPage.rankedAfter({ count: ranking.minMatches }),
          )}
        />
      </p>
    </Page>
  );
}
