import { bold, code, numbered } from '../../text/markup.js';
import { BLANK, type Text } from '../../text/text.js';
import { words } from '../../text/words.js';

export const GUIDES: Readonly<Record<string, { title: Text; isForStaff: boolean; lines: readonly Text[] }>> = {
  playing: {
    title: words.help.playing,
    isForStaff: false,
    lines: [
      ...numbered([
        words.help.playingEnter,
        words.help.playingCheckIn,
        words.help.playingPinged,
        words.help.playingReport({ score: code('2-1'), confirm: bold(words.common.confirm) }),
        words.help.playingTables,
      ]),
      BLANK,
      words.help.playingSlip,
    ],
  },
  organising: {
    title: words.help.organising,
    isForStaff: true,
    lines: [
      ...numbered([
        words.help.organisingCreate,
        words.help.organisingPair,
        words.help.organisingResults,
        words.help.organisingRepeat,
        words.help.organisingEnd,
      ]),
      BLANK,
      words.help.organisingSetup,
    ],
  },
  mistakes: {
    title: words.help.mistakes,
    isForStaff: true,
    lines: [
      words.help.wrongResult,
      words.help.wrongPairing,
      words.help.wrongDrop,
      words.help.cameLate,
      words.help.endedTooSoon,
      BLANK,
      words.help.previewed,
    ],
  },
};

export const ALL_COMMANDS = 'commands';
