import type { ControlInput, Reply, Request } from '../../discord/command.js';
import { Refusal } from '../../domain/refusal.js';
import type { StepKind } from '../../domain/steps/steps.js';
import type { EntrantStep, MatchStep } from '../../domain/steps/targets.js';
import { words } from '../../text/words.js';
import type { SHOWN_STEPS } from '../../views/steps/buttons.js';
import { sync } from '../challonge/mirror.js';
import { checkin } from '../checkin.js';
import { add, drop, restoreSubcommand } from '../entrant/field.js';
import { list } from '../entrant/list.js';
import { disputes, open } from '../result/open.js';
import { forfeit, set, voidMatch } from '../result/set.js';
import { pairRound } from '../round/create.js';
import { timer, undo } from '../round/index.js';
import { MINUTES } from '../shared/options.js';
import { standings } from '../standings.js';
import { finish, reopen } from '../tournament/ending.js';
import { CUT_SIZES, checkinSubcommand, cut } from '../tournament/running.js';

// A step is a command with its options filled in, so it has that command's previews, log entries and reply.

type Run<Given> = (request: Request & ControlInput, given: { tournament: string } & Given) => Promise<Reply>;
type ShownStep = (typeof SHOWN_STEPS)[number];
type PlainStep = Exclude<StepKind, EntrantStep | MatchStep | ShownStep>;

/** A form has only text, whose range Discord does not check. */
function typedNumber({ fields }: ControlInput, name: string, { min, max }: { min: number; max: number }): number {
  const typed = (fields[name] ?? '').normalize('NFKC').trim();
  if (/^\d+$/.test(typed) && Number(typed) >= min && Number(typed) <= max) return Number(typed);
  throw new Refusal(words.manage.notANumber({ typed, min, max }));
}

const pair: Run<{ afterMatch: number }> = (request, { tournament, afterMatch }) =>
  pairRound(request, tournament, { afterMatch });

export const PLAIN: Record<PlainStep, Run<{ afterMatch: number }>> = {
  pair,
  plannedCut: pair,
  undo: (request, { tournament }) => undo.runWith(request, { tournament }),
  finish: (request, { tournament }) => finish.runWith(request, { tournament }),
  reopen: (request, { tournament }) => reopen.runWith(request, { tournament }),
  sync: (request, { tournament }) => sync.runWith(request, { tournament }),
  openCheckin: (request, { tournament }) => checkinSubcommand.runWith(request, { tournament }),
  closeCheckin: (request, { tournament }) => checkinSubcommand.runWith(request, { tournament, close: true }),
  timeCheckin: (request, { tournament }) =>
    checkinSubcommand.runWith(request, { tournament, minutes: typedNumber(request, 'minutes', MINUTES) }),
  timer: (request, { tournament }) =>
    timer.runWith(request, { tournament, minutes: typedNumber(request, 'minutes', MINUTES) }),
  cut: (request, { tournament }) => cut.runWith(request, { tournament, top: typedNumber(request, 'top', CUT_SIZES) }),
  add(request, { tournament }) {
    const { form, fields } = request;
    const [[user], teammates] = [form.people('user'), form.people('teammates')];
    return add.runWith(request, { tournament, user, teammates, name: fields.name?.trim() || undefined });
  },
};

export const isPlainStep = (kind: string): kind is PlainStep => Object.hasOwn(PLAIN, kind);

export const SHOWN: Record<ShownStep, Run<unknown>> = {
  disputes: disputes.runWith,
  open: open.runWith,
  standings: standings.runWith,
  entrants: list.runWith,
};

export const FOR_ENTRANT: Record<EntrantStep, Run<{ entrant: string }>> = {
  checkIn: checkin.runWith,
  drop: drop.runWith,
  disqualify: (request, given) => drop.runWith(request, { ...given, disqualify: true }),
  restore: restoreSubcommand.runWith,
};

export const FOR_MATCH: Record<MatchStep, Run<{ match: number }>> = {
  result: set.runWith,
  correct: set.runWith,
  forfeit: forfeit.runWith,
  void: voidMatch.runWith,
};
