export const rankingChoice = {
  noneNamed: ['This server has no ranking named "{name}".', 'Choose from {names}, or make it with /ranking create.'],
  gone: ['That ranking is not in this server.', 'Run the command again.'],
} as const;

export const ratingPeriod = {
  label: '{from} to {to}',
  backwards: ['The period {period} ends before it begins.', 'Swap the two dates.'],
  overlaps: [
    '{period} overlaps the period {other}. A period includes its first and last day.',
    'Choose other dates, or remove that period with /ranking period-remove.',
  ],
  isFinal: [
    'Ratings up to {date} are final, and {period} reaches into that time.',
    'To reopen it, run /ranking finalize with until {dayBefore}.',
  ],
  tooMany: ['A ranking can have {most} periods.', 'Use the weekly or monthly mode instead.'],
  noneHolds: ['No period of {ranking} holds {date}.', 'Pick one from the list.'],
} as const;

export const finalizing = {
  reopenAll: 'Reopen all of {ranking}?',
  question: 'Finalize {ranking} up to {date}?',
  willBeFinal:
    '{count, plural, one {# result} other {# results}} will be final: no correction to them will move a rating.',
  laterReopen:
    'Later ones reopen, and {count, plural, one {# waiting correction} other {# waiting corrections}} will count.',
  nothingErased: 'No result is erased. Finalizing to an earlier date reopens what follows it.',
} as const;

export const seasonChange = {
  beingRated: ['The ratings are being worked out.', 'Try again in a moment.'],
  nameTaken: ['{ranking} has a season named {name} already.', 'Choose another name.'],
  end: 'End this season of {ranking} as "{name}"?',
  tableKept: 'The table of {count, plural, one {# player} other {# players}} is kept.',
  tableKeptLedBy: 'The table of {count, plural, one {# player} other {# players}} is kept, led by {leaders}.',
  startAfresh: 'Everybody starts the next season from their start values. Players, aliases and results stay.',
  wayBack: '/ranking season-undo takes this back.',
  nonePast: ['{ranking} has no past season.', 'End one with /ranking season.'],
  reopen: 'Reopen the season "{name}" of {ranking}?',
  tableDropped:
    'Its kept table is dropped, and its ratings go on with the {count, plural, one {# result} other {# results}} entered since.',
  noneNamed: '{ranking} has no past season named "{name}".',
  leaveOut: 'Leave season out.',
  noLongerKept: ['That season is no longer kept apart.', 'See the table with /leaderboard.'],
} as const;

export const rankingTransfer = {
  reading: 'Reading the ranking',
  rating: 'Working out the ratings',
  exported:
    '{name}: {players, plural, one {# player} other {# players}} and {results, plural, one {# result} other {# results}}.',
  importsWhole: '/ranking import brings this file back whole.',
  twoFiles: "The first file is the table, and the second this season's results.",
  movedOn: [
    'The season or the final date of {ranking} changed during this import, so no result was imported.',
    'Run /ranking import again.',
  ],
  overtaken: [
    'Another import into {ranking} began, so this one stopped.',
    'Run it again once the other has finished. Nothing will be added twice.',
  ],
  playedHere: "{event} is this server's tournament {tournament}, so its matches would count twice.",
  countedAlready: 'They are in the ranking already.',
  rateTournament: 'To count them, use /tournament edit rated:True.',
  importedAlready: [
    'That ranking has imported {tournament} from Challonge, so its matches would count twice.',
    'Take those results out first with /ranking result-remove, or choose another ranking.',
  ],
} as const;
