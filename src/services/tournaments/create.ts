import { definedFields } from '../../domain/basics/defined-fields.js';
import { LIMITS } from '../../domain/basics/limits.js';
import { checkedName } from '../../domain/people/names.js';
import { Refusal } from '../../domain/refusal.js';
import { NOT_BEGUN, requireChangeable } from '../../domain/settings/changes.js';
import { defaultsOf, type Given, readOptions, settingsIn } from '../../domain/settings/setting.js';
import { TOURNAMENT_SETTINGS } from '../../domain/settings/tournament.js';
import type { Template } from '../../domain/templates/template.js';
import { FIRST_STATE } from '../../domain/tournament/life-cycle.js';
import { DEFAULT_RULES } from '../../domain/tournament/stage.js';
import { UNFINISHED_STATES } from '../../domain/tournament/tournament.js';
import type { Db } from '../../storage/database.js';
import { lockGuild } from '../../storage/guilds.js';
import { findRanking } from '../../storage/rankings/rankings.js';
import { saveStage } from '../../storage/tournaments/stages.js';
import { insertTournament, type StoredTournament, searchTournaments } from '../../storage/tournaments/tournaments.js';
import { shortened } from '../../text/shortened.js';
import type { Text } from '../../text/text.js';
import { words } from '../../text/words.js';
import type { Caller } from '../core/caller.js';
import { newSlug } from '../core/slug.js';
import { type Tx, write } from '../core/write.js';
import { chooseRanking } from '../rankings/choose-ranking.js';
import { checkTemplateRoles } from '../roles/choose-role.js';
import type { Services } from '../services.js';
import { Change } from '../tournament-state/change.js';
import { keepServerInStep } from '../tournament-state/server.js';
import { readStartTime, setStartTimers } from '../tournament-state/start-time.js';
import type { RulesInput } from './rules.js';
import { giveParts } from './template-parts.js';
import { rulesFrom } from './template-rules.js';
import { chooseTemplate } from './templates.js';

/** A tournament's own settings as staff type them. */
export type TournamentInput = RulesInput &
  Given<typeof TOURNAMENT_SETTINGS> & { readonly name?: string; readonly ranking?: string };

const DEFAULT_SETTINGS = defaultsOf(TOURNAMENT_SETTINGS);

export async function askedSettings(services: Services, { guildId }: Caller, input: TournamentInput) {
  const startsAt = await readStartTime(services, guildId, input.starts);
  return { ...readOptions(TOURNAMENT_SETTINGS, input, guildId), ...definedFields({ startsAt }) };
}

export async function isNameInUse(db: Db, guildId: string, name: string, exceptId?: number): Promise<boolean> {
  const same = await searchTournaments(db, { guildId, name, states: UNFINISHED_STATES, most: 2 });
  return same.some(({ id }) => id !== exceptId);
}

export async function freeName(db: Db, guildId: string, wanted: string): Promise<string> {
  let name = wanted;
  for (let copy = 2; await isNameInUse(db, guildId, name); copy++)
    name = `${shortened(wanted, LIMITS.nameLength - 8)} (${copy})`;
  return name;
}

/** A finished tournament gives up its name, so that a weekly event can keep one. */
export async function requireFreeName(
  db: Db,
  { guildId, name, id }: { guildId: string; name: string; id?: number },
  advice: Text = words.tournamentAdmin.chooseAnotherName,
): Promise<void> {
  await lockGuild(db, guildId);
  if (await isNameInUse(db, guildId, name, id)) throw new Refusal(words.tournamentAdmin.nameTaken({ name }), advice);
}

/** Where a tournament is made and whose it is: a caller, or a series on its organiser's behalf. */
type Host = Caller | (Pick<Caller, 'guildId' | 'channelId'> & { readonly id: string | null });

/** Stores a tournament of the host's channel, as yet without a stage. */
export async function beginTournament(
  tx: Tx,
  host: Host,
  fields: Partial<StoredTournament> & Pick<StoredTournament, 'name' | 'rankingId'>,
): Promise<Change> {
  const tournament = await insertTournament(tx.db, {
    ...DEFAULT_SETTINGS,
    guildId: host.guildId,
    channelId: host.channelId,
    organiserId: host.id,
    state: FIRST_STATE,
    version: 1,
    checkinEndsAt: null,
    roundEndsAt: null,
    roundMinutes: null,
    slug: newSlug(),
    hasFixedSeeds: false,
    challongeRole: null,
    cardMessageId: null,
    standingsMessageId: null,
    createdAt: tx.now,
    ...fields,
  });
  const change = new Change(tx, 'interactionId' in host ? host : null, tournament);
  await setStartTimers(change);
  await keepServerInStep(tx, tournament);
  return change;
}

/** A template's ranking may have been deleted since. */
async function rankingFor(db: Db, guildId: string, { rankingId }: Template, typed: string | undefined) {
  const saved = typed === undefined && rankingId !== undefined ? await findRanking(db, rankingId) : undefined;
  return saved ?? chooseRanking(db, guildId, typed);
}

/** Stores a whole tournament under a name that is free. `settings` come before the template's own. */
export async function storeFromTemplate(
  tx: Tx,
  host: Host,
  made: { template: Template; name: string; settings: Template['settings']; ranking?: string },
): Promise<Change> {
  const { template, name, settings } = made;
  const ranking = await rankingFor(tx.db, host.guildId, template, made.ranking);
  const change = await beginTournament(tx, host, { name, rankingId: ranking.id, ...template.settings, ...settings });
  await saveStage(tx.db, change.id, { ...template.rules, number: 1, field: [] });
  await giveParts(change, template);
  await change.log({ action: words.tournamentAdmin.loggedCreation });
  return change;
}

export async function createTournament(
  services: Services,
  caller: Caller,
  input: TournamentInput & { readonly name: string; readonly template?: string },
): Promise<StoredTournament> {
  const name = checkedName(input.name);
  const template: Template =
    input.template === undefined
      ? { settings: {}, rules: DEFAULT_RULES }
      : await chooseTemplate(services, caller.guildId, input.template);
  await checkTemplateRoles(services, caller, template.settings);
  const rules = await rulesFrom(services, template, input);
  const asked = await askedSettings(services, caller, input);
  const settings = settingsIn(TOURNAMENT_SETTINGS, { ...DEFAULT_SETTINGS, ...template.settings, ...asked });
  requireChangeable(TOURNAMENT_SETTINGS, DEFAULT_SETTINGS, settings, { ...NOT_BEGUN, name });
  return write(services, caller, async (tx) => {
    await requireFreeName(tx.db, { guildId: caller.guildId, name });
    const change = await storeFromTemplate(tx, caller, {
      template: { ...template, rules },
      name,
      settings,
      ranking: input.ranking,
    });
    return change.tournament;
  });
}
