export const ratingFigure = {
  // Wins, draws and losses, as short as can be.
  record: '{wins}W {draws}D {losses}L',
  // Beside a player who has just entered the table.
  newlyListed: 'new',
  // A table is one match of more than two. `finishes` is such as "best 1st, mean 2.0".
  races: '{count, plural, one {# table} other {# tables}}: {finishes}',
  racesAndWins: '{count, plural, one {# table} other {# tables}}: {finishes}, {won} won',
  // How far a rating can be trusted. It follows the rating, as in "1520 ±64 · sure".
  sureness: '{level, select, high {sure} medium {fairly sure} other {not sure yet}}',
  duels: 'one against one: {record}',
  place: '{place, selectordinal, one {{place}st} two {{place}nd} few {{place}rd} other {{place}th}}',
  placeAmong: '{place, selectordinal, one {{place}st} two {{place}nd} few {{place}rd} other {{place}th}} of {entrants}',
} as const;

export const leaderboardOrder = {
  rating: 'By rating',
  wins: 'By wins',
  'win-rate': 'By win rate',
  matches: 'By matches played',
  name: 'By name',
} as const;

export const leaderboard = {
  inactive: '(inactive)',
  hidden: '(hidden)',
  you: '← you',
  tooFewMatches: 'Too few matches to be ranked',
  rankedAfter: 'Ranked after {count, plural, one {# match} other {# matches}}',
  nobodyPlayed: 'Nobody played.',
  noMatchYet: 'No rated match yet. Enter a tournament with /join, or record a match with /played.',
  players: '{count, plural, one {# player} other {# players}}',
  ended: 'Ended {date}',
  asOf: 'As of {date}',
  aboutDeviation: 'The smaller the ±, the surer the rating.',
  pastSeasons: 'Past seasons: {seasons}',
  seasonTitle: '{ranking}: {season}',
  outsidePeriods: '{count, plural, one {# result lies} other {# results lie}} outside every period, unrated.',
  livePage: 'Live page',
  // The prompt of the menu that sorts the table.
  order: 'Order',
} as const;

export const profile = {
  hidden: 'Hidden from the leaderboard',
  inactive: 'Inactive: listed again after the next match',
  rankedAfter: 'Ranked after {count, plural, one {# more match} other {# more matches}}',
  // The player whose profile it is did this.
  result: '{verdict, select, win {🟢 Beat {opponent}} draw {⚪ Drew with {opponent}} other {🔴 Lost to {opponent}}}',
  resultByForfeit:
    '{verdict, select, win {🟢 Beat {opponent} by forfeit} draw {⚪ Drew with {opponent} by forfeit} other {🔴 Lost to {opponent} by forfeit}}',
  against: 'Against {opponent}',
  headToHead: 'Head to head: {record}',
  notMet: 'They have not met this season.',
  chance: 'Chance that {name} wins: {chance}',
  shareWon: '{percent} won',
  rating: 'Rating {rating}',
  peak: 'peak {rating}',
  events: '{count, plural, one {# event} other {# events}}',
  aliases: 'Also known as {names}',
  lastResults: 'Last results',
  placings: 'Placings',
  // The range is the rating less and plus twice its ±.
  likelyRange: 'Their true strength is very likely between {low} and {high}.',
  allResults: 'All results',
} as const;

/** Worded to serve before an import and after it. */
export const rankingImport = {
  undo: 'Undo import',
  added: '{count, plural, one {# new result} other {# new results}}',
  changed: '{count} changed',
  known: '{count} already there',
  restored: '{count, plural, one {# result} other {# results}} that staff had removed: back in.',
  skipped:
    '{count, plural, one {# result} other {# results}} left out: no two different players with a place, or of a past season.',
  forfeits: '{count, plural, one {# forfeit} other {# forfeits}}: kept, but not rated in this ranking.',
  outsidePeriods: '{count, plural, one {# result} other {# results}} outside every period: kept, but not rated.',
  final:
    '{count, plural, one {# result} other {# results}} of dates that are final: kept, but not rated until those are reopened.',
  document: 'An export of {name} with {players, plural, one {# player} other {# players}}, {newPlayers} of them new.',
  takesSettings: 'This ranking had no results, so it takes the settings and past seasons too.',
  keepsSettings: 'This ranking keeps its own settings. For an exact copy, import into a new one from /ranking create.',
} as const;
