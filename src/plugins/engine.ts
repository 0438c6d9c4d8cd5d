import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { at } from '../domain/basics/lists.js';
import { BUILT_IN_STRATEGIES, builtInStrategy } from '../domain/pairing/built-in.js';
import { plannedRounds, type RoundOrder, type RoundPlan } from '../domain/pairing/next-round.js';
import type { PairingStrategy } from '../domain/pairing/strategy.js';
import { traitsOf } from '../domain/pairing/traits.js';
import { refuseUnusedSettings } from '../domain/pairing/unused-settings.js';
import { Refusal } from '../domain/refusal.js';
import { BUILT_IN_CALCULATORS, builtInCalculator } from '../domain/scoring/built-in.js';
import { matchDescriber } from '../domain/scoring/stage-scorer.js';
import { type Standings, standingsOf } from '../domain/standings/standings.js';
import { isInPlay, type Match } from '../domain/tournament/match.js';
import type { Play } from '../domain/tournament/play.js';
import { requireCoherent } from '../domain/tournament/rule-checks.js';
import type { DeclaredTraits, Stage, StageRules } from '../domain/tournament/stage.js';
import type { Value } from '../text/text.js';
import { words } from '../text/words.js';
import type { WorkerPool } from '../workers/pool.js';
import { task } from '../workers/task.js';
import {
  type Plugin,
  type PluginCatalogue,
  type PluginFailure,
  type PluginFolder,
  readCatalogue,
} from './catalogue.js';
import type pairPackedRound from './next-round.task.js';
import { packPlay } from './packed-play.js';
import { pairRound } from './pair-round.js';
import type { PluginLimits } from './plugin-process.js';
import type rehearseRound from './rehearse-round.task.js';
import type drawUpStandings from './standings.task.js';
import { unknownName } from './unknown-name.js';
import { isQuickToPair, isSmall, isWorthRehearsing } from './workload.js';

export interface CalculatorChoice {
  readonly name: string;
  readonly description: Value;
  readonly isPlugin: boolean;
}

export interface FormatChoice extends CalculatorChoice {
  readonly kind: PairingStrategy['kind'];
  /** `null` is everyone in one match. */
  readonly defaultMatchSize: number | null;
  /** A plugin's, for the stage to keep. */
  readonly traits?: DeclaredTraits;
}

const PAIRING = task<typeof pairPackedRound>(new URL('./next-round.task.js', import.meta.url), words.plugins.pairing);
const STANDINGS = task<typeof drawUpStandings>(new URL('./standings.task.js', import.meta.url), words.plugins.ranking);
const REHEARSAL = {
  ...task<typeof rehearseRound>(new URL('./rehearse-round.task.js', import.meta.url), words.plugins.pairing, 30_000),
  isDispensable: true,
};
/** What a pairing loses by going to a new thread, and so the longest that it waits for one that is rehearsing. */
const COLD_THREAD_MS = 100;
const DEFAULT_LIMITS: PluginLimits = { timeMs: 10_000, memoryMb: 512 };

/** The rules by name, built in or from a plugin, each run where it cannot hold up the bot. */
export class Engine {
  #catalogue: PluginCatalogue = { plugins: [], failures: [], processes: [] };
  #reloading: Promise<void> = Promise.resolve();
  #rehearsal: Promise<void> | undefined;

  private constructor(
    private readonly folder: PluginFolder,
    private readonly workers: WorkerPool,
  ) {}

  static async start(options: {
    directory: string;
    workers: WorkerPool;
    log: Logger;
    limits?: PluginLimits;
  }): Promise<Engine> {
    const { directory, workers, log, limits = DEFAULT_LIMITS } = options;
    const engine = new Engine({ directory, log, limits }, workers);
    await engine.reload();
    return engine;
  }

  formats(): FormatChoice[] {
    const choice =
      (isPlugin: boolean) =>
      ({ name, description, kind, defaultMatchSize = 2, traits }: PairingStrategy | Plugin): FormatChoice[] =>
        kind === 'calculator'
          ? []
          : [
              {
                name,
                description: isPlugin
                  ? description
                  : words.formatDescription[name as keyof typeof words.formatDescription],
                kind,
                defaultMatchSize,
                isPlugin,
                ...(isPlugin && traits && { traits }),
              },
            ];
    return [...BUILT_IN_STRATEGIES.flatMap(choice(false)), ...this.#catalogue.plugins.flatMap(choice(true))];
  }

  calculators(): CalculatorChoice[] {
    const plugins = this.#catalogue.plugins.filter(({ kind }) => kind === 'calculator');
    return [
      ...BUILT_IN_CALCULATORS.map(({ name }) => ({
        name,
        description: words.scoringDescription[name as keyof typeof words.scoringDescription],
        isPlugin: false,
      })),
      ...plugins.map(({ name, description }) => ({ name, description, isPlugin: true })),
    ];
  }

  failures(): PluginFailure[] {
    return [...this.#catalogue.failures];
  }

  /** Reads the folder afresh. Until that is done, and for calls under way, the plugins stay as they were. */
  reload(): Promise<void> {
    this.#reloading = this.#reloading.then(async () => {
      const former = this.#catalogue;
      this.#catalogue = await readCatalogue(this.folder);
      for (const process of former.processes) process.retire();
    });
    return this.#reloading;
  }

