import { onControl, type Request, subcommand } from '../../discord/command.js';
import { integer, text, toggle } from '../../discord/options.js';
import { MOST_LEAGUE_DAYS } from '../../domain/rounds/league-dates.js';
import { UNFINISHED_STATES } from '../../domain/tournament/tournament.js';
import type { RoundInput } from '../../services/rounds/create-round.js';
import { createRound } from '../../services/rounds/staff-round.js';
import { chooseTournament, type TournamentRef } from '../../services/tournament-state/choose.js';
import { words } from '../../text/words.js';
import { withManageButton } from '../../views/steps/buttons.js';
import { finishedView } from '../../views/tournaments/admin.js';
import { nextRoundControl } from '../../views/tournaments/controls.js';
import { cutView, roundView } from '../../views/tournaments/rounds.js';
import { minutesOption, tournamentOption } from '../shared/options.js';
import { formatOption, matchSizeOption } from '../shared/rule-options.js';

export async function pairRound({ services, caller, progress }: Request, ref: TournamentRef, input: RoundInput) {
  const { id, name } = await chooseTournament(services, caller, ref, { states: UNFINISHED_STATES });
  progress(words.newRound.pairing({ name }));
  const outcome = await createRound(services, caller, id, input);
  if (outcome.kind === 'cut') return cutView(outcome);
  return outcome.kind === 'opened' ? roundView(outcome) : finishedView(outcome.tournament, outcome.isTooFew);
}

export const createRoundSubcommand = subcommand({
  name: 'create',
  description: words.roundCommand.create,
  options: {
    minutes: minutesOption(words.roundCommand.createMinutes),
    format: formatOption(words.roundCommand.createFormat),
    matchSize: matchSizeOption,
    pairings: text(words.roundCommand.createPairings),
    all: toggle(words.roundCommand.createAll),
    days: integer(words.league.daysOption, { min: 1, max: MOST_LEAGUE_DAYS }),
    tournament: tournamentOption,
  },
  run: (request) => pairRound(request, request.options.tournament, request.options),
  controls: [
    onControl(nextRoundControl, {
      access: 'staff',
      replies: 'new',
      run: async ({ args, ...request }) =>
        withManageButton(await pairRound(request, args.tournament, args), { id: args.tournament }),
    }),
  ],
});
