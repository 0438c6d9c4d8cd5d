import type { EventPreview, Stranger } from '../../domain/imports/event.js';
import { nameKey } from '../../domain/people/names.js';
import { shownDate } from '../../text/figure.js';
import { listed } from '../../text/listed.js';
import { bold, mention } from '../../text/markup.js';
import { shortened } from '../../text/shortened.js';
import { BLANK, joined, sentences, type Text, type Value } from '../../text/text.js';
import { words } from '../../text/words.js';
import { button, control } from '../control.js';
import { card, type Line, type Message, rowsOf } from '../message.js';
import { cancelButton } from '../question.js';
import { importLines } from '../rankings/imports.js';

// Posted buttons have these names, so they stay whatever the site.
export const showImportControl = control('challonge-import-show', { preview: 'integer' });
export const confirmImportControl = control('challonge-import-confirm', { preview: 'integer' });
export const strangersControl = control('challonge-import-names', { preview: 'integer', page: 'integer' });

const MOST_NAMED = 15;

export const shortName = (name: string) => shortened(name, 32);

const takenAs = (name: string, who: Value) => joined([shortName(name), who], ' → ');

/** The name, and who it is taken to be. */
export function strangerLine({ name, assignment, lookalike }: Stranger): Value {
  if (assignment?.user) return takenAs(name, mention(assignment.user));
  if (assignment?.player) return takenAs(name, shortName(assignment.player.name));
  if (!lookalike) return shortName(name);
  return words.challongeImport.resembles({ name: shortName(name), lookalike: shortName(lookalike.name) });
}

function group(heading: (args: { count: number }) => Text, names: readonly Value[]): Line {
  return names.length > 0 && sentences(bold(heading({ count: names.length })), listed(names, MOST_NAMED));
}

function peopleLines({ site, linked, known, strangers }: EventPreview): Line[] {
  const byName = known.map(({ name, knownAs }) =>
    nameKey(name) === nameKey(knownAs) ? shortName(name) : takenAs(name, shortName(knownAs)),
  );
  const unassigned = strangers.filter(({ assignment }) => !assignment);
  const likeliestFirst = unassigned.toSorted((a, b) => Number(!a.lookalike) - Number(!b.lookalike));
  return [
    group(
      words.challongeImport.byAccount,
      linked.map(({ name, user }) => takenAs(name, mention(user))),
    ),
    group(site === 'startgg' ? words.startgg.knownPlayers : words.challongeImport.byName, byName),
    group(words.challongeImport.assigned, strangers.filter(({ assignment }) => assignment).map(strangerLine)),
    group(words.challongeImport.newPlayers, likeliestFirst.map(strangerLine)),
  ];
}

export function eventPreviewView(preview: EventPreview): Message {
  const { id, span, unplayed, exhibitions, effect, strangers } = preview;
  const into = { ranking: bold(preview.rankingName), format: preview.format };
  return {
    embeds: card({
      title: words.challongeImport.title({ event: preview.eventName }),
      lines: [
        span.from === span.to
          ? words.challongeImport.playedOn({ ...into, date: shownDate(span.from) })
          : words.challongeImport.playedBetween({ ...into, from: shownDate(span.from), to: shownDate(span.to) }),
        ...importLines(effect),
        unplayed > 0 && words.challongeImport.stillOpen({ count: unplayed }),
        exhibitions > 0 && words.startgg.exhibitions({ count: exhibitions }),
        BLANK,
        ...peopleLines(preview),
      ],
      footer: words.challongeImport.notStoredYet,
    }),
    rows: rowsOf([
      button(words.common.confirm, confirmImportControl.id({ preview: id }), 'good'),
      strangers.length > 0 &&
        button(words.challongeImport.assignNames, strangersControl.id({ preview: id, page: 1 }), 'main'),
      cancelButton(id),
    ]),
  };
}
