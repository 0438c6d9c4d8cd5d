import { code } from '../text/markup.js';
import { clipped, sentences, type Value } from '../text/text.js';
import { type Explanation, words } from '../text/words.js';
import { type Message, say } from './message.js';

export function refusalView({ reason, advice }: Explanation): Message {
  // The cause may quote a long input, which escaping can double. It must not push out the next step.
  return { ...say(sentences('⚠️', clipped(reason, 700)), advice), isPrivate: true };
}

/** `isDone` where only the reply failed, and `mayBeDone` where something may have been stored, so that nobody does a thing twice. */
export function bugView(reference: string, { isDone, mayBeDone }: { isDone: boolean; mayBeDone: boolean }): Message {
  const ifUnfinished = mayBeDone ? words.fault.perhapsDone : words.fault.tryAgain;
  const advice = sentences(
    isDone ? words.fault.doneUnseen : ifUnfinished,
    words.fault.giveReference({ reference: code(reference) }),
  );
  return refusalView({ reason: words.fault.ours, advice });
}

export function progressView(progress: Value): Message {
  return say(sentences('⏳', progress));
}
