import { lookUp } from '../../domain/basics/lists.js';
import type { Mirror } from '../../domain/mirrors/comparison.js';
import { blankCopy, FOLLOWED, mirrorSlug } from '../../domain/mirrors/copy.js';
import { mirrorObstacle, mirrorSettingsOf } from '../../domain/mirrors/formats.js';
import type { Db } from '../../storage/database.js';
import { copiesOf } from '../../storage/mirrors/copies.js';
import { rosterOf } from '../../storage/tournaments/entrants.js';
import { findMatches } from '../../storage/tournaments/matches.js';
import { allStages } from '../../storage/tournaments/stages.js';
import type { StoredTournament } from '../../storage/tournaments/tournaments.js';
import { shortDigest } from '../core/digest.js';

/** A stage that cannot be mirrored is not even read, however large it is. */
export async function loadMirrors(db: Db, tournament: StoredTournament, baseSlug: string): Promise<Mirror[]> {
  const stages = await allStages(db, tournament.id);
  const stored = (await copiesOf(db, tournament.id)).filter(({ stage }) => stage !== FOLLOWED);
  const mirrors = new Map<number, Mirror>(stored.map((copy) => [copy.stage, { copy, original: null }]));
  for (const stage of stages) {
    if (stage.field.length === 0 || mirrorObstacle(stage, stage.field.length) !== null) continue;
    const roster = await rosterOf(db, tournament.id, stage.field);
    mirrors.set(stage.number, {
      copy: mirrors.get(stage.number)?.copy ?? blankCopy(stage.number, mirrorSlug(baseSlug, stage.number)),
      original: {
        settings: mirrorSettingsOf(tournament, stage, shortDigest),
        stage,
        field: stage.field.map((id) => lookUp(roster, id)),
        matches: await findMatches(db, tournament.id, { stage: stage.number }),
        isOver: tournament.state === 'finished' || stage.number < stages.length,
      },
    });
  }
  return [...mirrors.values()];
}
