import { bracketBody } from './paint/bracket.js';
import { type Body, Brush } from './paint/brush.js';
import { createCanvas } from './paint/canvas.js';
import { chartBody } from './paint/chart.js';
import { PALETTE } from './paint/palette.js';
import { podiumBody } from './paint/podium.js';
import { sheetBody } from './paint/sheet.js';
import type { Scene } from './scenes/scene.js';

const MARGIN = 22;
const HEADER_HEIGHT = 108;
const LEGEND_HEIGHT = 34;
const LEAST_WIDTH = 560;
/** Encoding takes most of the time, by the pixel. A small picture is drawn at up to twice its size, to stay sharp. */
const PIXELS_AIMED_AT = 2_000_000;
/** Flat colours gain nothing from PNG's row filters, and trying them takes most of the time. 0x08 is no filter. */
const ENCODING = { filters: 0x08, compressionLevel: 3 };

function bodyOf(scene: Scene): Body {
  if (scene.kind === 'bracket') return bracketBody(scene);
  if (scene.kind === 'sheet') return sheetBody(scene);
  return scene.kind === 'podium' ? podiumBody(scene) : chartBody(scene);
}

/** A scene as a PNG. */
export default function draw(scene: Scene & { readonly language: string }): Uint8Array {
  const body = bodyOf(scene);
  const inner = { x: MARGIN, width: Math.max(LEAST_WIDTH, body.width) };
  const width = inner.width + 2 * MARGIN;
  const height = HEADER_HEIGHT + body.height + (scene.legend ? LEGEND_HEIGHT : 0) + MARGIN;
  const scale = Math.max(1, Math.min(2, Math.sqrt(PIXELS_AIMED_AT / (width * height))));
  const canvas = createCanvas(Math.floor(width * scale), Math.floor(height * scale));
  const brush = new Brush(canvas.getContext('2d'), scene.language);
  brush.context.scale(scale, scale);

  brush.fill({ x: 0, y: 0, width, height }, PALETTE.ground);
  brush.fill({ x: 0, y: 0, width, height: 5 }, scene.kind === 'podium' ? PALETTE.gold : PALETTE.accent);
  brush.text(scene.title, { ...inner, y: 18, height: 44 }, { size: 32, leastSize: 24, isBold: true });
  brush.text(scene.subtitle, { ...inner, y: 62, height: 28 }, { size: 19, leastSize: 16, colour: PALETTE.soft });
  brush.text(
    scene.legend ?? '',
    { ...inner, y: height - MARGIN - 22, height: 26 },
    { size: 16, leastSize: 12, colour: PALETTE.faint },
  );
  brush.context.translate(Math.round((width - body.width) / 2), HEADER_HEIGHT);
  body.paint(brush);
  const png = canvas.encodeSync('png', ENCODING);
  // Frees the pixels now. The collector would let some 60 MB of them gather on each thread.
  canvas.height = 1;
  return png;
}
