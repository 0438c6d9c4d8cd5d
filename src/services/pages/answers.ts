import { answersShownTo, questionsShownTo, type ShownAnswer } from '../../domain/signup/answers.js';
import { questionKey } from '../../domain/signup/questions.js';
import type { EntrantId } from '../../domain/tournament/entrant.js';
import type { Tournament } from '../../domain/tournament/tournament.js';
import { answersByEntrant, findAnswerFile } from '../../storage/tournaments/answers.js';
import { rosterOf } from '../../storage/tournaments/entrants.js';
import { findTournament } from '../../storage/tournaments/tournaments.js';
import { visitorQueues } from '../core/visitors.js';
import type { Services } from '../services.js';
import { published } from './published.js';

export type PublicAnswers = ReadonlyMap<EntrantId | null, readonly ShownAnswer[]>;

/** Only what anyone may see is read, so no page can show more. */
export async function publicAnswers({ store }: Services, tournament: Tournament): Promise<PublicAnswers> {
  const keys = questionsShownTo('anyone', tournament).map(questionKey);
  const held = await answersByEntrant(store.db, tournament.id, keys);
  return new Map([...held].map(([id, answers]) => [id, answersShownTo('anyone', tournament, answers)]));
}

export async function publicFile(services: Services, slug: string, id: number) {
  const found = await published(services, { subject: 'tournament', slug });
  return found && visitorQueues(services).drawings.run(() => shownFile(services, found.id, id));
}

async function shownFile({ store: { db } }: Services, tournamentId: number, id: number) {
  const tournament = await findTournament(db, tournamentId);
  const answer = tournament && (await findAnswerFile(db, tournament.id, id));
  if (!tournament || !answer?.file) return undefined;
  // Those of a team that is forming, or of someone who was replaced, are no entrant's.
  if ((await rosterOf(db, tournament.id, [answer.entrant])).size === 0) return undefined;
  const [shown] = answersShownTo('anyone', tournament, [answer]);
  return shown && { name: answer.text, bytes: answer.file };
}
