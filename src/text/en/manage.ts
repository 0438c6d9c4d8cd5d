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

export const closingCheckin = {
  option: 'Close check-in now, and drop those who are absent',
  withMinutes: ['Check-in cannot both close now and run for some minutes.', 'Give either close or minutes.'],
  notOpen: ['Check-in for {tournament} is not open.', 'Open it with /tournament checkin.'],
  ask: 'Close check-in for {tournament}?',
  done: 'Check-in for {tournament} is closed. Start play with /round create.',
} as const;
