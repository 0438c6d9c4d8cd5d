/** The questions that /help answers. Those that people ask most come first. */
export const helpTitle = {
  reporting: 'Reporting a result',
  'wrong-score': 'A wrong score',
  'no-show': 'An opponent who does not show up',
  late: 'Arriving late',
  drop: 'Dropping out',
  dq: 'Disqualifying someone',
  dispute: 'A disputed result',
  opponent: 'Finding your match',
  entering: 'Entering',
  'check-in': 'Check-in and the waitlist',
  undo: 'Taking something back',
  're-pair': 'Changing the pairings',
  bye: 'Byes',
  draw: 'Draws and ties',
  tiebreaks: 'Places and tiebreaks',
  timer: 'Time limits',
  cut: 'A top cut',
  league: 'A league, played over days',
  sub: 'Substitutes',
  team: 'Teams',
  rating: 'Ratings',
  language: 'Language and time zone',
  link: 'Linking an account',
  start: 'Starting a tournament',
  finish: 'Ending a tournament',
  format: 'Formats and best-of',
  seeding: 'Seeding',
  penalty: 'Penalties and bonus points',
  name: 'Changing a name',
  decklist: 'Decklists and sign-up questions',
  weekly: 'A weekly series',
  import: 'Imports and exports',
  page: 'The web page',
  staff: 'Staff and announcements',
  data: 'Your data',
} as const;

/**
 * What people type when they have each question, with commas between. Do not translate word for word: list what players
 * really say in the language. The English ones always work too, and capitals, accents and hyphens do not count.
 */
export const helpSearch = {
  reporting: 'report, score, result, submit, i won, i lost, confirm, replay, proof, screenshot',
  'wrong-score':
    'wrong score, wrong result, wrong winner, misreport, misreported, reported wrong, typo, correct, incorrect, fix score, fix result, change score, change result, edit result, change my score, change the score, change a result, change the result, fix a result, fix the score, wrong',
  'no-show':
    'no show, noshow, absent, afk, missing, ghosted, forfeit, ff, walkover, not here, not responding, not answering, not show, didnt show, hasnt shown, never showed, opponent is late, opponent late',
  late: 'late, latecomer, late entry, join late, missed the start, missed check in, add player, add someone, walk in, guest',
  drop: 'drop, dropped, dropping, leave, quit, withdraw, unregister, kick, remove, go home',
  dq: 'dq, dqed, disqualify, disqualified, disqualification, ban, cheat, cheater, cheating, annul',
  dispute: 'dispute, disputed, disagree, conflict, lied, lying, judge, referee',
  opponent: 'opponent, match, pairing, pairings, who do i play, table number, next match, thread',
  entering: 'join, enter, register, registration, sign up, signup',
  'check-in': 'check in, checkin, waitlist, waiting list, full, capacity, cap',
  undo: 'undo, mistake, oops, revert, take back, restore, rejoin, undrop, reopen, accident, rollback',
  're-pair': 're-pair, repair, swap, wrong pairing, wrong opponent, rematch, redo round, manual pairing, reshuffle',
  bye: 'bye, odd, sit out, skip a round, miss a round, free win',
  draw: 'draw, tie, tied, drew, intentional draw, stalemate, shootout',
  tiebreaks: 'tiebreak, tiebreaker, tie break, tie breaker, standings, place, resistance, omw, buchholz, points',
  timer: 'timer, time, clock, deadline, time limit, extension, extra time, overtime',
  cut: 'top cut, cut, top 4, top 8, top 16, top8, playoff, finals, knockout, bracket',
  league: 'league, round robin, schedule, reschedule, postpone, fixtures, any order',
  sub: 'sub, substitute, substitution, replace, replacement, stand in, bench, lineup, line up, roster',
  team: 'team, teammate, captain, duo, doubles, 2v2, partner, squad',
  rating: 'elo, rating, rank, ranking, leaderboard, mmr, glicko, ladder, unranked, provisional, casual',
  language:
    'language, translate, translation, english, spanish, portuguese, french, german, japanese, time zone, timezone',
  link: 'link, unlink, account, connect, verify, showdown, lichess',
  start: 'start, create, begin, new tournament, host, organise, organize, next round',
  finish: 'finish, end, cancel, close, delete, winner, podium, call off',
  format: 'format, swiss, elimination, double elim, best of, bo1, bo3, bo5, rules, pods, ffa, rounds',
  seeding: 'seed, seeding, reseed, shuffle',
  penalty: 'penalty, penalties, penalise, penalize, bonus, deduct, adjust, game loss',
  name: 'name, rename, nickname, wrong name, alias, merge, duplicate',
  decklist: 'decklist, deck, deck list, team sheet, teamsheet, paste, form, ign, friend code',
  weekly: 'weekly, weeklies, series, recurring, repeat, season, every week, template',
  import: 'import, export, csv, excel, spreadsheet, backup, challonge, start.gg, startgg',
  page: 'page, website, web, url, public, stream, projector, share, spectate',
  staff: 'staff, admin, mod, moderator, organiser, organizer, permission, role, announce, ping',
  data: 'privacy, data, gdpr, erase, forget me, delete my data',
} as const;

