export const matchButton = {
  report: 'Report',
  callStaff: 'Call staff',
  settle: 'Settle',
  myMatch: 'My match',
  pairings: 'Pairings',
} as const;

export const matchChoice = {
  // After a match, in the list that a match option suggests.
  claimed: '{state, select, disputed {disputed} other {reported}}',
} as const;

/** The reply to /match. */
export const ownMatch = {
  description: 'Your open match, its deadline, and why it was paired so',
  playerOption: "Someone else's",
  title: '{tournament}: {round}, match {number}',
  none: '{name} has no match in {tournament}.',
  sitsOut: 'They sit this round out, and a ping follows with their next match.',
  notPlaying:
    '{status, select, waitlisted {They are waitlisted.} disqualified {They are disqualified.} other {They are dropped.}}',
  moreSeats: '…and {count} more, in /pairings',
  contact: '{name}: {mentions}',
  bestOf: 'Best of {bestOf}.',
  thread: 'Its thread: {thread}',
  alsoOpen: 'Also open: {number} {match}',
  moreOpen: '…and {count} more',
  // `origins` is a list of the next two.
  fromBracket: 'The bracket brings them from {origins}.',
  seed: 'seed {seed}',
  earlierMatch: 'match {number}',
  bySchedule: 'It is their turn in the schedule.',
  closestTables: 'Tables are of those closest in points, with few repeats.',
  firstRound: 'Round one pairs the top half of the seeds with the bottom half.',
  levelOnPoints: 'They were level on points, and had not met.',
  over: '{state, select, cancelled {The tournament is cancelled.} other {The tournament is finished.}} See /standings.',
  disputed: 'Staff have been told. If a report was a slip, /report again mends it.',
  tellStaff: 'Tell staff the result.',
  sendResult: 'Send the result with /report.',
  hasLeft:
    '{status, select, disqualified {{name} is disqualified.} other {{name} is dropped.}} Staff can undo that with /entrant restore.',
  waiting: 'A ping follows when the other places are filled.',
  knockedOut: '{name} is out. Follow the rest with /bracket.',
  nothingToPlay: 'Nothing to play now. A ping follows with any next match.',
} as const;

export const whyPaired = {
  'floated-down': '{name} floated down, as nobody on the same points was left to play.',
  'floated-up': '{name} floated up, to meet someone from a higher score.',
  rematch: '{name} has a rematch, as no pairing could avoid one.',
  'by-hand': '{name} was seated by staff.',
  lowest: '{name} had the bye, as the lowest placed of those with the fewest.',
  requested: '{name} had a bye that staff gave.',
  'opponent-left': '{name} had a bye, as their opponent has left.',
} as const;

/** Posts that call players to their matches. */
export const matchNews = {
  round: '{tournament}: {round}',
  bracket: '{tournament}: the bracket',
  league: '{tournament}: every round is open',
  anyOrder: 'Play them in any order. These come first, and /match has all of yours.',
  ready: '{tournament}: next up',
  changed: '{tournament}: this has changed, and now stands so',
  stood: '{tournament}: nobody answered the report in time, so it stands',
  timeWarning: '⏱️ {tournament}: time is nearly up',
  roundExtended: '⏱️ {tournament}: I could not be reached for a while, so the round gets back the time that was lost',
  betweenGuests: '{count, plural, one {# match} other {# matches}} between guests: see /pairings.',
  thenReport: 'Afterwards, either side sends the result with /report.',
  thenTellStaff: 'Afterwards, tell staff the result.',
  ifWrong: 'If that is wrong, ask staff to correct it with /result set.',
  reportsExtended:
    '{tournament}: I could not be reached for a while, so these reports get back the time that was lost.',
  reportsStand:
    'Unanswered, {count, plural, one {it stands} other {the first stands}} {when}. Press {confirm} or {dispute} on the report, or send your own with /report.',
  timeUp: '⏰ {tournament}: time is up. Finish, and /report now.',
  noResultYet: '{staff}: these have no result yet.',
  arrangeHere: 'Arrange your match here.',
  thenPress: 'Afterwards, press {button}.',
} as const;
