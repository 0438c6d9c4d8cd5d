import { type BracketMetrics, bracketDiagram, type MatchBox } from '../../domain/diagrams/bracket-diagram.js';
import { routeDiagram, routeOf } from '../../domain/diagrams/bracket-route.js';
import { openingBox } from '../../domain/diagrams/opening-box.js';
import type { EntrantId } from '../../domain/tournament/entrant.js';
import { isInPlay, type Match } from '../../domain/tournament/match.js';
import { words } from '../../text/words.js';
import { linkTo } from '../pages/query.js';
import { Say, useSay } from '../say.js';
import { EntrantName } from './match-card.js';
import type { StageScene } from './scene.js';

const METRICS: BracketMetrics = {
  boxWidth: 184,
  seatHeight: 28,
  columnGap: 48,
  rowGap: 14,
  headingHeight: 30,
  sectionGap: 36,
};
/** Room for a match's number, which stands to the left of its box. */
const MARGIN = 28;
/** The drawing is sized in ems of this many pixels, so that the stylesheet can fit a column to a phone. */
const EM = 14;
/** Up to this width, a drawing can shrink to a laptop's window and still be read. */
const MOST_SHRINKABLE = 1620;
/** Further below its heading than this, the opening match names its round again. */
const HEADING_REACH = 120;
const LOOKS = { through: 'won', out: 'lost', undecided: '' };

interface BoxProps extends StageScene {
  readonly box: MatchBox;
  readonly isOpening: boolean;
  readonly followed?: EntrantId;
}

function Box({ box: { match, seats, x, y, height }, isOpening, followed, ...scene }: BoxProps) {
  const { visit, event, stage } = scene;
  const pathLink = (id: EntrantId) => linkTo(visit, '/bracket', { stage: stage.number, q: event.roster.get(id)?.name });
  return (
    <g>
      <text class="number" x={x - 4} y={y + height / 2 - 5}>
        {match.number}
      </text>
      <foreignObject class={isOpening ? 'opening' : undefined} x={x} y={y} width={METRICS.boxWidth} height={height}>
        <div class={isInPlay(match) ? 'box in-play' : 'box'}>
          {seats.map(({ entrant, seed, placeholder, mark, fate }) => (
            <p class={`seat ${LOOKS[fate]}${entrant === followed ? ' marked' : ''}`}>
              <span class="seed">{seed}</span>
              {entrant === null ? (
                <span class="name unknown">
                  <Say text={placeholder} />
                </span>
              ) : (
                <EntrantName {...scene} id={entrant} href={pathLink(entrant)} />
              )}
              <span class="score">
                <Say text={mark} />
              </span>
            </p>
          ))}
        </div>
      </foreignObject>
    </g>
  );
}

/** The matches that are `shown`, or else the path of one who is `followed`. */
export function BracketDrawing({
  shown,
  followed,
  ...scene
}: StageScene & { shown: ReadonlySet<Match>; followed?: EntrantId }) {
  const { headings, boxes, connectors, ...size } =
    followed === undefined
      ? bracketDiagram(scene, METRICS, (match) => shown.has(match))
      : routeDiagram(scene, routeOf(scene.matches, followed), METRICS);
  const say = useSay();
  const [width, height] = [size.width + MARGIN, size.height];
  const opening = openingBox(boxes);
  const isHeaded = (box: MatchBox) =>
    headings.some(({ x, y }) => x === box.x && y < box.y && box.y - y < HEADING_REACH);
  return (
    <svg
      class={width > MOST_SHRINKABLE ? 'bracket' : 'bracket shrinkable'}
      data-path={followed}
      aria-label={say(words.pageDiagram.bracketAlt)}
      width={`${width / EM}em`}
      height={`${height / EM}em`}
      viewBox={`${-MARGIN} 0 ${width} ${height}`}
    >
      <path d={connectors.map(({ path }) => path).join('')} />
      {headings.map(({ text, x, y }) => (
        <text class="round" x={x + 2} y={y + 16}>
          {say(text)}
        </text>
      ))}
      {opening && !isHeaded(opening) && (
        <text class="round again" x={opening.x + 2} y={opening.y - 4}>
          {say(opening.roundName)}
        </text>
      )}
      {boxes.map((box) => (
        <Box {...scene} box={box} isOpening={box === opening} followed={followed} />
      ))}
    </svg>
  );
}