/** For a player, so none names a command that only staff can use. `callStaff` and `here` are the labels of buttons. */
export const helpAnswer = {
  reporting:
    'Use /report with your own score first, such as 2-1, or with win, loss or draw. At a table of more than two, use /report by itself. Your opponent may be asked to confirm.',
  'wrong-score':
    'If the result is not confirmed yet, use /report again with the right score. If it is your opponent’s report that is wrong, press {dispute} on it. Once a result stands, ask staff, who can correct it in any round.',
  'no-show':
    'Use /match, and press {here} if that button is there: an opponent who does not press it in time forfeits. Otherwise press {callStaff}, and staff can give you the win.',
  late: 'Until the first round is paired, /join still works. After that, ask staff, who can often still let you in. If you are in and late for a match, use /match and tell your opponent.',
  drop: 'Use /leave. Your results stay, and you forfeit any match that is still open. Only staff can take someone else out.',
  dq: 'Only staff can disqualify someone, or undo that. To reach them during a match, use /match and press {callStaff}. To withdraw yourself, use /leave.',
  dispute:
    'Press {dispute} on a report that is wrong, and staff are told. Send your own score with /report, and add a screenshot as its proof. If you both then report the same, it is settled.',
  opponent: 'You are pinged with each match. /match shows yours again, and /pairings shows everyone’s.',
  entering: 'Use /join, or press {join} on the tournament’s post. /tournaments shows what is on.',
  'check-in':
    'When check-in opens you are pinged: use /checkin to keep your place. Check in from the waitlist too. Until play begins, you move up from it when a place comes free.',
  undo: 'Until a result is confirmed, /report again replaces your report. If you left before the start, /join again. For anything else, ask staff.',
  're-pair':
    '/match says why you were paired as you were. Only staff can change a pairing, so ask them before you play.',
  bye: 'With a bye you have no opponent that round, and nothing to report. If you need to miss a round, ask staff before it is paired.',
  draw: 'Use /report score:draw, or give a level score such as 1-1. A knockout match needs a winner. For a tie in the table, /standings with your name as its player says what decided it.',
  tiebreaks:
    '/standings shows the table. Give it your name as its player to see what decided your place. /rules lists the tiebreaks.',
  timer: '/match shows your deadline, if you have one. If you need more time, press {callStaff} there.',
  cut: 'In a top cut, the best placed go on to a next stage. /rules says whether one is planned, /standings shows where you are, and /bracket shows the draw once it is made.',
  league:
    '/match lists the matches that you have to play. Propose a time to your opponent with /schedule, and afterwards use /report.',
  sub: 'A captain chooses who plays with /team lineup, and changes the members with /team remove and /team add. To hand your own place to someone else, ask staff.',
  team: 'Use /join and mention your teammates, who then accept. Or join alone, and staff can put you in a team. /team show lists yours.',
  rating:
    '/profile shows your rating and how sure it is, and /leaderboard shows everyone’s. A rating gets surer as you play. Record a match outside a tournament with /played.',
  language:
    'Replies that only you see follow your language in Discord, unless staff have chosen one for the server. Times show in your own time zone.',
  link: 'Use /link showdown, /link lichess or /link challonge. /link status shows your accounts, and /link remove unlinks one.',
  start: 'Staff create a tournament and pair its rounds. /tournaments shows what is on, and /join enters you.',
  finish:
    'Staff end a tournament, and /standings then shows the final places. To stop playing before that, use /leave.',
  format: '/rules explains the format, the length of a match and the scoring. Staff choose them.',
  seeding: 'Staff set the seeds, which decide the first pairings. If yours looks wrong, ask them before play begins.',
  penalty:
    'Only staff can add or take away points. Give /standings your name as its player to see what decided your place.',
  name: 'A captain renames a team with /team rename. For your own name in a tournament or a ranking, ask staff.',
  decklist:
    'If staff ask for a list, a form opens when you join. /answers shows what you sent, and lets you change it until play begins.',
  weekly: '/tournaments shows what is open. For a season’s table, use /standings and pick its series.',
  import: 'Staff can import results and export a tournament, so ask them. /privacy export gives you your own data.',
  page: 'If staff have made a tournament public, its post has a button that opens its web page. /standings and /bracket work here too.',
  staff: 'During a match, use /match and press {callStaff}. At other times, write to them in the tournament’s channel.',
  data: '/privacy export gives you a file of all that is held about you. /privacy erase removes your names and links from every server.',
} as const;

