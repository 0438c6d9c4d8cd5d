import { subcommand } from '../../discord/command.js';
import { integer, required, toggle } from '../../discord/options.js';
import { LIMITS } from '../../domain/basics/limits.js';
import { Refusal } from '../../domain/refusal.js';
import { TOURNAMENT_SETTINGS } from '../../domain/settings/tournament.js';
import { ENTRY_STATES, PLAYED_STATES, UNFINISHED_STATES } from '../../domain/tournament/tournament.js';
import { closeCheckinNow, openCheckin } from '../../services/entrants/checkin.js';
import { cutTournament } from '../../services/rounds/cut.js';
import { NO_SERIES, seriesOrNone } from '../../services/series/choose.js';
import { seriesNameOf } from '../../services/series/season.js';
import { chooseTournament } from '../../services/tournament-state/choose.js';
import { setAutomation } from '../../services/tournaments/automation.js';
import { overviewOf } from '../../services/tournaments/overview.js';
import { words } from '../../text/words.js';
import { automationView } from '../../views/tournaments/admin.js';
import { checkinClosedView, checkinOpenedView } from '../../views/tournaments/entry.js';
import { cutView } from '../../views/tournaments/rounds.js';
import { seriesOption } from '../series.js';
import { minutesOption, tournamentOption } from '../shared/options.js';
import { formatOption, ruleOptions } from '../shared/rule-options.js';
import { settingOptions } from '../shared/setting-options.js';

export const settings = subcommand({
  name: 'settings',
  description: words.tournamentCommand.settings,
  options: {
    ...settingOptions(TOURNAMENT_SETTINGS, 'settings'),
    series: seriesOption(words.seriesCommand.countIn, [NO_SERIES]),
    moveHere: toggle(words.tournamentCommand.moveHere),
    tournament: tournamentOption,
  },
  async run({ services, caller, options }) {
    const { id } = await chooseTournament(services, caller, options.tournament, { states: UNFINISHED_STATES });
    const series = await seriesOrNone(services, caller, options.series);
    const { tournament, changes, hindered } = await setAutomation(services, caller, id, { ...options, series });
    return automationView(
      await overviewOf(services, tournament),
      changes,
      services.now(),
      await seriesNameOf(services, id),
      hindered,
    );
  },
});

export const checkinSubcommand = subcommand({
  name: 'checkin',
  description: words.tournamentCommand.checkin,
  options: {
    minutes: minutesOption(words.tournamentCommand.checkinMinutes),
    close: toggle(words.closingCheckin.option),
    tournament: tournamentOption,
  },
  async run({ services, caller, options }) {
    const { id } = await chooseTournament(services, caller, options.tournament, { states: ENTRY_STATES });
    if (!options.close) return checkinOpenedView(await openCheckin(services, caller, id, options.minutes));
    if (options.minutes !== undefined) throw new Refusal(words.closingCheckin.withMinutes);
    return checkinClosedView(await closeCheckinNow(services, caller, id));
  },
});

export const CUT_SIZES = { min: 2, max: LIMITS.entrants };

export const cut = subcommand({
  name: 'cut',
  description: words.tournamentCommand.cut,
  options: {
    top: required(integer(words.tournamentCommand.cutTop, CUT_SIZES)),
    ...ruleOptions('cut'),
    format: formatOption(words.tournamentCommand.cutFormat),
    minutes: minutesOption(words.tournamentCommand.cutMinutes),
    tournament: tournamentOption,
  },
  async run({ services, caller, options }) {
    const { id } = await chooseTournament(services, caller, options.tournament, {
      states: PLAYED_STATES,
      isCorrection: true,
    });
    return cutView(await cutTournament(services, caller, id, options));
  },
});
