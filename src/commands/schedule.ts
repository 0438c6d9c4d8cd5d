import { command, onControl } from '../discord/command.js';
import { required, text } from '../discord/options.js';
import { SECOND } from '../domain/basics/time.js';
import { acceptTime, proposeTime } from '../services/results/schedule.js';
import { chooseTournament } from '../services/tournament-state/choose.js';
import { words } from '../text/words.js';
import { scheduleView } from '../views/tournaments/arranging.js';
import { acceptTimeControl } from '../views/tournaments/controls.js';
import { matchOption, OWN_MATCH, tournamentOption } from './shared/options.js';

export const schedule = command({
  name: 'schedule',
  description: words.schedule.description,
  access: 'everyone',
  options: {
    time: required(text(words.schedule.timeOption)),
    match: matchOption(OWN_MATCH),
    tournament: tournamentOption,
  },
  async run({ services, caller, options }) {
    const { id } = await chooseTournament(services, caller, options.tournament, OWN_MATCH);
    return scheduleView(await proposeTime(services, caller, id, options));
  },
  controls: [
    onControl(acceptTimeControl, {
      access: 'everyone',
      replies: 'update',
      run: async ({ services, caller, args }) =>
        scheduleView(await acceptTime(services, caller, args, args.at * SECOND)),
    }),
  ],
});
