/** Long work that pauses now and then, so that its caller may let other work in. */
export type Steps<Result> = Generator<void, Result, void>;

/** How many matches or entrants take a millisecond or two. */
export const ITEMS_PER_STEP = 500;

export function atOnce<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

export function* eachInSteps<Item>(items: readonly Item[], work: (item: Item, index: number) => void): Steps<void> {
  for (const [index, item] of items.entries()) {
    if (index > 0 && index % ITEMS_PER_STEP === 0) yield;
    work(item, index);
  }
}
