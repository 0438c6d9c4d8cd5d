import { commandGroup, subcommand } from '../../discord/command.js';
import { required, toggle } from '../../discord/options.js';
import { PLAYED_STATES } from '../../domain/tournament/tournament.js';
import { setMatchTimer } from '../../services/rounds/match-timer.js';
import { swapEntrants } from '../../services/rounds/swap.js';
import { setRoundTimer } from '../../services/rounds/timer.js';
import { undoRound } from '../../services/rounds/undo.js';
import { chooseTournament } from '../../services/tournament-state/choose.js';
import { words } from '../../text/words.js';
import { matchTimerView } from '../../views/tournaments/arranging.js';
import { swappedView, timerView, undoneView } from '../../views/tournaments/rounds.js';
import { entrantOption, matchOption, minutesOption, tournamentOption } from '../shared/options.js';
import { createRoundSubcommand } from './create.js';

export const undo = subcommand({
  name: 'undo',
  description: words.roundCommand.undo,
  options: { all: toggle(words.roundCommand.undoAll), tournament: tournamentOption },
  async run({ services, caller, options }) {
    const { id } = await chooseTournament(services, caller, options.tournament, {
      states: PLAYED_STATES,
      isCorrection: true,
    });
    return undoneView(await undoRound(services, caller, id, options));
  },
});

const swap = subcommand({
  name: 'swap',
  description: words.roundCommand.swap,
  options: {
    first: required(entrantOption(words.roundCommand.swapFirst)),
    second: required(entrantOption(words.roundCommand.swapSecond)),
    tournament: tournamentOption,
  },
  async run({ services, caller, options }) {
    const { id } = await chooseTournament(services, caller, options.tournament, { states: ['running'] });
    return swappedView(await swapEntrants(services, caller, id, options));
  },
});

export const timer = subcommand({
  name: 'timer',
  description: words.roundCommand.timer,
  options: {
    minutes: required(minutesOption(words.roundCommand.timerMinutes)),
    match: matchOption({ states: ['running'] }, { about: words.matchClock.matchOption }),
    tournament: tournamentOption,
  },
  async run({ services, caller, options }) {
    const { id } = await chooseTournament(services, caller, options.tournament, { states: ['running'] });
    const { match, minutes } = options;
    if (match !== undefined)
      return matchTimerView(await setMatchTimer(services, caller, { tournament: id, match }, minutes));
    return timerView(await setRoundTimer(services, caller, id, minutes));
  },
});

export const round = commandGroup({
  name: 'round',
  description: words.roundCommand.round,
  access: 'staff',
  subcommands: [createRoundSubcommand, undo, swap, timer],
});
