/** start.gg calls a match a set. A tournament there holds several events, such as singles and doubles. */
export const startgg = {
  reading: 'Reading the event from start.gg',
  readingSets: 'Reading from start.gg: {read, number} of {total, number} sets',
  readingEntrants: 'Reading from start.gg: {read, number} of {total, number} entrants',
  readingPools: 'Reading from start.gg: pool {pool, number} of {pools, number}',
  waiting: 'Waiting for start.gg, which limits how fast it can be read. The import goes on by itself',
  notChallonge: ['That address is on start.gg, not Challonge.', 'Give it to /ranking import as its url.'],
  whichEvent: 'Which event of {tournament}?',
  oneAtATime: 'Choose one to see its preview. Each event is imported by itself.',
  moreEvents: "These are its {count} largest events. For another, give /ranking import that event's own address.",
  exhibitions: '{count, plural, one {# set} other {# sets}} of exhibition brackets left out.',
  knownPlayers: 'Recognised by start.gg id, name or alias ({count}):',
  notAnEvent: [
    'That start.gg address does not name a tournament in full.',
    'Open the event in a browser, and copy its whole address. It looks like start.gg/tournament/my-cup/event/singles.',
  ],
  notFound: [
    'start.gg has nothing at {slug}.',
    'Check that the event is published, and copy its address again from the browser.',
  ],
  noEvents: ['{tournament} has no published events.', 'Import it once an event has been published and played.'],
  tooLarge: [
    'That event is too large to read from start.gg.',
    'Put its results in a sheet, and give that to /ranking import.',
  ],
  tooSlow: [
    'Reading that event from start.gg took too long, and nothing was imported.',
    'Try again when no other import is running.',
  ],
  incomplete: [
    'start.gg sent only part of the event, so nothing was imported.',
    'That can happen while sets are being reported. Try again in a few minutes.',
  ],
  noToken: [
    'This bot has no start.gg token.',
    'Ask whoever runs it to create one, free, at {page}, set it as STARTGG_TOKEN and restart the bot.',
  ],
  badToken: [
    "start.gg refused this bot's token. A token expires after a year.",
    'Ask whoever runs the bot to create a new one at {page}, set it as STARTGG_TOKEN and restart the bot.',
  ],
  limited: ['start.gg is limiting requests, and nothing was imported.', 'Try again in a few minutes.'],
  outage: ['start.gg is not answering properly, and nothing was imported.', 'Try again in a few minutes.'],
} as const;

export const importSource = {
  command: 'Add results from start.gg, Challonge or a file, after a preview',
  urlOption: 'The address of an event or tournament on start.gg or Challonge',
  neither: [
    'There is nothing to import yet.',
    'Run the command again, and either paste a start.gg or Challonge address in its url option or attach a sheet in its file option.',
  ],
  both: ['An import takes a file or an address, and you gave both.', 'Run the command again with one of them.'],
  unknownSite: [
    '{typed} is not the address of a tournament on start.gg or Challonge.',
    'Paste one such as start.gg/tournament/my-cup/event/singles. For results from elsewhere, attach a sheet in the file option.',
  ],
} as const;
