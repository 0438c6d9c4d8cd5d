import { at } from '../basics/lists.js';
import type { Steps } from '../basics/steps.js';
import type { EntrantId } from '../tournament/entrant.js';
import type { Match } from '../tournament/match.js';
import type { Play } from '../tournament/play.js';
import type { Stage } from '../tournament/stage.js';
import { countedMatchesOf } from './annulment.js';
import { matchesOf } from './cross-table.js';
import { Draft } from './draft.js';
import type { StandingRow } from './row.js';
import { basisOf, type StageBasis } from './stage-basis.js';
import { tableFrom } from './stage-table.js';
import { overallTable, type Standings } from './standings.js';
import { updatedBasis } from './updated-basis.js';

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
   * Standings in which the rows that `wanted` picks are exact, and in their true positions. Any others may lack
   * tiebreaks and be left level. With groups, `rank` orders rows only within a group.
   */
  standingsFor(wanted: (standings: Standings) => readonly StandingRow[]): Standings {
    for (;;) {
      const standings = this.#current();
      // Parting a tier moves its rows, so others may be picked next.
      if (!this.#draft?.settle(wanted(standings))) return standings;
      this.#standings = undefined;
    }
  }

  /** With every row exact, but for `rank` where there are groups. */
  *whole(): Steps<Standings> {
    this.#current();
    for (const _ of this.#draft?.settleAll() ?? []) {
      // Whoever looks during the pause finds these ties broken, and must find their rows moved too.
      this.#standings = undefined;
      yield;
    }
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
