import { command, onControl, type Request } from '../discord/command.js';
import { Refusal } from '../domain/refusal.js';
import { rowOfPlayer } from '../domain/series/season.js';
import { PLAYED_STATES } from '../domain/tournament/tournament.js';
import { chooseSeries } from '../services/series/choose.js';
import { seasonOf } from '../services/series/season.js';
import { chooseTournament, type TournamentRef } from '../services/tournament-state/choose.js';
import { placeOf, standingsPage } from '../services/tournaments/standings.js';
import { words } from '../text/words.js';
import { seasonPageControl, seasonPlaceView, seasonView } from '../views/series/season.js';
import { showPlaceControl, showStandingsControl, standingsPageControl } from '../views/tournaments/controls.js';
import { placeView } from '../views/tournaments/place.js';
import { standingsView } from '../views/tournaments/standings.js';
import { seriesOption } from './series.js';
import { entrantOption, stageOption, tournamentOption } from './shared/options.js';

async function showStandings(
  { services, caller }: Request,
  asked: { tournament: TournamentRef; stage?: number; page?: number; player?: string },
) {
  const tournament = await chooseTournament(services, caller, asked.tournament, { states: PLAYED_STATES });
  const { player, page = 1 } = asked;
  const stage = asked.stage || undefined;
  if (player !== undefined) return placeView(await placeOf(services, tournament, { stage, player }));
  return standingsView(await standingsPage(services, tournament, { stage, page }));
}

async function showSeason(
  { services, caller }: Request,
  asked: { series: string | number; page?: number; player?: string },
) {
  const { page = 1, player } = asked;
  const season = await seasonOf(services, await chooseSeries(services.store.db, caller, asked.series));
  return player === undefined
    ? seasonView(season, { page })
    : seasonPlaceView(season, rowOfPlayer(season.rows, player, season.series.name));
}

const PRIVATE_COPY = { access: 'everyone', replies: 'new', isPrivate: true } as const;

export const standings = command({
  name: 'standings',
  description: words.standings.description,
  access: 'everyone',
  options: {
    player: entrantOption(words.standings.player),
    stage: stageOption,
    tournament: tournamentOption,
    series: seriesOption(words.seriesCommand.standings),
  },
  run(request) {
    const { series, ...asked } = request.options;
    if (series === undefined) return showStandings(request, asked);
    if ((asked.tournament ?? asked.stage) !== undefined) throw new Refusal(words.seriesRule.notBoth);
    return showSeason(request, { series, player: asked.player });
  },
  controls: [
    onControl(seasonPageControl, {
      access: 'everyone',
      replies: 'page',
      run: (request) => showSeason(request, request.args),
    }),
    onControl(showStandingsControl, { ...PRIVATE_COPY, run: (request) => showStandings(request, request.args) }),
    onControl(showPlaceControl, {
      ...PRIVATE_COPY,
      run: (request) => showStandings(request, { ...request.args, player: `<@${request.caller.id}>` }),
    }),
    onControl(standingsPageControl, {
      access: 'everyone',
      replies: 'page',
      run: (request) => showStandings(request, request.args),
    }),
  ],
});
