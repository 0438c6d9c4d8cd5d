import { command, onControl, type Reply, type Request } from '../../discord/command.js';
import { Refusal } from '../../domain/refusal.js';
import type { Scene } from '../../domain/steps/scene.js';
import { stepNow } from '../../domain/steps/steps.js';
import { isEntrantStep, isMatchStep } from '../../domain/steps/targets.js';
import { checkEntrantPick, checkMatchPick } from '../../services/steps/check-pick.js';
import { pickedEntrant, pickedMatch, stepList } from '../../services/steps/lists.js';
import { loadScene } from '../../services/steps/scene.js';
import { chooseTournament, pickedValue, type TournamentRef } from '../../services/tournament-state/choose.js';
import { words } from '../../text/words.js';
import { FORM_STEPS, SHOWN_STEPS, withManageButton } from '../../views/steps/buttons.js';
import {
  manageControl,
  panelControl,
  showStepControl,
  stepFormControl,
  stepListControl,
  stepPickControl,
  stepSearchControl,
  takeStepControl,
} from '../../views/steps/controls.js';
import { stepForm } from '../../views/steps/forms.js';
import { searchForm, stepListView } from '../../views/steps/list.js';
import { panelView, stalePanelView } from '../../views/steps/panel.js';
import { tournamentOption } from '../shared/options.js';
import { FOR_ENTRANT, FOR_MATCH, isPlainStep, PLAIN, SHOWN } from './steps.js';

const PRIVATE = { access: 'staff', replies: 'new', isPrivate: true } as const;
const IN_PLACE = { ...PRIVATE, replies: 'update' } as const;
const OPENLY = { access: 'staff', replies: 'new' } as const;

async function sceneOf({ services, caller }: Request, ref: TournamentRef): Promise<Scene> {
  return loadScene(services, (await chooseTournament(services, caller, ref)).id);
}

const showPanel = async (request: Request, ref: TournamentRef) => panelView(await sceneOf(request, ref));

/** With no reply, the step was not taken, since it no longer means what it did when it was offered. */
function afterStep(scene: Scene, reply: Reply | undefined): Reply {
  if (!reply) return stalePanelView(scene);
  return 'modal' in reply ? reply : withManageButton(reply, scene.tournament);
}

function kindAmong<Kind extends string>(kinds: readonly Kind[], kind: string): Kind {
  const known = kinds.find((one) => one === kind);
  if (!known) throw new Refusal(words.access.deadButton);
  return known;
}

const takeStep = onControl(takeStepControl, {
  ...OPENLY,
  async run(request) {
    const { tournament, kind, moment } = request.args;
    const scene = await sceneOf(request, tournament);
    const given = { tournament: pickedValue(tournament), afterMatch: scene.overview.lastMatch };
    if (!isPlainStep(kind) || stepNow(scene, kind)?.moment !== moment) return stalePanelView(scene);
    try {
      return afterStep(scene, await PLAIN[kind](request, given));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      // Of two who press at once, the slower is refused for what the other has just done, with advice that misleads.
      const since = await sceneOf(request, tournament);
      if (stepNow(since, kind)?.moment === moment) throw error;
      return stalePanelView(since);
    }
  },
});

const showStep = onControl(showStepControl, {
  ...PRIVATE,
  async run(request) {
    const { tournament, kind } = request.args;
    const reply = await SHOWN[kindAmong(SHOWN_STEPS, kind)](request, { tournament: pickedValue(tournament) });
    return 'modal' in reply ? reply : withManageButton(reply, { id: tournament });
  },
});

// A form must open at once, so whether its step still applies is asked when it is sent.
const openForm = onControl(stepFormControl, {
  ...PRIVATE,
  async run({ services, caller, args }) {
    const tournament = await chooseTournament(services, caller, args.tournament);
    return { modal: stepForm(tournament, { ...args, kind: kindAmong(FORM_STEPS, args.kind) }) };
  },
});

const showList = onControl(stepListControl, {
  ...IN_PLACE,
  async run(request) {
    const { tournament, kind, page, typed } = request.args;
    const scene = await sceneOf(request, tournament);
    if (!(isEntrantStep(kind) || isMatchStep(kind)) || !stepNow(scene, kind)) return stalePanelView(scene);
    return stepListView(scene.tournament, stepList(scene, kind, { page, typed: request.fields.typed ?? typed }));
  },
});

const pick = onControl(stepPickControl, {
  ...OPENLY,
  async run(request) {
    const { kind } = request.args;
    const [value = ''] = request.picked;
    const scene = await sceneOf(request, request.args.tournament);
    const tournament = pickedValue(scene.tournament.id);
    if (isMatchStep(kind)) {
      const match = pickedMatch(scene, kind, value);
      if (match) checkMatchPick(request.caller, scene, kind, match);
      return afterStep(scene, match && (await FOR_MATCH[kind](request, { tournament, match: match.number })));
    }
    if (!isEntrantStep(kind)) throw new Refusal(words.access.deadButton);
    const entrant = pickedEntrant(scene, kind, value);
    if (entrant) checkEntrantPick(request.caller, scene, kind, entrant);
    return afterStep(scene, entrant && (await FOR_ENTRANT[kind](request, { tournament, entrant: `id:${entrant.id}` })));
  },
});

export const manage = command({
  name: 'manage',
  description: words.manage.about,
  access: 'staff',
  isPrivate: true,
  options: { tournament: tournamentOption },
  run: (request) => showPanel(request, request.options.tournament),
  controls: [
    onControl(manageControl, { ...PRIVATE, run: (request) => showPanel(request, request.args.tournament) }),
    onControl(panelControl, { ...IN_PLACE, run: (request) => showPanel(request, request.args.tournament) }),
    onControl(stepSearchControl, { ...PRIVATE, run: ({ args }) => ({ modal: searchForm(args) }) }),
    takeStep,
    showStep,
    openForm,
    showList,
    pick,
  ],
});