  async checkRules(rules: StageRules): Promise<void> {
    const strategy = this.#format(rules.format);
    const calculator = builtInCalculator(rules.scoring) ?? this.#calculatorPlugin(rules.scoring);
    if (!('call' in strategy)) strategy.check?.(rules);
    else if (strategy.hasCheck) await strategy.call('checkFormat', rules);
    refuseUnusedSettings(rules, traitsOf(rules).settings);
    requireCoherent(rules);
    if (!('call' in calculator)) calculator.check?.(rules);
    else if (calculator.hasCheck) await calculator.call('checkScoring', rules);
  }

  /** `null` where play goes on until staff finish it, or a plugin that would know has gone or failed. */
  async plannedRounds(stage: Stage): Promise<number | null> {
    if (stage.kind === 'bracket') return null;
    if (stage.rounds !== null) return stage.rounds;
    try {
      const strategy = this.#format(stage.format);
      if (!('call' in strategy)) return plannedRounds(stage, strategy);
      return strategy.hasRounds ? await strategy.call('plannedRounds', stage) : null;
    } catch (error) {
      if (error instanceof Refusal) return null;
      throw error;
    }
  }

  async nextRound(order: RoundOrder): Promise<RoundPlan> {
    const stage = at(order.play.stages, order.play.stages.length - 1);
    const strategy = this.#format(order.format ?? stage.format);
    const ready = strategy.name === stage.format ? order : await this.#withPluginRounds(order, stage);
    if ('call' in strategy) return strategy.call('nextRound', ready);
    if (isQuickToPair(ready, stage)) return pairRound(ready);
    const play = await packPlay(ready.play);
    if (this.#rehearsal) await Promise.race([this.#rehearsal, sleep(COLD_THREAD_MS)]);
    return this.workers.run(PAIRING, { ...ready, play });
  }

  /** Readies a thread for a `nextRound` that is likely to come. It resolves as the thread begins, and no failure is told. */
  async rehearse(play: Play): Promise<void> {
    const stage = play.stages.at(-1);
    if (stage?.kind !== 'points' || stage.matchSize !== 2 || !builtInStrategy(stage.format)) return;
    if (!isWorthRehearsing(play.matches.length) || play.matches.some(isInPlay)) return;
    const packed = await packPlay(play);
    const end = () => {
      this.#rehearsal = undefined;
    };
    this.#rehearsal ??= this.workers.run(REHEARSAL, packed).then(end, end);
  }

  async standings(play: Play): Promise<Standings> {
    return isSmall(play) ? standingsOf(play) : this.workers.run(STANDINGS, await packPlay(play));
  }

  /** The points of each complete match given. Of the rest of `play`, only the stage and the rounds of byes are read. */
  async score(play: Play, stageNumber: number, matches: readonly Match[]): Promise<number[][]> {
    if (matches.length === 0) return [];
    const rules = at(play.stages, stageNumber - 1);
    const describe = matchDescriber(rules, [...play.matches.filter(({ stage }) => stage === stageNumber), ...matches]);
    const scored = matches.map((match) => {
      if (!match.result) throw new RangeError(`Match ${match.number} has no result to score`);
      return describe(match, match.result);
    });
    const builtIn = builtInCalculator(rules.scoring);
    if (builtIn) return scored.map((match) => [...builtIn.score(match, rules)]);
    return this.#calculatorPlugin(rules.scoring).call('score', { rules, matches: scored });
  }

  async close(): Promise<void> {
    await this.#reloading;
    for (const process of this.#catalogue.processes) process.stop();
  }

  #format(name: string): PairingStrategy | Plugin {
    const plugins = this.#catalogue.plugins.filter(({ kind }) => kind !== 'calculator');
    const strategy = [...BUILT_IN_STRATEGIES, ...plugins].find((candidate) => candidate.name === name);
    if (!strategy) throw unknownName('format', name, this.formats());
    return strategy;
  }

  #calculatorPlugin(name: string): Plugin {
    const plugin = this.#catalogue.plugins.find((known) => known.kind === 'calculator' && known.name === name);
    if (!plugin) throw unknownName('scoring', name, this.calculators());
    return plugin;
  }

  /** A round in another format is paired where the stage's own plugin is not loaded, so its length is asked first. */
  async #withPluginRounds(order: RoundOrder, stage: Stage): Promise<RoundOrder> {
    if (builtInStrategy(stage.format)) return order;
    const stages = order.play.stages.with(-1, { ...stage, rounds: await this.plannedRounds(stage) });
    return { ...order, play: { ...order.play, stages } };
  }
}
