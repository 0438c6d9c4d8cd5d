import { at } from '../basics/lists.js';
import { ITEMS_PER_STEP, type Steps } from '../basics/steps.js';
import type { EntrantId } from '../tournament/entrant.js';
import type { Match } from '../tournament/match.js';
import type { Play } from '../tournament/play.js';
import type { Stage } from '../tournament/stage.js';
import { countedMatchesOf } from './annulment.js';
import { type CrossTable, matchesOf } from './cross-table.js';
import { inSeedOrder, rankedInGroups, scoreGroups, tiebreaker } from './points-table.js';
import { ranked, type StandingRow } from './row.js';
import { basisOf, type StageBasis } from './stage-basis.js';
import { crossTableOf, tableFrom, unrankedRows } from './stage-table.js';
import { overallTable, type Standings } from './standings.js';
import { areLevelOnPoints, ordersAcrossGroups } from './tie-rulings.js';
import { updatedBasis } from './updated-basis.js';

type Tier = StandingRow[];
type Tables = readonly StandingRow[][];

/** A tournament's standings at one version. The next version's are had from it, for the cost of what has changed. */
export class KeptTable {
  #draft?: Draft;
  #standings?: Standings;

  private constructor(
    private readonly basis: StageBasis,
    private readonly earlier: Tables,
  ) {}

  /** `earlier` are the tables of the stages before the current one. */
  static *of(play: Play, earlier: Tables): Steps<KeptTable> {
    return new KeptTable(yield* basisOf(play, at(play.stages, play.stages.length - 1)), earlier);
  }

  /** `null` where it has to be made afresh. */
  after(play: Play): KeptTable | null {
    const basis = updatedBasis(this.basis, play);
    return basis && new KeptTable(basis, this.earlier);
  }

  /** Whether the current stage has groups. They are not put in one order here, which takes every row of each. */
  get hasGroups(): boolean {
    return this.basis.stage.kind === 'points' && this.basis.groups.size > 0;
  }

  /**
   * Standings in which the rows that `wanted` picks are exact, and in their true positions. Any other score
   * group may be left level. With groups, `rank` orders rows only within a group.
   */
  standingsFor(wanted: (standings: Standings) => readonly StandingRow[]): Standings {
    for (;;) {
      const standings = this.#current();
      // Parting a score group moves its rows, so others may be picked next.
      if (!this.#draft?.part(wanted(standings))) return standings;
      this.#standings = undefined;
    }
  }

  /** With every row exact, but for `rank` where there are groups. */
  *whole(): Steps<Standings> {
    this.#current();
    if (this.#draft) yield* this.#draft.partAll();
    this.#standings = undefined;
    return this.#current();
  }

  /** As the stage's table counts them. The entrant must be in that table. */
  matchesOf(entrant: EntrantId, stage: Stage): Match[] {
    if (stage.number === this.basis.stage.number) return matchesOf(this.basis.ledger, entrant);
    return countedMatchesOf(entrant, this.basis.play, stage);
  }

  #current(): Standings {
    if (this.#standings) return this.#standings;
    if (this.basis.stage.kind === 'points') this.#draft ??= new Draft(this.basis);
    const rows = this.#draft?.rows() ?? tableFrom(this.basis);
    const stages = [...this.earlier, rows];
    const isOwnOverall = this.#draft !== undefined && stages.length === 1;
    this.#standings = { stages, overall: isOwnOverall ? rows : overallTable(stages) };
    return this.#standings;
  }
}

/** A points table in which a score group is parted by its tiebreaks only once somebody looks at it. */
class Draft {
  readonly #table: CrossTable;
  readonly #scoreGroups: readonly Tier[];
  readonly #parted = new Map<Tier, Tier[]>();
  readonly #tiersOf: (scoreGroup: Tier) => Tier[];
  readonly #stage: Stage;
  readonly #hasGroups: boolean;

  constructor(basis: StageBasis) {
    const rows = unrankedRows(basis);
    this.#hasGroups = rows.some(({ group }) => group !== undefined);
    this.#stage = basis.stage;
    this.#table = crossTableOf(basis);
    this.#scoreGroups = scoreGroups(rows, basis.stage);
    this.#tiersOf = tiebreaker(basis.stage, this.#table);
    // Whether a ruling across groups holds depends on the places of those it names.
    const named = this.#hasGroups ? (basis.stage.tieRulings ?? []).flatMap(({ order }) => order) : [];
    this.part(named.flatMap((entrant) => rows[this.#table.indexes.get(entrant) ?? -1] ?? []));
  }

  /** False if all of these were exact already. */
  part(rows: readonly StandingRow[]): boolean {
    const own = rows.filter(({ stage }) => stage === this.#stage.number);
    const wanted = this.#unparted().filter((level) => own.some((row) => areLevelOnPoints(row, at(level, 0))));
    for (const level of wanted) this.#part(level);
    return wanted.length > 0;
  }

  *partAll(): Steps<void> {
    let rows = 0;
    for (const level of this.#unparted()) {
      if (rows >= ITEMS_PER_STEP) {
        rows = 0;
        yield;
      }
      rows += level.length;
      this.#part(level);
    }
  }

  rows(): StandingRow[] {
    const tiers = this.#scoreGroups.flatMap((level) => this.#parted.get(level) ?? [level]);
    const rows = ranked(tiers);
    if (!this.#hasGroups) return rows;
    rankedInGroups(tiers, this.#stage);
    const ruled = new Set(ordersAcrossGroups(this.#stage, rows).flat());
    if (ruled.size > 0) for (const row of rows) if (ruled.has(row.entrant)) row.isRuled = true;
    return rows;
  }

  #unparted(): Tier[] {
    return this.#scoreGroups.filter((level) => !this.#parted.has(level));
  }

  #part(level: Tier): void {
    // Somebody may have looked at it during a pause in `partAll`.
    if (this.#parted.has(level)) return;
    const tiers = this.#tiersOf(level);
    this.#parted.set(level, this.#hasGroups ? tiers.map((tier) => inSeedOrder(tier, this.#table)) : tiers);
  }
}
