export const storedPreview = {
  gone: ['That has been answered already, or has expired.', 'Run the command again if you still need it.'],
} as const;

export const sheetPreview = {
  nothingStored: 'Nothing is stored until you confirm.',
  setTo: '{label}: {chosen}',
  notChosen: 'not chosen',
  correctColumnOrTab: 'Correct a column or the tab…',
  correctColumnOrEncoding: 'Correct a column or the encoding…',
  /** `reason` is one of `rowFault`. */
  faultLine: 'Line {line}: {reason}.',
  wereLeftOut:
    '{rows, plural, one {# row} other {# rows}} could not be read or did not count. To add any of them, mend the file and import it again: nothing is added twice.',
  remembered: 'These headings have been corrected before, and are read as they were then.',
  readAfresh: 'Read afresh',
  back: 'Back to the preview',
  moreChoices: 'Or one of these',
  moreRoles: 'More roles for a column…',
  columns: 'How the columns were read',
  unused: 'Not used: {columns}',
  leftOut: '{rows, plural, one {# row} other {# rows}} will be left out',
  restInFile: 'The attached file lists the others.',
  moreRows: 'And {rows, plural, one {# more row} other {# more rows}}.',
  correctOrMend: 'Correct the columns below, or mend the file.',
} as const;

export const resultsImport = {
  placed: '{place, selectordinal, one {#st} two {#nd} few {#rd} other {#th}} {name}',
  drew: '{first} drew with {second}{hasScore, select, true { {score}} other {}}{isForfeit, select, true { by forfeit} other {}}',
  beat: '{first} beat {second}{hasScore, select, true { {score}} other {}}{isForfeit, select, true { by forfeit} other {}}',
  title: 'Import into {ranking}',
  changeDate: 'Change the date',
  giveDate: 'Give the date',
  similarNames: 'Similar names',
  noDates: 'The file has no dates. On which day were these played?',
  noResult: 'No result could be read.',
  firstResults: 'The first results',
  playedOn: 'All played on {date}.',
  playedBetween: 'Played from {from} to {to}.',
  undatedCountAs: 'Rows without a date count as {date}.',
  knownPlayers: '{count, plural, one {# known player} other {# known players}}.',
  newPlayers: '{count, plural, one {# new player} other {# new players}}: {names}.',
  acceptedNames: "{count, plural, one {# similar name} other {# similar names}} accepted as a known player's.",
  undecidedNames:
    "{count, plural, one {# name} other {# names}} like a known player's, and new unless you accept it under {button}: {names}",
  whenPlayed: 'When were the undated matches played?',
  dateExample: '2026-03-14, or yesterday',
  dateForm: 'Date of the results',
  imported: 'Imported into {ranking}',
  seeRatings: 'See the ratings with /leaderboard.',
  pickSame: 'Pick those who are the same person',
  whatAcceptingDoes: 'A name that you accept becomes an alias of the known player. Any other becomes a new player.',
  acceptAll: 'Accept all',
  acceptNone: 'Accept none',
  importing: 'Importing the results and working out the ratings',
  gone: [
    'That has been answered already, or has expired.',
    'If no summary followed Confirm, the import may have been cut short. Run the command again: nothing is added twice.',
  ],
  fileOption: 'CSV, TSV or xlsx with a row a match or a row a player, or an exported ranking',
  futureDate: ['{date} is in the future.', 'Give the day on which the matches were played.'],
  nothingToConfirm: ['No result can be read yet.', 'Answer or correct the preview first.'],
} as const;

export const signupsImport = {
  withStatus: '{name} ({status, select, waitlisted {waitlisted} dropped {dropped} other {disqualified}})',
  nameOnLine: '{name} (line {line})',
  newEntrants: '{count, plural, one {# new entrant} other {# new entrants}}',
  more: '…and {count} more.',
  repeated: 'Repeated, and entered once: {names}.',
  title: 'Import entrants into {tournament}',
  noEntrant: 'No entrant could be read.',
  lostCells: '{count, plural, one {# cell} other {# cells}} cannot be used, which costs nobody their place',
  repeatedRows: '{count, plural, one {# repeated row} other {# repeated rows}} will be left out',
  seed: 'seed {seed}',
  rated: 'rated {rating}',
  alreadyEntered: 'Already entered, and left as they are: {names}.',
  guests:
    '{count, plural, one {# guest} other {# guests}} without a Discord id: their opponents or staff report their results.',
  waitlisted:
    'The tournament is full, so the waitlist takes the last {count, plural, one {# entrant} other {# entrants}} of the file.',
  seedsFollow: "Seeds follow the file's seeds and ratings. Anyone who has neither comes after.",
  late: 'Play has begun: they join the draw or the next round, and missed rounds score nothing.',
  imported: 'Imported {count, plural, one {# entrant} other {# entrants}} into {tournament}',
  seeEveryone: 'See everyone with /entrant list, and take someone out with /entrant drop.',
  command: 'Enter everyone on a sign-up sheet or a list of names. You see a preview first',
  fileOption: 'CSV, TSV, xlsx or text: names, and perhaps Discord ids, seeds, ratings and teams',
  nothingToConfirm: ['No entrant can be read yet.', 'Answer or correct the preview first.'],
  teamSizeChanged: ['The team size has changed since this preview.', 'Run /entrant import again.'],
  /** In the log, after the name of whoever did it. */
  logSeeded: 'seeded from a file',
} as const;
