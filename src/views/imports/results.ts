import { at } from '../../domain/basics/lists.js';
import type { ResultsPreview, SheetPreview } from '../../domain/imports/results.js';
import type { ImportedResult } from '../../domain/rating/imported.js';
import { shownDate } from '../../text/figure.js';
import { listed } from '../../text/listed.js';
import { bold } from '../../text/markup.js';
import { shortened } from '../../text/shortened.js';
import { BLANK, facts, sentences, type Text } from '../../text/text.js';
import { words } from '../../text/words.js';
import { button, control, modal } from '../control.js';
import { card, type Line, type Message, rowsOf } from '../message.js';
import { cancelButton } from '../question.js';
import { documentImportLines, importLines } from '../rankings/imports.js';
import { confirmButton, resultsControls, sheetPreview, someNames } from './reading.js';
import { namesPageControl, suggestion } from './similar-names.js';

export const askDateControl = control('results-import-ask-date', { preview: 'integer' });
export const giveDateControl = control('results-import-date', { preview: 'integer' });

export function resultsPreviewView(preview: ResultsPreview): Message {
  const { id, fileName } = preview;
  const title = words.resultsImport.title({ ranking: preview.rankingName });
  if (preview.kind === 'document') {
    return {
      embeds: card({
        title,
        lines: documentImportLines(preview.effect),
        footer: words.sheetPreview.nothingStored,
      }),
      rows: rowsOf([confirmButton(resultsControls, id), cancelButton(id)]),
    };
  }
  const { reading, effect, givenDate, similarNames } = preview;
  const dateLabel = givenDate ? words.resultsImport.changeDate : words.resultsImport.giveDate;
  const buttons = [
    reading.undated !== 'none' &&
      button(dateLabel, askDateControl.id({ preview: id }), reading.isAsking ? 'main' : 'plain'),
    similarNames.length > 0 &&
      button(words.resultsImport.similarNames, namesPageControl.id({ preview: id, page: 1 }), 'main'),
  ];
  const lines = sheetLines(preview);
  return sheetPreview({
    controls: resultsControls,
    id,
    title,
    fileName,
    reading,
    lines,
    buttons,
    canConfirm: effect !== null,
    isRemembered: preview.isRemembered,
  });
}

function sheetLines({ reading, sample, span, effect, givenDate, similarNames }: SheetPreview): Line[] {
  if (reading.isAsking) return [bold(words.resultsImport.noDates)];
  if (!effect || !span) return [sentences(bold(words.resultsImport.noResult), words.sheetPreview.correctOrMend)];
  const { recognised, newcomers } = effect;
  const undecided = similarNames.filter(({ isAccepted }) => !isAccepted);
  const accepted = similarNames.length - undecided.length;
  return [
    bold(words.resultsImport.firstResults),
    ...sample.map(resultLine),
    BLANK,
    ...importLines(effect),
    span.from === span.to
      ? words.resultsImport.playedOn({ date: shownDate(span.from) })
      : words.resultsImport.playedBetween({ from: shownDate(span.from), to: shownDate(span.to) }),
    reading.undated === 'some' &&
      givenDate !== null &&
      words.resultsImport.undatedCountAs({ date: shownDate(givenDate) }),
    recognised.length > 0 && words.resultsImport.knownPlayers({ count: recognised.length }),
    newcomers.length > 0 && words.resultsImport.newPlayers({ count: newcomers.length, names: someNames(newcomers, 5) }),
    accepted > 0 && words.resultsImport.acceptedNames({ count: accepted }),
    undecided.length > 0 &&
      words.resultsImport.undecidedNames({
        count: undecided.length,
        button: words.resultsImport.similarNames,
        names: listed(undecided.map(suggestion), 3),
      }),
  ];
}

function resultLine(result: ImportedResult): Text {
  return facts(result.date, result.event ? shortened(result.event, 30) : null, outcomeOf(result));
}

function outcomeOf({ sides, places, scores, isForfeit }: ImportedResult): Text {
  const order = sides
    .map((side, seat) => ({
      name: shortened(side.map((who) => (typeof who === 'string' ? who : who.name)).join(' + '), 40),
      place: places[seat] ?? 0,
      score: scores?.[seat],
    }))
    .sort((a, b) => a.place - b.place);
  if (order.length > 2)
    return listed(
      order.map(({ name, place }) => words.resultsImport.placed({ name, place })),
      3,
    );
  const [first, second] = [at(order, 0), at(order, 1)];
  const outcome = first.place === second.place ? words.resultsImport.drew : words.resultsImport.beat;
  return outcome({
    first: first.name,
    second: second.name,
    hasScore: Boolean(scores),
    score: `${first.score}-${second.score}`,
    isForfeit,
  });
}

export function dateModal(preview: number) {
  const field = {
    name: 'date',
    label: words.resultsImport.whenPlayed,
    placeholder: words.resultsImport.dateExample,
  };
  return modal(giveDateControl.id({ preview }), words.resultsImport.dateForm, [field]);
}
