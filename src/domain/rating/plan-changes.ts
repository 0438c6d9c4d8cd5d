import { words } from '../../text/words.js';
import { Refusal } from '../refusal.js';
import { type Day, dateOf, dayText } from './days.js';
import { type Period, periodLabel, withPeriod } from './periods.js';
import type { Ranking } from './ranking.js';
import { type RatingPlan, withFinalUntil } from './rules.js';

const MOST_PERIODS = 2000;

function checkNotFinal({ finalUntil }: RatingPlan, period: Period): void {
  if (finalUntil === null || period.from > finalUntil) return;
  const dates = { date: dayText(finalUntil), dayBefore: dateOf(period.from - 1) };
  throw new Refusal(words.ratingPeriod.isFinal({ ...dates, period: periodLabel(period) }));
}

export function addingPeriod(plan: RatingPlan, period: Period) {
  if (plan.periods.length >= MOST_PERIODS) throw new Refusal(words.ratingPeriod.tooMany({ most: MOST_PERIODS }));
  const periods = withPeriod(plan.periods, period);
  checkNotFinal(plan, period);
  return { period, plan: { ...plan, periods } };
}

export function removingPeriodAt({ name, plan }: Pick<Ranking, 'name' | 'plan'>, day: Day) {
  const period = plan.periods.find(({ from, to }) => from <= day && day <= to);
  if (!period) throw new Refusal(words.ratingPeriod.noneHolds({ ranking: name, date: dayText(day) }));
  checkNotFinal(plan, period);
  return { period, plan: { ...plan, periods: plan.periods.filter((other) => other !== period) } };
}

/** Nothing is final past this moment. An earlier day than before reopens what follows it, and null everything. */
export function finalizingTo(before: RatingPlan, asked: Day | null, { today, now }: { today: Day; now: number }) {
  const until = asked === null ? null : Math.min(today, asked);
  return {
    plan: withFinalUntil(before, until, until === today ? now : null),
    isReopening: before.finalUntil !== null && (until ?? -Infinity) < before.finalUntil,
  };
}
