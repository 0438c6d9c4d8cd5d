import { subcommand } from '../../discord/command.js';
import { required, text, user } from '../../discord/options.js';
import { assignMember, startFollowing } from '../../services/mirrors/follow.js';
import { startMirroring } from '../../services/mirrors/mirror.js';
import { stopKeepingInStep, syncNow } from '../../services/mirrors/sync.js';
import { chooseTournament } from '../../services/tournament-state/choose.js';
import { words } from '../../text/words.js';
import {
  assignedView,
  followingView,
  mirroringView,
  syncedView,
  syncStoppedView,
} from '../../views/mirrors/sync-status.js';
import { offeringLink } from '../link/offer.js';
import { rankingOption } from '../ranking/options.js';
import { entrantOption, tournamentOption } from '../shared/options.js';

const mirror = subcommand({
  name: 'mirror',
  description: words.challongeCommand.mirror,
  options: { tournament: tournamentOption },
  run: offeringLink(async ({ services, caller, options }) => {
    const { id } = await chooseTournament(services, caller, options.tournament);
    return mirroringView(await startMirroring(services, caller, id));
  }),
});

const follow = subcommand({
  name: 'follow',
  description: words.challongeCommand.follow,
  isCostly: true,
  options: {
    url: required(text(words.challongeCommand.urlOption, { maxLength: 500 })),
    ranking: rankingOption,
  },
  run: offeringLink(async ({ services, caller, options, progress }) => {
    progress(words.challongeCommand.reading);
    return followingView(await startFollowing(services, caller, options));
  }),
});

export const sync = subcommand({
  name: 'sync',
  description: words.challongeCommand.sync,
  options: { tournament: tournamentOption },
  run: offeringLink(async ({ services, caller, options, progress }) => {
    const tournament = await chooseTournament(services, caller, options.tournament);
    progress(words.challongeCommand.reading);
    return syncedView(await syncNow(services, caller, tournament));
  }),
});

const assign = subcommand({
  name: 'assign',
  description: words.challongeCommand.assign,
  options: {
    entrant: required(entrantOption(words.challongeCommand.entrantOption)),
    user: required(user(words.challongeCommand.userOption)),
    tournament: tournamentOption,
  },
  async run({ services, caller, options }) {
    const { id } = await chooseTournament(services, caller, options.tournament);
    return assignedView(await assignMember(services, caller, id, options));
  },
});

const stop = subcommand({
  name: 'stop',
  description: words.challongeCommand.stop,
  options: { tournament: tournamentOption },
  async run({ services, caller, options }) {
    const { id } = await chooseTournament(services, caller, options.tournament);
    return syncStoppedView(await stopKeepingInStep(services, caller, id));
  },
});

export const mirrorSubcommands = [mirror, follow, sync, assign, stop];
