import type { RatingStep } from '../../domain/rating/steps.js';

const [ZERO, MINUS, POINT, COMMA, END] = [48, 45, 46, 44, 59];
const LONGEST_STEP = 128;

/** Used again for each text. */
let room = Buffer.alloc(0);

/** Writes a whole number of hundredths as a decimal, and gives where it ends. */
function putHundredths(bytes: Buffer, start: number, hundredths: number): number {
  let end = start;
  if (hundredths < 0) bytes[end++] = MINUS;
  const size = Math.abs(hundredths);
  const whole = Math.floor(size / 100);
  const cents = size - whole * 100;
  for (let bound = 10; bound <= whole; bound *= 10) end++;
  for (let place = end++, rest = whole; place >= start + Number(hundredths < 0); place--) {
    const tens = Math.floor(rest / 10);
    bytes[place] = ZERO + rest - tens * 10;
    rest = tens;
  }
  if (cents === 0) return end;
  bytes[end++] = POINT;
  bytes[end++] = ZERO + Math.floor(cents / 10);
  if (cents % 10 > 0) bytes[end++] = ZERO + (cents % 10);
  return end;
}

/**
 * Such as `7,20463,1662.21,290.3,162.21;`. It is written digit by digit, since turning five million numbers into
 * strings took longer than rating them.
 */
export function trailText(steps: readonly RatingStep[]): string {
  if (room.length < steps.length * LONGEST_STEP) room = Buffer.alloc(steps.length * LONGEST_STEP);
  const bytes = room;
  let end = 0;
  function put(value: number, mark: number): void {
    end = putHundredths(bytes, end, Math.round(value * 100));
    bytes[end++] = mark;
  }
  for (const { entry, day, rating, deviation, change } of steps) {
    put(entry, COMMA);
    put(day, COMMA);
    put(rating, COMMA);
    put(deviation, COMMA);
    put(change, END);
  }
  return bytes.toString('latin1', 0, end);
}

export function stepsFrom(text: string): RatingStep[] {
  return text
    .split(';')
    .slice(0, -1)
    .map((step) => {
      const [entry = 0, day = 0, rating = 0, deviation = 0, change = 0] = step.split(',').map(Number);
      return { entry, day, rating, deviation, change };
    });
}
