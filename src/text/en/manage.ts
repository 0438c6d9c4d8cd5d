/** The buttons of staff's panel. */
export const stepLabel = {
  disputes: 'Settle disputes',
  result: 'Enter a result',
  forfeit: 'No-show',
  open: 'Open matches',
  timer: 'Round timer',
  sync: 'Sync with Challonge',
  // Round 0 is a whole bracket.
  pair: '{round, plural, =0 {Start the bracket} other {Pair round #}}',
  openCheckin: 'Open check-in',
  closeCheckin: 'Close check-in',
  timeCheckin: 'Check-in timer',
  checkIn: 'Check someone in',
  add: 'Add someone',
  drop: 'Drop',
  disqualify: 'Disqualify',
  restore: 'Restore',
  correct: 'Correct a result',
  void: 'Void a result',
  undo: '{round, plural, =0 {Undo the bracket} other {Undo round #}}',
  cut: 'Make a cut',
  reopen: 'Reopen',
} as const;

/** What comes next, for staff. `button` is the likeliest step. */
export const nextStep = {
  disputes: 'Players disagree about a result. Press {button} to decide it.',
  result: 'Players report their own results. Press {button} to give one yourself.',
  resultByStaff: 'Press {button} as each match ends.',
  sync: 'Challonge starts and pairs this event. Go on there, then press {button}.',
  checkIn: 'Play can start once enough have checked in. Press {button} to do it for someone who is here.',
  start: 'Press {button} when everyone is in.',
  startAfterCheckin: 'Press {button} when you are ready. That closes check-in, and drops those who are absent.',
  pair: 'The round is complete. Press {button} to go on.',
  deadEnd: 'Another round would need rematches. Press {button} to see your choices.',
  plannedCut: 'The rounds are played. Press {button} to make the planned cut.',
  finish: 'There is no round left to play. Press {button} to end the event.',
  add: 'Players enter with {join} on the card. Press {button} to enter a member or a guest yourself.',
  standings: 'The event is over. Press {button} to see how it ended.',
  reopen: 'Press {button} to carry on with it.',
  automatic: 'Automatic rounds are on, so play also moves on by itself.',
  nameTaken: 'Another event has its name now. To reopen this one, first rename it with /tournament edit.',
} as const;

export const manage = {
  about: 'Run the event with buttons: shows the steps that make sense now',
  button: 'Manage',
  title: 'Manage {name}',
  inPlay: '{count, plural, one {# match needs a result} other {# matches need a result}}',
  disputed: '{count} disputed',
  absent: '{count, plural, =0 {Everyone has checked in.} one {# has not checked in.} other {# have not checked in.}}',
  refresh: 'Refresh',
  back: 'Back',
  stale: 'The event has moved on since you were offered that, so nothing was changed. This is how it stands now.',
  notANumber: ['"{typed}" is not a whole number from {min} to {max}.', 'Press the button again, and type only digits.'],
} as const;

export const stepList = {
  result: 'Which match has ended?',
  forfeit: 'In which match did someone not show? You say who next. If they will not be back, use Drop instead.',
  correct: 'Which result is wrong? You give the right one next. A Swiss keeps the rounds that are already paired.',
  void: 'Which result is to go? You confirm it next.',
  checkIn: 'Who is here?',
  drop: 'Who is leaving? You confirm it next.',
  disqualify: 'Who is disqualified? You confirm it next.',
  restore: 'Who is to play after all?',
  pickMatch: 'Pick a match',
  pickEntrant: 'Pick an entrant',
  search: 'Search',
  searchEntrants: 'Part of a name',
  searchMatches: 'Part of a name, or a match number',
  found: '{count, plural, =0 {Nothing fits "{typed}". Search again, or go back.} other {# found for "{typed}".}}',
} as const;

/** Asked after a pick from one of those lists. */
export const pickCheck = {
  drop: 'Drop {name}?',
  disqualify: 'Disqualify {name}?',
  playing: 'They are in match {number}, which has no result yet: {match}',
  canRestore: 'Restore lets them back in.',
  void: 'Void match {number}?',
  voidRemoves: 'That removes its result, and anything that its players have reported.',
} as const;

export const stepForm = {
  member: 'Member',
  memberHint: 'Leave this empty for a guest who is not on Discord.',
  guest: "Guest's name",
  guestHint: 'Leave this empty for a member.',
  captain: 'Captain',
  teammates: 'Teammates',
  teamName: "Team's name",
  minutes: 'Minutes from now',
  timerHint: '0 stops the timer.',
  checkinHint: 'Check-in closes by itself then. 0 calls it off, and drops nobody.',
  top: 'How many go through?',
} as const;

export const closingCheckin = {
  option: 'Close it now, dropping the absent',
  withMinutes: ['Check-in cannot both close now and run for some minutes.', 'Give either close or minutes.'],
  notOpen: ['Check-in for {tournament} is not open.', 'Open it with /tournament checkin.'],
  ask: 'Close check-in for {tournament}?',
  done: 'Check-in for {tournament} is closed. Start play with /round create.',
} as const;
