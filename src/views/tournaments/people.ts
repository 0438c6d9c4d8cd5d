import { plainName } from '../../domain/people/namesakes.js';
import type { Entrant } from '../../domain/tournament/entrant.js';
import { lineupOf } from '../../domain/tournament/lineup.js';
import { hasLeft } from '../../domain/tournament/roster.js';
import type { Tournament } from '../../domain/tournament/tournament.js';
import { bold, mention, mentions } from '../../text/markup.js';
import { clipped, sentences, type Text } from '../../text/text.js';
import { words } from '../../text/words.js';
import { type Message, say } from '../message.js';

const MOST_PAST_NAMES = 3;

const challongeNote = ({ challongeRole }: Tournament) => challongeRole !== null && words.personReply.notOnChallonge;

export function renamedView(
  {
    tournament,
    entrant,
    was,
    hasMovedRatings,
  }: { tournament: Tournament; entrant: Entrant; was: string; hasMovedRatings: boolean },
  command: 'entrant' | 'team',
): Message {
  return say(
    words.personReply.renamed({ was: bold(was), name: bold(entrant.name), tournament: bold(tournament.name) }),
    hasMovedRatings && words.personReply.ratedAsNewName,
    challongeNote(tournament),
    words.personReply.undoRename({ command, was }),
  );
}

interface Replacement {
  readonly tournament: Tournament;
  readonly before: Entrant;
  readonly entrant: Entrant;
  readonly hasPlayed: boolean;
  readonly hasMatch: boolean;
}

function howToUndo(before: Entrant): Text {
  const [captain, ...mates] = before.users.map(mention);
  const name = plainName(before);
  if (!captain) return words.personReply.undoWithName({ name });
  if (mates.length === 0) return words.personReply.undoWithUser({ user: captain });
  return words.personReply.undoWithTeam({ name, user: captain, teammates: sentences(...mates) });
}

export function replacedView({ tournament, before, entrant, hasPlayed, hasMatch }: Replacement): Message {
  const was = bold(before.name);
  const lineup = lineupOf(entrant);
  return {
    ...say(
      words.personReply.replaced({ name: bold(entrant.name), was, tournament: bold(tournament.name) }),
      hasPlayed && words.personReply.staysRated({ was }),
      hasMatch && lineup.length > 0 && words.personReply.seeMatch({ players: mentions(lineup) }),
      hasLeft(entrant) && words.personReply.stillOut,
      challongeNote(tournament),
      howToUndo(before),
    ),
    pings: { users: [...lineup] },
  };
}

/** For `/standings player`. */
export function historyLines({ history = [] }: Entrant): Text[] {
  return history
    .slice(-MOST_PAST_NAMES)
    .map(({ kind, name, reason }) =>
      sentences(
        kind === 'renamed' ? words.personReply.wasCalled({ name }) : words.personReply.tookOver({ name }),
        reason !== undefined && words.tableReply.why({ reason: clipped(reason, 200) }),
      ),
    );
}
