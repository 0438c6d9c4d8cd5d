import { at } from '../../domain/basics/lists.js';
import { isSameJson } from '../../domain/basics/same-json.js';
import { requireMirrorable } from '../../domain/mirrors/formats.js';
import { checkedName } from '../../domain/people/names.js';
import { Refusal } from '../../domain/refusal.js';
import { builtInCalculator } from '../../domain/scoring/built-in.js';
import { differences, requireChangeable, type SettingChange } from '../../domain/settings/changes.js';
import type { Reached } from '../../domain/settings/setting.js';
import { STAGE_SETTINGS } from '../../domain/settings/stage.js';
import { TOURNAMENT_SETTINGS, type TournamentSettings } from '../../domain/settings/tournament.js';
import { holdsPlace } from '../../domain/tournament/entry.js';
import { requireRosterFits } from '../../domain/tournament/lineup.js';
import { hasCutAhead, isOnlyForCut, isPlannedStage } from '../../domain/tournament/plan.js';
import { requirePointsToCarry } from '../../domain/tournament/rule-checks.js';
import type { Stage } from '../../domain/tournament/stage.js';
import { requireNoAdjustments } from '../../domain/tournament/table-rulings.js';
import { isOpenForEntry, isOver } from '../../domain/tournament/tournament.js';
import { findRanking } from '../../storage/rankings/rankings.js';
import { allEntrants, entrantCounts } from '../../storage/tournaments/entrants.js';
import { findMatches, lastRound } from '../../storage/tournaments/matches.js';
import { allStages, saveStage } from '../../storage/tournaments/stages.js';
import { findTournament, type StoredTournament } from '../../storage/tournaments/tournaments.js';
import { updateMatch } from '../../storage/tournaments/write-matches.js';
import { words } from '../../text/words.js';
import type { Caller } from '../core/caller.js';
import { waitingAlone } from '../entrants/forming-teams.js';
import { fillFromWaitlist } from '../entrants/waitlist.js';
import { renumberTables } from '../matches/call-to-play.js';
import { forgetAttendance } from '../matches/match-clocks.js';
import { resumeAutoRounds } from '../matches/progress.js';
import { syncRatings } from '../matches/ratings.js';
import { chooseRanking } from '../rankings/choose-ranking.js';
import { refuseIfImported } from '../rankings/counted-once.js';
import type { Services } from '../services.js';
import { type Change, changeTournament, noSuchTournament } from '../tournament-state/change.js';
import { stageNumbered } from '../tournament-state/find-stage.js';
import { pluginScoringJob } from '../tournament-state/job-kinds.js';
import { setStartTimers } from '../tournament-state/start-time.js';
import { askedSettings, requireFreeName, type TournamentInput } from './create.js';
import { rulesAmong, rulesOfCut } from './planned-rules.js';
import { inheritedByCut, mergedRules } from './rules.js';

type EditInput = TournamentInput & { readonly stage?: number };

export interface Edited {
  readonly tournament: StoredTournament;
  readonly changes: readonly SettingChange[];
}

/** A change of one stage's rules that has been checked, and is still to be saved. */
interface RulesEdit {
  readonly stage: number;
  readonly changes: readonly SettingChange[];
  save(change: Change): Promise<void>;
}

/** With `allowsSame`, asking for what is so already is no mistake. */
export async function editTournament(
  services: Services,
  caller: Caller,
  id: number,
  input: EditInput,
  { allowsSame = false } = {},
): Promise<Edited & { readonly stage: number }> {
  const asked = await askedSettings(services, caller, input);
  const tournament = await findTournament(services.store.db, id);
  if (tournament?.guildId !== caller.guildId) throw noSuchTournament();
  const stages = await allStages(services.store.db, id);
  const isForCut =
    input.stage === undefined
      ? hasCutAhead(tournament, stages) && isOnlyForCut(rulesAmong(input))
      : isPlannedStage(tournament, stages, input.stage);
  const rules = await (isForCut ? planEdit(services, tournament, stages, input) : stageEdit(services, stages, input));

  return changeTournament(services, caller, id, async (change) => {
    const changes = [...(await editSettings(change, input, asked)), ...rules.changes];
    if (changes.length === 0 && !allowsSame)
      throw new Refusal(words.settingChange.nothing({ name: change.tournament.name }));
    if (rules.changes.length > 0) await rules.save(change);
    await logSettings(change, changes);
    return { tournament: change.tournament, changes, stage: rules.stage };
  });
}

async function stageEdit(services: Services, stages: readonly Stage[], input: EditInput): Promise<RulesEdit> {
  // Points mean nothing in a bracket, so after a cut they are meant for the stage before it.
  const isAboutPoints = (input.scoring ?? input.points ?? input.tiebreaks) !== undefined;
  const scored = isAboutPoints ? stages.findLast(({ kind }) => kind === 'points') : undefined;
  const checked = stageNumbered(stages, input.stage ?? scored?.number);
  const stage = { ...checked, traits: undefined, ...mergedRules(services, checked, input) };
  const where = stages.length > 1 ? { stage: stage.number } : {};
  const changes = differences(STAGE_SETTINGS, checked, stage).map((rule) => ({ ...rule, ...where }));
  // Rules that do not change are not checked, so that a tournament whose plugin has gone can still be renamed.
  if (changes.length > 0) {
    requirePointsToCarry(stage, stages[stage.number - 2]);
    await services.engine.checkRules(stage);
  }
  const formerRounds =
    stage.rounds === checked.rounds || checked.field.length === 0 ? null : await services.engine.plannedRounds(checked);
  const save = async (change: Change) => {
    await editRules(change, checked, stage);
    // Only where the old plan was used up: after an undo the next round is for staff to make.
    if (formerRounds === (await lastRound(change.db, change.id, stage.number)) && stage.rounds !== formerRounds)
      await resumeAutoRounds(change);
  };
  return { stage: stage.number, changes, save };
}

