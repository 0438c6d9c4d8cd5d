import { z } from 'zod';
import type { StopCause } from '../domain/links/budget.js';
import { Refusal } from '../domain/refusal.js';
import { inUtc } from '../text/markup.js';
import { shortened } from '../text/shortened.js';
import { type Explanation, words } from '../text/words.js';

/** After a write that ends in `outage`, it is not known whether Challonge acted. */
export type Failure = keyof typeof words.challongeFailure;

/** Told apart by `failure`. Its texts hold no secret, so a command may simply let it through. */
export class ChallongeError extends Refusal {
  override readonly name: string = 'ChallongeError';

  constructor(
    readonly failure: Failure,
    explanation: Partial<Explanation> = {},
  ) {
    super({ ...words.challongeFailure[failure], ...explanation });
  }
}

export class QuotaSpent extends ChallongeError {
  constructor(
    readonly until: number,
    by: StopCause,
  ) {
    super('quota', words.challongeApi.quotaSpent({ by, time: inUtc(until) }));
  }
}

export function failedWith(error: unknown, ...failures: Failure[]): error is ChallongeError {
  return error instanceof ChallongeError && failures.includes(error.failure);
}

const detail = z.union([z.string(), z.object({ detail: z.string() }).transform((error) => error.detail)]);
const details = z.union([z.array(detail), detail.transform((one) => [one])]);
const complaint = z.union([
  z.object({ errors: details }).transform(({ errors }) => errors),
  z.object({ error: details }).transform(({ error }) => error),
  details,
]);

/** What Challonge says is wrong, in any of the shapes in which it says so. */
export function complaintIn(body: unknown): string {
  return shortened(complaint.safeParse(body).data?.join('; ') ?? '', 300);
}
