export const page = {
  notFound: 'Not found',
  askForLink: 'This page is private, or its address is wrong. Ask the organiser for the link.',
  // Heads either of the next two.
  unavailable: 'This page cannot be shown just now',
  busy: 'Too many people are looking at pages just now. Try again in a moment.',
  failed: 'Something went wrong. Try again in a moment.',
  // Names of the rows of links, for screen readers.
  pages: 'Pages',
  sections: 'Sections',
  currentPage: 'Page {page}',
  find: 'Find',
  reconnecting: 'Reconnecting…',
  runWith: 'Run with Arbiter',
  asJson: 'As JSON',
  // A place on its own: "3rd".
  place: '{place, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}',
} as const;

// The browser fills in these figures, so they take no plural or number format.
export const pageClock = {
  timeIsUp: 'Time is up',
  hoursLeft: '{hours} h {minutes} min left',
  minutesLeft: '{minutes}:{seconds} left',
} as const;

export const rankingPage = {
  heading: 'Power ranking',
  players: '{count, plural, one {# player} other {# players}}',
  ended: 'Ended {date}',
  asOf: 'As of {date}',
  seasons: 'Seasons',
  thisSeason: 'This season',
  findPlayer: 'Find a player',
  table: 'Ranking',
  player: 'Player',
  rating: 'Rating',
  wins: 'Wins',
  winRate: 'Win %',
  // Heads the finishes of those who play at tables of more than two.
  places: 'Places',
  played: 'Played',
  // Beside a player who has just come into the table.
  isNew: 'new',
  nobodyNamed: 'No name here holds “{typed}”.',
  noMatches: 'No rated match has been played.',
  aboutRatings: 'Ratings are Glicko-2, and ± is how unsure one is.',
  rankedAfter: 'A player has a numbered place after {count, plural, one {# match} other {# matches}}.',
} as const;

export const playerPage = {
  hiddenPlayer: 'Hidden player',
  ranked: 'Ranked {rank, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}',
  unranked: '{status, select, inactive {inactive} hidden {hidden} other {provisional}}',
  events: '{count, plural, one {# event} other {# events}} this season',
  rating: 'Rating',
  peak: 'Peak',
  // Under the peak rating.
  thisSeason: 'this season',
  meanPlace: 'Mean place',
  winRate: 'Win rate',
  noMatches: 'No rated match this season.',
  latestPlacings: 'Latest placings',
  // Under a place, such as "3rd".
  ofEntrants: 'of {entrants}',
  results: 'Results',
  verdict: '{verdict, select, win {Won} draw {Drew} other {Lost}}',
  forfeit: 'forfeit',
  chartTitle: 'Rating, result by result.',
  chartCaption: 'The band is how unsure it was.',
  chartAlt: 'Rating over {count, plural, one {# result} other {# results}}, now {rating}',
} as const;

export const pageNote = {
  address: 'Its page: {link}',
  noAddress: 'The public page has no address until whoever runs the bot sets PUBLIC_URL.',
} as const;
