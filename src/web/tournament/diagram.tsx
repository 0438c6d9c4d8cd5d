import { bracketWindow, fitsIn } from '../../domain/diagrams/bracket-window.js';
import { diagramKindOf } from '../../domain/diagrams/kind.js';
import type { Stage } from '../../domain/tournament/stage.js';
import type { Text } from '../../text/text.js';
import { words } from '../../text/words.js';
import { Empty, Links, Scroller } from '../pages/parts.js';
import { linkTo } from '../pages/query.js';
import { Say } from '../say.js';
import { BracketDrawing } from './bracket.js';
import { Found } from './found.js';
import { type PageContext, type StageScene, stageContext, stageLabel } from './scene.js';
import { CrossTables, RoundSheet } from './sheets.js';

/** Holds a double elimination of 256. */
const ROOM = { columns: 16, seats: 512 };
const PART = { columns: 8, seats: 128 };
/** A tall bracket's late rounds lie far apart, so they can be drawn by themselves. */
const LATE_ROUNDS = [32, 16, 8];

const roomFor = (seats: number) => ({ ...ROOM, seats });

/** The best fit for the name that was typed, if they play in this bracket. */
function followedIn({ event, visit, stage, matches }: StageScene) {
  if (visit.query.q === '' || diagramKindOf(stage) !== 'bracket') return undefined;
  const [best] = event.search(visit.query.q);
  return best && matches.some(({ entrants }) => entrants.includes(best.id)) ? best : undefined;
}

function Bracket(scene: StageScene) {
  const { matches, stage, visit } = scene;
  const isWhole = fitsIn(matches, ROOM);
  // Larger tables come down in other steps than these, and their rounds stand side by side anyway.
  const offered = stage.matchSize === 2 ? LATE_ROUNDS.filter((seats) => stage.field.length >= seats * 2) : [];
  const last = offered.find((seats) => seats === visit.query.last);
  const followed = followedIn(scene);
  const views = [undefined, ...offered].map((seats) => ({
    label: seats
      ? words.pageDiagram.lastEntrants({ count: seats })
      : isWhole
        ? words.pageDiagram.wholeBracket
        : words.pageDiagram.widestView,
    href: linkTo(visit, '/bracket', { stage: stage.number, last: seats }),
    isCurrent: !followed && seats === last,
  }));
  const path = followed && {
    label: words.pageDiagram.pathOf({ name: followed.name }),
    href: linkTo(visit, '/bracket', { stage: stage.number, q: followed.name }),
    isCurrent: true,
  };
  const shown = bracketWindow(matches, last ? roomFor(last) : isWhole ? ROOM : PART);
  return (
    <>
      <Links name={words.eventPage.rounds} links={path ? [path, ...views] : views} />
      {!isWhole && !followed && (
        <p class="quiet">
          <Say text={words.pageDiagram.tooLarge} />
        </p>
      )}
      <div class="spread">
        <Scroller name={words.eventPage.bracket}>
          <BracketDrawing {...scene} shown={shown} followed={followed?.id} />
        </Scroller>
      </div>
    </>
  );
}

const DIAGRAMS = {
  bracket: { label: words.eventPage.bracket, Drawing: Bracket },
  'cross-table': { label: words.eventPage.results, Drawing: CrossTables },
  'round-sheet': { label: words.eventPage.results, Drawing: RoundSheet },
};

export const diagramLabel = (stage: Stage): Text => DIAGRAMS[diagramKindOf(stage)].label;

export function Diagram(scene: PageContext) {
  const { event, visit } = scene;
  const chosen = stageContext(
    scene,
    event.play.stages.find(({ number }) => number === visit.query.stage) ?? event.stage,
  );
  const isSearch = visit.query.q !== '';
  if (isSearch && !followedIn(chosen)) return <Found {...scene} />;
  const { Drawing } = DIAGRAMS[diagramKindOf(chosen.stage)];
  const links = event.play.stages.map((stage) => ({
    label: stageLabel(stage),
    href: linkTo(visit, '/bracket', { stage: stage.number }),
    isCurrent: stage.number === chosen.stage.number,
  }));
  return (
    <>
      <Links name={words.eventPage.stages} links={links} />
      {chosen.matches.length === 0 ? <Empty text={words.pageDiagram.notBegun} /> : <Drawing {...chosen} />}
      {isSearch && <Found {...scene} />}
    </>
  );
}