/** For staff, where their answer differs from a player's. */
export const helpStaffAnswer = {
  reporting:
    'Players use /report, with their own score first. You can enter any result with /result set. /result open lists the missing ones, with a button to settle each.',
  'wrong-score':
    'Use /result set with the match and the right score, in any round. /result void opens the match again. If later matches would change, you are asked first.',
  'no-show':
    'Use /result forfeit for the match, and /entrant drop if they will not be back. With /tournament settings no-show-minutes:10, players who do not say that they are here forfeit by themselves.',
  late: 'Use /entrant add, with a member or a guest’s name. For someone who was dropped or is on the waitlist, use /entrant restore. In a Swiss they play from the next round. A bracket takes them only while it has room.',
  drop: 'Use /entrant drop. Their results stay, and an open match is forfeited. /entrant restore undoes it. Players withdraw themselves with /leave.',
  dq: 'Use /entrant drop disqualify:true and pick the entrant. They forfeit an open match and are placed last. Add annul:true to take their results out of the table. /entrant restore undoes it.',
  dispute:
    '/result disputes shows what each side says, with buttons to settle it. /result set enters any other result.',
  opponent:
    '/pairings shows the round, and /match shows your match or any player’s. /tournament settings can number the tables, or give each match a thread.',
  entering:
    'Players use /join. You can enter a member or a guest with /entrant add, or a whole list with /entrant import.',
  'check-in':
    'Before the first round, open check-in with /tournament checkin. When it closes, the absent make way for the waitlist. /entrant list shows who is in, and /tournament edit changes the capacity.',
  undo: 'For a result, use /result set or /result void. For a round or a cut, use /round undo. For a drop, use /entrant restore. For a finish, use /tournament reopen. /tournament log shows who did what.',
  're-pair':
    '/round swap makes two entrants change places. To pair the whole round again, use /round undo and then /round create, whose pairings option fixes tables by hand.',
  bye: 'With an odd number, someone gets a bye by themselves. /entrant bye lets someone sit out the next round, for full, half or no points. In a bracket, byes go to the top seeds.',
  draw: 'Enter a draw with /result set score:draw, or bar draws with /tournament rules draws:false. A knockout match needs a winner. To order entrants who are level on points, use /result tiebreak.',
  tiebreaks:
    'Give /standings a player to see what decided their place. /tournament edit changes the tiebreaks, and /result tiebreak orders those who are level, as after a play-off.',
  timer:
    '/round timer minutes:50 times the round in play, or one match if you name it. /tournament settings round-minutes:50 times every round.',
  cut: 'When the last round is complete, use /tournament cut top:8, or any other number. /tournament settings auto-cut:8 plans it ahead. /round undo takes it back.',
  league:
    'Use /tournament create format:round-robin. Once everyone has joined, /round create all:true opens every round, and its days option sets deadlines. Players agree their times with /schedule.',
  sub: '/entrant replace gives someone an entrant’s place and results. For teams, /tournament rules sets a roster-size with room for substitutes, /team add fills it, and /team lineup says who plays.',
  team: 'Use /tournament create team-size:2, or any other size. Captains use /join and mention their teammates. /entrant teams makes teams of those who joined alone.',
  rating:
    'Matches are rated by themselves: see /leaderboard and /profile. /result unrate leaves one out, /ranking result-add enters one from elsewhere, and /ranking settings changes the rules.',
  language:
    '/setup sets the server’s language and time zone. With /setup language:auto, private replies follow each member’s language in Discord.',
  start:
    '/tournament create posts a card for players to join. /round create closes entry and pairs the first round, and later each next one.',
  finish:
    '/tournament finish ends it and posts the final standings. /tournament cancel calls it off. /tournament reopen takes either back.',
  format:
    'Choose the format, or a game’s template, in /tournament create. /tournament edit changes the best-of and the rounds, and before play the format too. /tournament rules has the finer rules.',
  seeding:
    'Before the first round, /entrant seed orders everyone by rating, at random or by entry, or moves one entrant.',
  penalty: '/entrant adjust adds points, or takes them away with a minus sign. For a lost match, use /result forfeit.',
  name: '/entrant rename changes a name in one tournament. In a ranking, /ranking player renames someone, and /ranking merge makes two players one.',
  decklist:
    '/question add puts a question on the sign-up form, and says who may see the answers. /question list shows who has not answered, and /question export gives every answer.',
  weekly:
    '/series create opens an event on a schedule, such as friday 19:00, and keeps a season table. /template save keeps a tournament’s set-up to use again.',
  import:
    '/ranking import takes results from start.gg, Challonge or a spreadsheet, and /entrant import takes a list of players. /tournament export saves an event, and /challonge mirror publishes one.',
  page: '/tournament edit public:true gives a tournament a web page, if whoever runs the bot has given it a public address. Its post then has a button that opens the page.',
  staff:
    'Staff are members with Manage Events, or with the role chosen in /setup. /tournament announce pings everyone who is still in.',
} as const;
