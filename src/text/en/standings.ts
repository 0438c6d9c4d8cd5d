export const standings = {
  description: "The table, or what decided one player's place",
  player: 'Whose place to explain',
  ofStage: '{name}: stage {stage}',
  final: '{name}: final standings',
  cancelled: '{name}: cancelled',
  current: '{name}: standings',
  inRound: '{name}: standings, round {round}',
  beforeCut: 'Before the cut',
  top: 'Top {count}',
  dropped: 'dropped',
  droppedAndAnnulled: 'dropped, annulled',
  disqualified: 'disqualified',
  disqualifiedAndAnnulled: 'disqualified, annulled',
  out: 'out',
  // The next four name the figures on each line.
  points: 'Points',
  places: 'places',
  wonLost: 'won–lost',
  wonLostDrawn: 'won–lost–drawn',
  standInPoints: 'Standard points stand in where it has given none.',
  nobodyPaired: 'Nobody has been paired.',
  cutUnfinished: 'The cut was not played out, so those still level in it are placed by the stage before.',
  bracketUnfinished: 'The bracket was not played out, so those still in it are level, and none of them has won it.',
  myPlace: 'My place',
  livePage: 'Live page',
  wholeTable: 'Whole table',
  keepsCurrent: 'This message keeps itself current.',
  wonBy: '🏆 {name} is won by {winners}.',
  noChampion: '🏆 {name} has no champion.',
  seeRanking: 'See what it did to the ranking with /leaderboard.',
  withdrawn: 'The standings of {name} will be here once play starts again.',
} as const;

/** What decided one entrant's place. */
export const place = {
  ofField: '{place, selectordinal, one {#st} two {#nd} few {#rd} other {#th}} of {count}',
  inGroup: '{place, selectordinal, one {#st} two {#nd} few {#rd} other {#th}} in {group}',
  // `record` is wins and losses, such as 3–1, and `finishes` a racer's places.
  withRecord: '{name} is {place}, at {record}.',
  withFinishes: '{name} is {place} ({finishes}).',
  onPointsWithRecord: '{name} is {place} on {points, plural, one {{shown} point} other {{shown} points}}, at {record}.',
  onPointsWithFinishes:
    '{name} is {place} on {points, plural, one {{shown} point} other {{shown} points}} ({finishes}).',
  level: 'Level with {name} on everything.',
  byPoints:
    '{isBehind, select, true {Behind {name} on points, {own} to {theirs}.} other {Ahead of {name} on points, {own} to {theirs}.}}',
  byPointsPerMatch:
    '{isBehind, select, true {Behind {name} on points a match, {own} to {theirs}.} other {Ahead of {name} on points a match, {own} to {theirs}.}}',
  byTiebreak:
    '{isBehind, select, true {Behind {name} on the tiebreak {tiebreak}, {own} to {theirs}.} other {Ahead of {name} on the tiebreak {tiebreak}, {own} to {theirs}.}}',
  byElimination:
    '{isBehind, select, true {Behind {name} by how far each went in the bracket.} other {Ahead of {name} by how far each went in the bracket.}}',
  byStageBefore:
    '{isBehind, select, true {Behind {name} by the stage before, as the cut was not played out.} other {Ahead of {name} by the stage before, as the cut was not played out.}}',
  byCut: '{isBehind, select, true {Behind {name} by the cut.} other {Ahead of {name} by the cut.}}',
  byDisqualification:
    '{isBehind, select, true {Behind {name} by disqualification.} other {Ahead of {name} by disqualification.}}',
  byAnnulment:
    '{isBehind, select, true {Behind {name} as one of them left and had their results annulled.} other {Ahead of {name} as one of them left and had their results annulled.}}',
  byGroupPlace:
    '{isBehind, select, true {Behind {name} by place in the group.} other {Ahead of {name} by place in the group.}}',
  tiebreakValue: '{tiebreak}: {value}',
  seeTable: 'See the whole table with /standings.',
  notPaired: ['{player} has not been paired in this part of {name}.', 'See the whole table with /standings.'],
} as const;
