export const eventPage = {
  heading: 'Tournament',
  entrants: 'Entrants',
  pairings: 'Pairings',
  standings: 'Standings',
  bracket: 'Bracket',
  results: 'Results',
  screen: 'Screen',
  findMyName: 'Find my name',
  matchesInPlay: '{count, plural, one {# match} other {# matches}} in play',
  allResultsIn: 'All results are in',
  starts: 'Starts {time}',
  until: 'Until {time}',
  noEntrants: 'Nobody has entered yet. Enter with /join in Discord.',
  entrantStatus: '{status, select, dropped {dropped} disqualified {disqualified} other {waitlisted}}',
  stages: 'Stages',
  topCut: 'Top {count}',
  groups: 'Groups',
  firstStage: 'First stage',
  group: 'Group {group}',
  rounds: 'Rounds',
  roundOfStage: 'Stage {stage}, round {round}',
  // Links to the round in play, or else to the last that was.
  now: 'Now',
  latest: 'Latest',
  notPaired: 'Nobody has been paired yet.',
} as const;

export const pageMatch = {
  title: 'Match {number}',
  state: '{state, select, waiting {Waiting} open {In play} reported {Reported} other {Disputed}}',
  bye: 'Bye',
  halfBye: 'Half-point bye',
  forfeit: 'Forfeit',
  done: 'Done',
  // A letter or two, in place of a score.
  forfeitMark: 'FF',
  verdictMark: '{verdict, select, win {W} draw {D} other {L}}',
  toBeDecided: 'To be decided',
  // Beside the name of whoever takes the first side or the first seat.
  goesFirst: 'goes first',
  moreSeats: 'and {count} more',
  agreed: 'Agreed for {time}',
  due: 'Due by {time}',
} as const;

export const pageSearch = {
  nobodyNamed: 'No name here holds “{typed}”. Try a shorter part of it.',
  moreNames: '{count, plural, one {# more name fits} other {# more names fit}}. Type more of yours.',
  placeOf: '{place, selectordinal, one {#st} two {#nd} few {#rd} other {#th}} of {entrants, number}',
  noMatch: 'No match yet',
  behind: 'Behind {name} on {tiebreak}, {own} to {theirs}.',
  ahead: 'Ahead of {name} on {tiebreak}, {own} to {theirs}.',
} as const;

export const pageStandings = {
  name: 'Name',
  points: 'Points',
  pointsShort: 'Pts',
  places: 'Places',
  record: 'Won, lost and any drawn',
  recordShort: 'W–L',
  annulled: 'annulled',
  disqualifiedShort: 'DQ',
  // Beside someone who has been knocked out.
  out: 'out',
  overall: 'Overall',
  champion: 'Champion',
  jointFirst: 'Joint first',
  podiumPlace: '{place, selectordinal, one {#st} two {#nd} few {#rd} other {#th}} place',
  notBegun: 'The standings appear once play has begun.',
  scoringFailed: 'The scoring plugin has failed, so standard points stand in for some matches.',
  tiebreaks: 'How ties are broken',
  aboutTiebreaks:
    'Those level on points are compared on each of these in turn. A {marked} figure is the one that parts two neighbours. Those still level share a place.',
  // The word of `aboutTiebreaks` that is highlighted, as such figures are.
  marked: 'marked',
} as const;

export const pageDiagram = {
  notBegun: 'Play has not begun.',
  bracketAlt: 'Bracket, with open matches outlined',
  // The rounds from the one with so many entrants on.
  lastEntrants: 'Last {count}',
  wholeBracket: 'Whole bracket',
  // The part of a bracket that one entrant has played and could still play.
  pathOf: 'Path of {name}',
  widestView: 'Widest view',
  tooLarge: 'This bracket is too large to draw whole. Every match is under Pairings, and yours under your name.',
  matchAgainst: 'Match {number} against {name}',
  round: 'Round {round}',
  roundShort: 'R{round}',
} as const;

export const pageScreen = {
  inPlay: 'In play',
  pagedHeading: '{heading}, page {page} of {pages}',
  screens: 'Screens',
  pairingsAndStandings: 'Pairings and standings',
  overlay: 'As a stream overlay',
} as const;
