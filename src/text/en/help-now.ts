/** What /help tells a player about one tournament, under its name. */
export const helpNow = {
  title: 'What you can do now',
  noEvent: 'No tournament is on yet. When staff open one, enter it with /join.',
  meanwhile: '/played records a match outside a tournament, and /leaderboard shows the ranking.',
  moreEvents: '{count, plural, one {# more tournament is} other {# more tournaments are}} on: see /tournaments.',
  ask: 'For anything else, pick a question below, or give /help a topic in your own words.',
  staffTitle: 'Your next step',
  createFirst: 'Open your first tournament with /tournament create. Players then join from its post.',
  createNext: 'Open the next one with /tournament create.',
  moreToManage:
    '{count, plural, one {# more tournament is} other {# more tournaments are}} on. Name one in /manage to see its steps.',
  // The prompt of a menu of questions.
  questions: 'Help with…',
  // A button that leads back to the first page of /help.
  back: 'What now?',

  join: 'You have not entered. Use /join to enter, and /rules to see how it is played.',
  late: 'It has begun without you. Ask staff whether you can still enter, or follow it with /standings.',
  awaitingTeam: 'You are waiting for a team. Staff make the teams, and you are pinged then.',
  invited: 'You are invited to a team. Press {accept} on the invitation to enter.',
  formingTeam: 'Your team is entered once everyone has pressed {accept} on its invitation.',
  checkIn: 'Check-in is open. Use /checkin now, or you will be dropped.',
  waitlisted: 'You are on the waitlist, and are pinged if a place comes free. /leave takes you off it.',
  leftWaiting: 'It began while you were on the waitlist. Ask staff whether you can still enter.',
  entered: 'You are in, and will be pinged with your first match. /rules explains the event, and /leave withdraws you.',
  checkedIn: 'You are checked in, and will be pinged with your first match. /leave withdraws you.',
  yourMatch: 'Your match {number}: {match}',
  play: 'Play it, then send the result with /report. /match has the details, and can call staff.',
  playForStaff: 'Play it, then tell staff the result. /match has the details, and can call staff.',
  confirm: 'Press {confirm} or {dispute} on that report, or send your own with /report.',
  givePlace: 'Give your own place with /report.',
  reported: 'Your report is waiting to be confirmed. If it was a slip, use /report again.',
  moreMatches: '{count, plural, one {# more match of yours is} other {# more matches of yours are}} open: see /match.',
  waiting:
    'You have nothing to play now, and will be pinged with any next match. /standings shows the table, and /leave withdraws you.',
  out: 'You are out. Follow the rest with /standings and /bracket.',
  left: '{status, select, disqualified {You are disqualified.} other {You have dropped out.}} If that is a mistake, ask staff to let you back in.',
  finished: 'It is finished. /standings shows the final places, and /profile your rating.',
  cancelled: 'It was cancelled. /tournaments shows what else there is.',
} as const;
