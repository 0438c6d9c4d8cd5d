import { listed } from '../../text/listed.js';
import type { Value } from '../../text/text.js';
import { words } from '../../text/words.js';
import { isSameJson } from '../basics/same-json.js';
import { Refusal } from '../refusal.js';
import { optionName, type Reached, settingsIn, shownValue, type Table, type Values } from './setting.js';

export interface SettingChange {
  /** The option's name. */
  readonly setting: string;
  /** Given only where the tournament has several. */
  readonly stage?: number;
  readonly before: Value;
  readonly after: Value;
}

function changedEntries<Of extends Table>(table: Of, before: Partial<Values<Of>>, after: Partial<Values<Of>>) {
  const [was, now] = [settingsIn(table, before), settingsIn(table, after)];
  return Object.entries(table)
    .filter(([key]) => !isSameJson(was[key], now[key]))
    .map(([key, entry]) => ({ ...entry, key, name: optionName(key, entry) }));
}

export function differences<Of extends Table>(
  table: Of,
  before: Partial<Values<Of>>,
  after: Partial<Values<Of>>,
): SettingChange[] {
  return changedEntries(table, before, after).map((entry) => ({
    setting: entry.name,
    before: shownValue(entry, before[entry.key]),
    after: shownValue(entry, after[entry.key]),
  }));
}

/** For a tournament or a stage that is still being made. */
export const NOT_BEGUN: Reached = {
  name: '',
  isOpenForEntry: true,
  followsChallonge: false,
  active: 0,
  waitlisted: 0,
  round: 0,
};

/** Refuses a change to a setting that is fixed by now, or to a value that is no longer possible. */
export function requireChangeable<Of extends Table>(
  table: Of,
  before: Partial<Values<Of>>,
  after: Partial<Values<Of>>,
  reached: Reached,
): void {
  const { name } = reached;
  const changed = changedEntries(table, before, after);
  for (const { until, challongeDecides = until === 'matches' ? 'format' : undefined } of changed) {
    if (reached.followsChallonge && challongeDecides)
      throw new Refusal(words.challongeDecides[challongeDecides]({ name }), words.lifeCycle.doItOnChallonge);
  }
  const fixedBy = (point: 'entrants' | 'matches') =>
    changed.filter(({ until }) => until === point).map((entry) => entry.name);
  const hasEntrants = reached.active + reached.waitlisted > 0 || !reached.isOpenForEntry;
  if (hasEntrants && fixedBy('entrants').length > 0)
    throw new Refusal(words.settingChange.fixedByEntrants({ options: listed(fixedBy('entrants')), name }));
  if (reached.round > 0 && fixedBy('matches').length > 0)
    throw new Refusal(words.settingChange.fixedByMatches({ options: listed(fixedBy('matches')) }));
  for (const { key, refusal } of changed) {
    const explanation = refusal?.(after[key], reached);
    if (explanation) throw new Refusal(explanation);
  }
}
