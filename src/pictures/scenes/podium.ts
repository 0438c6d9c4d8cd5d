import { at, groupBy } from '../../domain/basics/lists.js';
import { finishesText } from '../../domain/standings/finishes.js';
import { podiumOf } from '../../domain/standings/podium.js';
import type { StandingRow } from '../../domain/standings/row.js';
import { isMarked } from '../../domain/standings/ruling-marks.js';
import { nameIn } from '../../domain/tournament/roster.js';
import type { Stage } from '../../domain/tournament/stage.js';
import { figure, rounded } from '../../text/figure.js';
import { inPlain } from '../../text/render.js';
import { allOf, facts, sentences, type Value } from '../../text/text.js';
import { words } from '../../text/words.js';
import type { PodiumScene } from './scene.js';
import type { StageView } from './stage-view.js';

const MOST_NAMES = 3;

/** `rows` are the whole tournament's, and `stage` its last. `null` where nobody finished in the first three. */
export function podiumScene({
  language,
  title,
  stage,
  rows,
  roster,
  entered = rows.length,
}: Pick<StageView, 'language' | 'title' | 'stage' | 'rows' | 'roster'> & {
  readonly entered?: number;
}): PodiumScene | null {
  const plain = (value: Value) => inPlain(value, language);
  const placed = podiumOf(rows);
  if (placed.length === 0) return null;
  const steps = [...groupBy(placed, ({ rank }) => rank)].map(([rank, level]) => {
    const names = level.map(({ entrant }) => nameIn(roster, entrant));
    const named = MOST_NAMES - 1;
    const shown =
      names.length > MOST_NAMES
        ? [...names.slice(0, named), words.common.more({ count: names.length - named })]
        : names;
    const detail = level.length === 1 ? detailOf(at(level, 0), stage) : words.picture.shared;
    return {
      rank,
      names: shown.map(plain),
      detail: plain(detail) + (level.some(isMarked) ? '*' : ''),
    };
  });
  const places = steps.map(({ rank, names }) => words.picture.step({ place: rank, names: allOf(names) }));
  return {
    kind: 'podium',
    title,
    subtitle: plain(
      facts(
        words.picture.finalStandings,
        words.picture.entrants({ count: entered }),
        placed.some(isMarked) && words.rulingMark.inPicture,
      ),
    ),
    description: plain(sentences(words.picture.podiumOf({ title }), ...places)),
    steps,
  };
}

function detailOf({ points, wins, losses, finishes, score, stage }: StandingRow, { kind, number }: Stage): Value {
  if (stage !== number) return words.picture.beforeCut;
  if (kind === 'points') {
    const best = finishes?.count ? words.picture.best({ place: finishes.best }) : null;
    const scored = score === undefined ? null : words.scorePoints.total({ score: figure(score) });
    return facts(words.picture.points({ points: rounded(points) }), scored ?? best);
  }
  if (wins + losses === 0) return '';
  return finishes ? finishesText(finishes) : words.picture.wonAndLost({ wins, losses });
}
