import { command, onControl, type Request } from '../discord/command.js';
import { attachment, integer, text, type Upload } from '../discord/options.js';
import { LIMITS } from '../domain/basics/limits.js';
import { ownGames } from '../services/replays/play-links.js';
import { privateReplays, sendReport } from '../services/replays/report-games.js';
import { callStaff, joinThread } from '../services/results/call-staff.js';
import { answerReport, reportResult, soleMatchOfTwo } from '../services/results/report.js';
import { chooseTournament } from '../services/tournament-state/choose.js';
import { words } from '../text/words.js';
import { privateReplaysControl, privateReplaysView } from '../views/replays/games.js';
import { ownGamesView, playControl } from '../views/replays/hosted-games.js';
import {
  callStaffControl,
  confirmElsewhereControl,
  confirmReportControl,
  disputeElsewhereControl,
  disputeReportControl,
  joinThreadControl,
  reportControl,
  scoreFormControl,
} from '../views/tournaments/controls.js';
import { joiningThreadView, reportView, scoreForm, staffCalledView } from '../views/tournaments/report.js';
import { entrantOption, matchOption, OWN_MATCH, tournamentOption } from './shared/options.js';

/** Discord's links to a file expire, so the bytes are kept. The name is ours, since two players' may be the same. */
async function fetchProof({ download, caller }: Request, upload: Upload) {
  const extension = /\.\w{1,8}$/.exec(upload.name)?.[0] ?? '';
  return { name: `proof-${caller.interactionId}${extension}`, bytes: await download(upload) };
}

function answering(control: typeof confirmReportControl, answer: 'confirm' | 'dispute', replies: 'update' | 'new') {
  return onControl(control, {
    access: 'everyone',
    replies,
    run: async ({ services, caller, args }) => ({
      ...reportView(await answerReport(services, caller, args, answer)),
      keepsFiles: replies === 'update',
    }),
  });
}

const reportButton = onControl(reportControl, {
  access: 'everyone',
  replies: 'new',
  async run({ services, caller, args }) {
    const tournament = await chooseTournament(services, caller, args.tournament);
    const asked = args.match || undefined;
    const match = await soleMatchOfTwo(services, caller, tournament, asked);
    if (match !== undefined) return { modal: scoreForm({ tournament: tournament.id, match }) };
    return reportView(await reportResult(services, caller, tournament.id, { match: asked }));
  },
});

export const report = command({
  name: 'report',
  description: words.reportCommand.description,
  access: 'everyone',
  options: {
    score: text(words.reportCommand.score),
    replay: text(words.replays.option),
    order: text(words.reportCommand.order),
    place: integer(words.reportCommand.place, { min: 1, max: LIMITS.entrants }),
    winner: entrantOption(words.levelScore.winner),
    match: matchOption(OWN_MATCH),
    proof: attachment(words.reportCommand.proof),
    tournament: tournamentOption,
  },
  async run(request) {
    const { services, caller, options } = request;
    const { id } = await chooseTournament(services, caller, options.tournament, OWN_MATCH);
    const proof = options.proof && (await fetchProof(request, options.proof));
    return reportView(await sendReport(services, caller, id, { ...options, proof }), proof);
  },
  controls: [
    answering(confirmReportControl, 'confirm', 'update'),
    answering(disputeReportControl, 'dispute', 'update'),
    answering(confirmElsewhereControl, 'confirm', 'new'),
    answering(disputeElsewhereControl, 'dispute', 'new'),
    reportButton,
    onControl(scoreFormControl, {
      access: 'everyone',
      replies: 'new',
      run: async ({ services, caller, args, fields }) =>
        reportView(
          await sendReport(services, caller, args.tournament, { match: args.match, score: fields.score ?? '' }),
        ),
    }),
    onControl(privateReplaysControl, {
      access: 'everyone',
      replies: 'new',
      isPrivate: true,
      run: async ({ services, caller, args }) => privateReplaysView(await privateReplays(services, caller, args)),
    }),
    onControl(playControl, {
      access: 'everyone',
      replies: 'new',
      isPrivate: true,
      async run({ services, caller, args }) {
        const tournament = await chooseTournament(services, caller, args.tournament);
        return ownGamesView(await ownGames(services, caller, tournament, args.match || undefined));
      },
    }),
    onControl(callStaffControl, {
      access: 'everyone',
      replies: 'new',
      run: async ({ services, caller, args }) => staffCalledView(await callStaff(services, caller, args)),
    }),
    onControl(joinThreadControl, {
      access: 'staff',
      replies: 'new',
      isPrivate: true,
      run: async ({ services, caller, args }) => joiningThreadView(await joinThread(services, caller, args)),
    }),
  ],
});
