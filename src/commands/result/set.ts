import { onControl, type Request, subcommand } from '../../discord/command.js';
import { required, text, toggle } from '../../discord/options.js';
import { PLAYED_STATES } from '../../domain/tournament/tournament.js';
import { forfeitMatch } from '../../services/results/forfeit.js';
import { acceptReport, setResult } from '../../services/results/set-result.js';
import { setRated, voidResult } from '../../services/results/void.js';
import { type Applicability, chooseTournament } from '../../services/tournament-state/choose.js';
import { words } from '../../text/words.js';
import type { Message } from '../../views/message.js';
import { withManageButton } from '../../views/steps/buttons.js';
import { acceptReportControl, settleControl } from '../../views/tournaments/controls.js';
import { type Ruling, ratedView, rulingView } from '../../views/tournaments/ruling.js';
import { redrawCutButton, reviewingCut } from '../shared/cut-review.js';
import { entrantOption, matchOption, reasonOption, tournamentOption } from '../shared/options.js';

const CORRECTION: Applicability = { states: PLAYED_STATES, isCorrection: true };
const anyMatch = required(matchOption(CORRECTION));
const playedMatch = required(matchOption(CORRECTION, { needsResult: true }));

async function withTournament<Options extends { tournament: string | undefined }>(
  request: Request & { options: Options },
) {
  const { services, caller, options } = request;
  const { id } = await chooseTournament(services, caller, options.tournament, CORRECTION);
  return { ...options, tournament: id };
}

function rulingReply(request: Request, ruling: Ruling): Promise<Message> {
  return reviewingCut(request, ruling.tournament, ruling.before.stage, rulingView(ruling));
}

/** Whoever settles by a button gets one for the next step. */
async function settledReply(request: Request, ruling: Ruling): Promise<Message> {
  return withManageButton(await rulingReply(request, ruling), ruling.tournament);
}

export const set = subcommand({
  name: 'set',
  description: words.resultCommand.set,
  options: {
    match: anyMatch,
    score: text(words.resultCommand.score),
    order: text(words.resultCommand.order),
    winner: entrantOption(words.levelScore.winner),
    reason: reasonOption,
    tournament: tournamentOption,
  },
  run: async (request) =>
    rulingReply(request, await setResult(request.services, request.caller, await withTournament(request))),
  controls: [
    onControl(settleControl, {
      access: 'staff',
      replies: 'new',
      run: async (request) =>
        settledReply(
          request,
          await setResult(request.services, request.caller, { ...request.args, isOnlyIfOpen: true }),
        ),
    }),
    onControl(acceptReportControl, {
      access: 'staff',
      replies: 'new',
      run: async (request) => settledReply(request, await acceptReport(request.services, request.caller, request.args)),
    }),
    redrawCutButton,
  ],
});

export const forfeit = subcommand({
  name: 'forfeit',
  description: words.resultCommand.forfeit,
  options: {
    match: anyMatch,
    entrant: entrantOption(words.resultCommand.whoForfeits),
    reason: reasonOption,
    tournament: tournamentOption,
  },
  run: async (request) =>
    rulingReply(request, await forfeitMatch(request.services, request.caller, await withTournament(request))),
});

export const voidMatch = subcommand({
  name: 'void',
  description: words.resultCommand.void,
  options: { match: playedMatch, reason: reasonOption, tournament: tournamentOption },
  run: async (request) =>
    rulingReply(request, await voidResult(request.services, request.caller, await withTournament(request))),
});

export const unrate = subcommand({
  name: 'unrate',
  description: words.resultCommand.unrate,
  options: { match: playedMatch, undo: toggle(words.resultCommand.undoUnrate), tournament: tournamentOption },
  async run(request) {
    const input = { ...(await withTournament(request)), isRated: request.options.undo ?? false };
    return ratedView(await setRated(request.services, request.caller, input));
  },
});