async function planEdit(
  services: Services,
  { cutRules }: StoredTournament,
  stages: readonly Stage[],
  input: EditInput,
): Promise<RulesEdit> {
  const [first, stage] = [at(stages, 0), stages.length + 1];
  const { rules, plan } = await rulesOfCut(services, first, cutRules, input);
  // A plan that can no longer be played must still be open to mending.
  const before = mergedRules(services, await inheritedByCut(services, first, cutRules ?? {}), cutRules ?? {});
  const changes = differences(STAGE_SETTINGS, before, rules).map((rule) => ({ ...rule, stage }));
  const save = async (change: Change) => {
    const isSamePlan = isSameJson(change.tournament.cutRules, cutRules);
    if (!isSamePlan || (await allStages(change.db, change.id)).length >= stage)
      throw new Refusal(words.settingChange.raced);
    requireMirrorable(change.tournament, rules);
    change.update({ cutRules: plan });
  };
  return { stage, changes, save };
}

export function logSettings(change: Change, changes: readonly SettingChange[]): Promise<void> {
  const actionOf = ({ setting, stage }: SettingChange) =>
    stage ? words.settingChange.loggedInStage({ setting, stage }) : words.settingChange.logged({ setting });
  return change.logAll(changes.map((one) => ({ action: actionOf(one), before: one.before, after: one.after })));
}

async function reachedBy({ db, tournament }: Change, stage = 1): Promise<Reached> {
  const { id, name, challongeRole } = tournament;
  const { active, waitlisted } = await entrantCounts(db, id);
  const state = { isOpenForEntry: isOpenForEntry(tournament), followsChallonge: challongeRole === 'follow' };
  return { name, ...state, active, waitlisted, round: await lastRound(db, id, stage) };
}

/** Gives settings their new values, and does what follows from each. */
export async function applySettings(change: Change, asked: Partial<TournamentSettings>): Promise<void> {
  const before = change.tournament;
  const after = { ...before, ...asked };
  requireChangeable(TOURNAMENT_SETTINGS, before, after, await reachedBy(change));
  const stranded = after.teamSize === 1 ? await waitingAlone(change.db, before) : [];
  if (stranded.length > 0) throw new Refusal(words.teamDraw.sizeFixed({ count: stranded.length, name: before.name }));
  if (after.rosterSize !== before.rosterSize || after.teamSize !== before.teamSize) {
    const entrants = await allEntrants(change.db, change.id);
    requireRosterFits(
      after,
      entrants.filter((entrant) => holdsPlace(after, entrant)),
    );
  }
  change.update(asked);
  // A size that staff give, even none, takes the place of the one that suits the attendance.
  if (asked.autoCut !== undefined) change.update({ cutByAttendance: false });
  if (after.capacity !== before.capacity) await fillFromWaitlist(change);
  if (after.firstTable !== before.firstTable) await renumberTables(change);
  if (after.noShowMinutes === null && before.noShowMinutes !== null) await forgetAttendance(change);
  if (after.roundLength !== before.roundLength) change.update({ roundMinutes: after.roundLength });
  if (after.startsAt !== before.startsAt || after.checkinMinutes !== before.checkinMinutes)
    await setStartTimers(change);
}

async function editSettings(change: Change, input: EditInput, asked: Partial<TournamentSettings>) {
  const before = change.tournament;
  const name = input.name === undefined ? before.name : checkedName(input.name);
  if (input.name !== undefined && !isOver(before)) await requireFreeName(change.db, { ...before, name });
  const ranking =
    input.ranking === undefined ? undefined : await chooseRanking(change.db, before.guildId, input.ranking);
  change.update({ name, rankingId: ranking?.id ?? before.rankingId });
  await applySettings(change, asked);

  const after = change.tournament;
  const isRenamed = name !== before.name;
  const isMoved = after.rankingId !== before.rankingId;
  if (after.isRated && (!before.isRated || isMoved)) await refuseIfImported(change);
  if (isRenamed || isMoved || after.isRated !== before.isRated) {
    await syncRatings(change, await findMatches(change.db, change.id, { states: ['complete'] }));
  }
  const changes = differences(TOURNAMENT_SETTINGS, before, after);
  if (isRenamed) changes.unshift({ setting: 'name', before: before.name, after: name });
  if (ranking && isMoved) {
    const former = await findRanking(change.db, before.rankingId);
    changes.push({ setting: 'ranking', before: former?.name ?? words.setting.none, after: ranking.name });
  }
  return changes;
}

async function editRules(change: Change, checked: Stage, edited: Stage): Promise<void> {
  const current = stageNumbered(await allStages(change.db, change.id), checked.number);
  if (differences(STAGE_SETTINGS, checked, current).length > 0) throw new Refusal(words.settingChange.raced);
  requireChangeable(STAGE_SETTINGS, current, edited, await reachedBy(change, current.number));
  requireMirrorable(change.tournament, edited, current);
  const { field, annulled, adjustments, tieRulings } = current;
  requireNoAdjustments({ ...edited, adjustments });
  await saveStage(change.db, change.id, { ...edited, field, annulled, adjustments, tieRulings });
  if (edited.scoring !== current.scoring || edited.points !== current.points) await rescore(change, edited);
}

async function rescore(change: Change, stage: Stage): Promise<void> {
  for (const match of await findMatches(change.db, change.id, { stage: stage.number })) {
    if (match.result?.points)
      await updateMatch(change.db, change.id, { ...match, result: { ...match.result, points: undefined } });
  }
  if (!builtInCalculator(stage.scoring)) await change.queue(pluginScoringJob, { tournamentId: change.id });
}
