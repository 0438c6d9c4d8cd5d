import { at } from '../basics/lists.js';
import { ITEMS_PER_STEP, type Steps } from '../basics/steps.js';
import type { EntrantId } from '../tournament/entrant.js';
import type { Stage } from '../tournament/stage.js';
import type { CrossTable } from './cross-table.js';
import { inSeedOrder, type Parting, partingsOf, rankedInGroups, scoreGroups } from './points-table.js';
import { ranked, type StandingRow } from './row.js';
import type { StageBasis } from './stage-basis.js';
import { crossTableOf, unrankedRows } from './stage-table.js';
import { ordersAcrossGroups } from './tie-rulings.js';

/** Those who are level after so many partings, and the levels that the next one makes of them, once it has. */
interface Level {
  readonly rows: StandingRow[];
  readonly partings: number;
  parts?: Level[];
}

/** A points table in which a tie is broken only once somebody looks at an entrant who is in it. */
export class Draft {
  readonly #stage: Stage;
  readonly #table: CrossTable;
  readonly #bySeed: readonly StandingRow[];
  readonly #scoreGroups: readonly Level[];
  readonly #partings: readonly Parting[];
  readonly #hasGroups: boolean;

  constructor(basis: StageBasis) {
    const { stage } = basis;
    this.#stage = stage;
    this.#table = crossTableOf(basis);
    this.#bySeed = unrankedRows(basis);
    this.#scoreGroups = scoreGroups(this.#bySeed, stage).map((rows) => ({ rows, partings: 0 }));
    this.#partings = partingsOf(stage, this.#table);
    this.#hasGroups = this.#scoreGroups.some(({ rows }) => at(rows, 0).group !== undefined);
    // Whether a ruling across groups holds depends on the places of those it names.
    if (this.#hasGroups) this.#settle((stage.tieRulings ?? []).flatMap(({ order }) => order));
  }

  /** Makes these rows exact. False if they were already. */
  settle(rows: readonly StandingRow[]): boolean {
    return this.#settle(rows.filter(({ stage }) => stage === this.#stage.number).map(({ entrant }) => entrant));
  }

  *settleAll(): Steps<void> {
    const waiting = [...this.#scoreGroups];
    let rows = 0;
    for (let level = waiting.pop(); level; level = waiting.pop()) {
      if (rows >= ITEMS_PER_STEP) {
        rows = 0;
        yield;
      }
      if (this.#isUnparted(level)) rows += level.rows.length;
      for (const part of this.#partsOf(level)) waiting.push(part);
    }
  }

  /** In order, as far as that is known. Groups follow one another. */
  rows(): StandingRow[] {
    const tiers: StandingRow[][] = [];
    const add = (level: Level) => {
      if (level.parts) level.parts.forEach(add);
      else tiers.push(level.rows);
    };
    this.#scoreGroups.forEach(add);
    const rows = ranked(tiers);
    if (!this.#hasGroups) return rows;
    rankedInGroups(tiers, this.#stage);
    for (const row of this.#rowsOf(ordersAcrossGroups(this.#stage, rows).flat())) row.isRuled = true;
    return rows;
  }

  #rowsOf(entrants: readonly EntrantId[]): StandingRow[] {
    return entrants.flatMap((entrant) => this.#bySeed[this.#table.indexes.get(entrant) ?? -1] ?? []);
  }

  #settle(entrants: readonly EntrantId[]): boolean {
    let isChanged = false;
    for (const row of this.#rowsOf(entrants)) {
      const holder = (levels: readonly Level[]) => levels.find(({ rows }) => rows.includes(row));
      for (let level = holder(this.#scoreGroups); level; level = holder(this.#partsOf(level))) {
        isChanged ||= this.#isUnparted(level);
      }
    }
    return isChanged;
  }

  #isUnparted({ parts, partings }: Level): boolean {
    return !parts && partings < this.#partings.length;
  }

  #partsOf(level: Level): readonly Level[] {
    if (this.#isUnparted(level)) {
      level.parts = at(
        this.#partings,
        level.partings,
      )(level.rows).map((tier) => ({
        rows: this.#hasGroups ? inSeedOrder(tier, this.#table) : tier,
        partings: level.partings + 1,
      }));
    }
    return level.parts ?? [];
  }
}
