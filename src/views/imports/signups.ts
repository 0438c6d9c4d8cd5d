import { MOST_LISTED_ROWS } from '../../domain/imports/sheet-reading.js';
import type { SignupEntry, SignupsEffect, SignupsPreview, SignupsReading } from '../../domain/imports/signups.js';
import { digits } from '../../text/figure.js';
import { listed } from '../../text/listed.js';
import { bold, mention } from '../../text/markup.js';
import { shortened } from '../../text/shortened.js';
import { BLANK, facts, joined, sentences, type Text } from '../../text/text.js';
import { words } from '../../text/words.js';
import { COLOURS, card, type Line, type Message } from '../message.js';
import { leftOutLine, type RowList, sheetPreview, signupsControls, someNames } from './reading.js';

const SHOWN_ENTRIES = 8;
const SHOWN_REPEATS = 12;

export function signupsPreviewView(preview: SignupsPreview): Message {
  const { id, fileName, reading, newcomers } = preview;
  const canConfirm = reading.entries.length > 0;
  const named = reading.repeats.length <= SHOWN_REPEATS ? reading.repeats : [];
  const repeats = named.map(({ name, line }) => words.signupsImport.nameOnLine({ name: shortened(name, 40), line }));
  const lines = [
    bold(words.signupsImport.newEntrants({ count: newcomers.length })),
    ...newcomers.slice(0, SHOWN_ENTRIES).map(entryLine),
    newcomers.length > SHOWN_ENTRIES && words.signupsImport.more({ count: newcomers.length - SHOWN_ENTRIES }),
    BLANK,
    repeats.length > 0 && words.signupsImport.repeated({ names: listed(repeats, SHOWN_REPEATS) }),
    ...effectLines(preview),
  ];
  return sheetPreview({
    controls: signupsControls,
    id,
    title: words.signupsImport.title({ tournament: preview.tournamentName }),
    fileName,
    reading,
    lines: canConfirm ? lines : [sentences(bold(words.signupsImport.noEntrant), words.sheetPreview.correctOrMend)],
    canConfirm,
    isRemembered: preview.isRemembered,
    lists: rowLists(reading),
  });
}

/** A few repeats are named in the preview's own lines. */
function rowLists({ losses, repeats }: SignupsReading): RowList[] {
  const repeated = repeats.length > SHOWN_REPEATS ? repeats : [];
  return [
    { heading: words.signupsImport.lostCells({ count: losses.length }), rows: losses, total: losses.length },
    {
      heading: words.signupsImport.repeatedRows({ count: repeated.length }),
      total: repeated.length,
      rows: repeated
        .slice(0, MOST_LISTED_ROWS)
        .map(({ line, name }) => ({ line, reason: words.rowFault.repeated({ name }) })),
    },
  ];
}

function entryLine({ name, members, lineUp, seed, rating }: SignupEntry): Text {
  const who = members.slice(0, 4).map(({ id }) => mention(id));
  const details = [
    lineUp.length > 0 && someNames(lineUp, 3),
    who.length > 0 && joined(who, ' '),
    seed !== null && words.signupsImport.seed({ seed }),
    rating !== null && words.signupsImport.rated({ rating: digits(String(Number(rating.toFixed(3)))) }),
  ];
  return facts(shortened(name, 60), ...details);
}

/** Worded to serve before an import and after it. */
function effectLines({ newcomers, known, waitlisted, setsSeeds, isLate }: SignupsEffect): Line[] {
  const guests = newcomers.filter(({ members }) => members.length === 0).length;
  const knownNames = known.map(({ name, status }) =>
    status === 'active' ? name : words.signupsImport.withStatus({ name: shortened(name, 24), status }),
  );
  return [
    known.length > 0 && words.signupsImport.alreadyEntered({ names: someNames(knownNames) }),
    guests > 0 && words.signupsImport.guests({ count: guests }),
    waitlisted > 0 && words.signupsImport.waitlisted({ count: waitlisted }),
    setsSeeds && words.signupsImport.seedsFollow,
    isLate && newcomers.length > 0 && words.signupsImport.late,
  ];
}

export function signupsImportedView(
  imported: SignupsEffect & { readonly faultCount: number; readonly hasQuestions: boolean },
): Message {
  return {
    embeds: card({
      title: words.signupsImport.imported({ count: imported.newcomers.length, tournament: imported.tournamentName }),
      lines: [
        ...effectLines(imported),
        leftOutLine(imported.faultCount),
        imported.hasQuestions && words.answerSheet.afterImport,
        words.signupsImport.seeEveryone,
      ],
      colour: COLOURS.good,
    }),
  };
}
