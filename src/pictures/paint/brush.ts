import type { SKRSContext2D } from '@napi-rs/canvas';
import { fontsFor, Path2D } from './canvas.js';
import { PALETTE } from './palette.js';

export interface Area {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface TextStyle {
  readonly size: number;
  readonly colour?: string;
  readonly isBold?: boolean;
  readonly align?: 'left' | 'center' | 'right';
  /** Text that is too wide shrinks as far as this before it is shortened. */
  readonly leastSize?: number;
}

/** What a kind of picture puts under the title. */
export interface Body {
  readonly width: number;
  readonly height: number;
  paint(brush: Brush): void;
}

const graphemes = new Intl.Segmenter('en', { granularity: 'grapheme' });
/** From the middle of a capital letter down to the baseline, in ems. Fallback fonts share a baseline, not a middle. */
const BASELINE_DROP = 0.36;

export class Brush {
  /** `language` is the picture's code, which decides how some characters are written. */
  constructor(
    readonly context: SKRSContext2D,
    readonly language: string,
  ) {}

  fill({ x, y, width, height }: Area, colour: SKRSContext2D['fillStyle'], radius: number | number[] = 0): void {
    this.context.fillStyle = colour;
    this.context.beginPath();
    this.context.roundRect(x, y, width, height, radius);
    this.context.fill();
  }

  outline({ x, y, width, height }: Area, colour: string, radius: number, lineWidth = 2): void {
    const path = new Path2D();
    path.roundRect(x, y, width, height, radius);
    Object.assign(this.context, { strokeStyle: colour, lineWidth }).stroke(path);
  }

  /** `path` is SVG path data. */
  stroke(path: string, colour: string, lineWidth: number): void {
    Object.assign(this.context, { strokeStyle: colour, lineWidth, lineJoin: 'round' }).stroke(new Path2D(path));
  }

  shape(path: string, colour: string): void {
    Object.assign(this.context, { fillStyle: colour }).fill(new Path2D(path));
  }

  /** One line, midway down its area and never outside it: a name may be a tower of accents. */
  text(whole: string, area: Area, style: TextStyle): void {
    if (whole === '') return;
    const { context } = this;
    const { colour = PALETTE.text, align = 'left', leastSize = style.size } = style;
    context.save();
    let { size } = style;
    const { families, isHairline } = fontsFor(whole, this.language);
    // Not shown: a CSS font.
    const fontAt = (pixels: number) => `${style.isBold ? 700 : 400} ${pixels}px ${families}`;
    context.font = fontAt(size);
    const excess = context.measureText(whole).width / area.width;
    if (excess > 1) {
      size = Math.max(leastSize, Math.floor(size / excess));
      context.font = fontAt(size);
    }
    context.beginPath();
    context.rect(area.x - 2, area.y, area.width + 4, area.height);
    context.clip();
    Object.assign(context, { fillStyle: colour, textAlign: align });
    const x = area.x + area.width * { left: 0, center: 0.5, right: 1 }[align];
    const fitted = excess > 1 ? this.#shortenedTo(whole, area.width) : whole;
    const baseline = Math.round(area.y + area.height / 2 + size * BASELINE_DROP);
    if (isHairline)
      Object.assign(context, { strokeStyle: colour, lineWidth: size / 36 }).strokeText(fitted, x, baseline);
    context.fillText(fitted, x, baseline);
    context.restore();
  }

  /** In the current font, and never cut inside an emoji or a letter with its accents. */
  #shortenedTo(whole: string, width: number): string {
    const fits = (text: string) => this.context.measureText(text).width <= width;
    if (fits(whole)) return whole;
    const cuts = Array.from(graphemes.segment(whole), ({ index }) => `${whole.slice(0, index).trimEnd()}…`);
    let [low, high] = [0, cuts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (fits(cuts[middle] ?? '')) low = middle;
      else high = middle - 1;
    }
    return cuts[low] ?? '';
  }
}
