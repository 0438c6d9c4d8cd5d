import { type ChartStep, ratingChart } from '../../domain/diagrams/rating-chart.js';
import { shownDate } from '../../text/figure.js';
import { words } from '../../text/words.js';
import { Say, useSay } from '../say.js';

const SIZE = { width: 1000, height: 1000 };
const MOST_DOTS = 40;

const share = (position: number) => `${position / 10}%`;

/** Only the plot is stretched. Labels are placed by percentage, and so keep their size at any width. */
export function Chart({ trail }: { trail: readonly ChartStep[] }) {
  const { line, band, points, ratingTicks, dateTicks } = ratingChart(trail, SIZE);
  const say = useSay();
  const ends = dateTicks.filter((_, index) => index === 0 || index === dateTicks.length - 1);
  return (
    <figure class="card chart">
      <figcaption>
        <b>{say(words.playerPage.chartTitle)}</b> <span class="quiet">{say(words.playerPage.chartCaption)}</span>
      </figcaption>
      <svg
        role="img"
        aria-label={say(
          words.playerPage.chartAlt({ count: trail.length, rating: Math.round(points.at(-1)?.rating ?? 0) }),
        )}
      >
        {ratingTicks.map(({ y, rating }) => (
          <g>
            <line x1="0" x2="100%" y1={share(y)} y2={share(y)} />
            <text x="-8" y={share(y)} dy="0.35em" text-anchor="end">
              {rating}
            </text>
          </g>
        ))}
        {ends.map(({ date }, index) => (
          <text x={index === 0 ? '0' : '100%'} y="100%" dy="1.7em" text-anchor={index === 0 ? 'start' : 'end'}>
            <Say text={shownDate(date)} />
          </text>
        ))}
        <svg viewBox={`0 0 ${SIZE.width} ${SIZE.height}`} preserveAspectRatio="none" aria-hidden="true">
          <path class="band" d={band} />
          <path class="line" d={line} />
        </svg>
        {points.slice(points.length > MOST_DOTS ? -1 : 0).map(({ x, y, rating }) => (
          <circle cx={share(x)} cy={share(y)} r="3.5">
            <title>{Math.round(rating)}</title>
          </circle>
        ))}
      </svg>
    </figure>
  );
}
