import { shownScore } from '../../domain/claims/score.js';
import { dayText } from '../../domain/rating/days.js';
import { changeText } from '../../domain/rating/figures.js';
import type { AddedResult } from '../../domain/rating/reports.js';
import type { MatchResult } from '../../domain/tournament/match.js';
import { listed } from '../../text/listed.js';
import { bold, mention } from '../../text/markup.js';
import { sentences, type Text } from '../../text/text.js';
import { words } from '../../text/words.js';
import { button, control } from '../control.js';
import { type Message, type MessageFile, rowsOf, say } from '../message.js';

export const confirmPlayedControl = control('played-confirm', { claim: 'integer', opponent: 'text' });
export const disputePlayedControl = control('played-dispute', { claim: 'integer', opponent: 'text' });

export function addedResultView({
  ranking,
  id,
  day,
  text,
  unrated,
  changes,
  newcomers = [],
}: AddedResult & { newcomers?: string[] }): Message {
  return say(
    words.rankedResult.added({ outcome: text, ranking: bold(ranking.name), date: dayText(day), id }),
    ...changes.map(({ name, rating, change }) => sentences(bold(name), Math.round(rating), `(${changeText(change)})`)),
    unrated !== null && words.whyUnrated[unrated],
    newcomers.length > 0 && words.rankedResult.newcomers({ names: listed(newcomers.map(bold)) }),
  );
}

interface Claim {
  readonly ranking: { readonly name: string };
  readonly claim: number;
  readonly reporter: string;
  readonly opponent: string;
  readonly result: MatchResult;
  /** What the opponent had reported, their own score first. */
  readonly disputed: MatchResult | null;
}

export function claimView({ ranking, claim, reporter, opponent, result, disputed }: Claim): Message {
  return {
    ...say(
      words.casualMatch.reported({
        reporter: bold(reporter),
        score: bold(shownScore(result)),
        opponent: mention(opponent),
        ranking: bold(ranking.name),
      }),
      disputed !== null && words.casualMatch.disputesEarlier({ score: bold(shownScore(disputed)) }),
      words.casualMatch.countsOnceConfirmed,
    ),
    pings: { users: [opponent] },
    rows: rowsOf([
      button(words.common.confirm, confirmPlayedControl.id({ claim, opponent }), 'good'),
      button(words.casualMatch.dispute, disputePlayedControl.id({ claim, opponent }), 'danger'),
    ]),
  };
}

export function droppedClaimView({ by, isWithdrawn }: { by: string; isWithdrawn: boolean }): Message {
  if (isWithdrawn) return say(words.casualMatch.withdrawn({ name: bold(by) }), words.casualMatch.reportAnew);
  return say(words.casualMatch.disputed({ name: bold(by) }), words.casualMatch.agreeFirst);
}

interface Move {
  readonly ranking: { readonly name: string };
  readonly isRemoval: boolean;
  readonly total: number;
  readonly final: number;
  readonly shown: readonly Text[];
  readonly wayBack: Text;
}

export function movedResultsView({ ranking, isRemoval, total, final, shown, wayBack }: Move): Message {
  const moved = isRemoval ? words.resultRemoval.removed : words.resultRemoval.restored;
  return say(
    moved({ count: total, ranking: bold(ranking.name) }),
    ...(total === 1 ? shown : []),
    final > 0 ? words.resultRemoval.finalUnmoved({ count: final }) : words.resultRemoval.ratingsFollow,
    isRemoval && wayBack,
  );
}

export function rankingExportView(exported: {
  name: string;
  players: number;
  results: number;
  files: MessageFile[];
}): Message {
  const { name, players, results, files } = exported;
  return {
    ...say(
      words.rankingTransfer.exported({ name: bold(name), players, results }),
      files.length === 1 ? words.rankingTransfer.importsWhole : words.rankingTransfer.twoFiles,
    ),
    files,
  };
}
