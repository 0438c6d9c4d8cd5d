import { describe, expect, it } from 'vitest';
import { Brush } from '../../src/pictures/paint/brush.js';
import { createCanvas, fontsFor } from '../../src/pictures/paint/canvas.js';

const AREA = { x: 40, y: 40, width: 120, height: 40 };

function painted(paint) {
  const context = createCanvas(200, 120).getContext('2d');
  paint(context);
  return context;
}

const familiesFor = (text, language = 'en') => fontsFor(text, language).families;
const written = (text, { language = 'en', isBold = false } = {}) =>
  painted((context) => new Brush(context, language).text(text, AREA, { size: 24, isBold }));
const inFont = (families, text) =>
  painted((context) => Object.assign(context, { font: `24px ${families}` }).fillText(text, 40, 60));
const pixelsOf = (context) => Buffer.from(context.getImageData(0, 0, 200, 120).data);
const looksAlike = (first, second) => pixelsOf(first).equals(pixelsOf(second));

describe('needing no system font, a picture', () => {
  it('draws every character that it lacks as the same box', () => {
    expect(looksAlike(written('\u{10FFF0}'), written('\u{10FFF1}'))).toBe(true);
  });

  it.each([
    ['digits', '1', '7'],
    ['Latin', 'ễ', 'Ł'],
    ['Cyrillic', 'Ж', 'я'],
    ['Arabic', 'ش', 'ع'],
    ['Chinese', '龙', '山'],
    ['Japanese', 'さ', 'ネ'],
    ['Korean', '김', '준'],
    ['Thai', 'ก', 'ญ'],
    ['mathematical letters', '𝓐', '𝕭'],
    ['emoji', '🦊', '🐙'],
    ['skin tones', '👍🏻', '👍🏿'],
    ['flags', '🇧🇷', '🇯🇵'],
  ])('has its own glyphs for %s', (_, first, second) => {
    // Missing glyphs would be two like boxes, or else what the machine supplies to a font that lacks them.
    const lacking = /\p{Emoji_Presentation}/u.test(first) ? '"Arbiter Text"' : '"Arbiter Emoji"';
    expect(looksAlike(written(first), written(second))).toBe(false);
    expect(looksAlike(inFont(familiesFor(first), first), inFont(lacking, first))).toBe(false);
  });

  it('leaves the large font out only for characters that look the same without it', () => {
    const all = familiesFor('김');
    const characters = Array.from({ length: 0x20000 }, (_, code) => String.fromCodePoint(code));
    const spared = characters.filter((character) => !/Rest|jp-|sc-/.test(familiesFor(character)));
    expect(spared).toEqual(expect.arrayContaining([...'Aé7½Ж–…🏆']));
    const lines = spared.join('').match(/.{1,5}/gu);
    expect(lines.filter((line) => !looksAlike(inFont(familiesFor(line), line), inFont(all, line)))).toEqual([]);
  });

  it('draws emoji in colour', () => {
    const [red, , blue] = written('🟥').getImageData(AREA.x + 12, AREA.y + 20, 1, 1).data;
    expect(red - blue).toBeGreaterThan(100);
  });
});

describe('a Chinese or Japanese name', () => {
  const inkOf = (context) => pixelsOf(context).reduce((ink, value) => ink + value, 0);

  it.each([
    ['张伟', 'en', 'sc'],
    ['陳美麗', 'en', 'sc'],
    ['直子', 'en', 'sc'],
    ['直子', 'ja', 'jp'],
    ['直子さん', 'en', 'jp'],
    ['Ash ｻﾄｼ🦊', 'de', 'jp'],
    ['山张伟', 'ja', 'sc'],
    ['𠮷田', 'en', 'jp'],
    ['张さん𠮷', 'en', 'jp sc'],
    ['山김', 'en', 'Rest sc'],
    ['Ash', 'ja', ''],
  ])('%s in a picture in %s is drawn from: %s', (name, language, fonts) => {
    const used = new Set(familiesFor(name, language).match(/jp|sc|Rest/g));
    expect([...used].sort().join(' ')).toBe(fonts);
  });

  it("takes the forms of the picture's language", () => {
    expect(looksAlike(written('直'), written('直', { language: 'ja' }))).toBe(false);
  });

  it.each(['张伟', 'さくら'])('has a regular and a bold: %s', (name) => {
    const [regular, bold] = [inkOf(written(name)), inkOf(written(name, { isBold: true }))];
    expect(bold / regular).toBeGreaterThan(1.2);
    // The font's thinnest weight has under half the ink of its bold.
    expect(bold / regular).toBeLessThan(1.8);
  });

  it('is not thickened as the last font is', () => {
    expect(['山田', '김'].map((name) => fontsFor(name, 'en').isHairline)).toEqual([false, true]);
  });
});

describe('a name', () => {
  it.each(['W'.repeat(80), 'ليلى '.repeat(16), '山'.repeat(80), `Z${'\u0301\u0316'.repeat(39)}`, '﷽'.repeat(9)])(
    'stays inside its area: %#',
    (name) => {
      const context = written(name);
      expect(pixelsOf(context).some(Boolean)).toBe(true);
      context.clearRect(AREA.x - 2, AREA.y, AREA.width + 4, AREA.height);
      expect(pixelsOf(context).some(Boolean)).toBe(false);
    },
  );

  it('is shortened between emoji, never inside one', () => {
    expect(looksAlike(written('👩🏽‍🚀'.repeat(9)), written(`${'👩🏽‍🚀'.repeat(4)}…`))).toBe(true);
  });
});
