// In a line of a settings view, {name} is the option's name and {shown} is its value.

export const setting = {
  on: 'on',
  off: 'off',
  none: 'none',
  line: '{name} {shown}',
  lineWithMeaning: '{name} {shown}: {meaning}',
} as const;

export const serverSetting = {
  staffRole: 'A role that counts as staff; @everyone unsets it',
  staffRoleLine: '{name} {shown}. Members with Manage Events, Manage Server or Administrator are always staff.',
  timeZone: 'For start times, such as Europe/Berlin',
  noTimeZoneLine: '{name} not set, so UTC',
  dateOrder: 'How to read 03/04',
  noDateOrderLine: '{name} not set, so you are asked when a date could be either',
  confirmMinutes: 'How long an unanswered report waits before it stands; 0 is for ever',
  confirmMinutesLine:
    '{name} {minutes, plural, =0 {an unanswered report waits for ever} one {an unanswered report stands after # minute} other {an unanswered report stands after # minutes}}',
  language: 'The language that the bot speaks here; auto follows Discord',
  autoLanguageLine:
    "{name} auto, so a private reply follows its reader's language in Discord, and the rest the server's",
} as const;

export const setup = {
  about: "See or change this server's settings",
  title: "This server's settings",
  roleIsMute:
    'That role is not mentionable, so my pings for disputes may reach nobody. In its settings turn on {switch}, or give me {permission}.',
  // The next four are Discord's own labels.
  allowMentions: 'Allow anyone to @mention this role',
  mentionAllRoles: 'Mention All Roles',
  serverSettings: 'Server Settings',
  integrations: 'Integrations',
  whoSeesCommands:
    'Discord shows staff commands only to members with Manage Events, and a bot cannot change that. To show them to another role, an admin opens {menu}, {page}, then this bot, and allows the role on each staff command.',
  next: 'Change a setting with /setup, or begin with /tournament create.',
} as const;

export const stageSetting = {
  format: 'Swiss unless you say',
  scoring: 'How results become points',
  points: 'For custom scoring: 10,6,3,1 or win=4 draw=2 loss=1 bye=4',
  tiebreaks: 'A comma list, or tcg, chess or league',
  matchSize: 'Entrants in each match',
  advance: 'How many go on from each knockout table',
  rounds: 'How many rounds; 0 leaves it to the format',
  roundIsPaired: ['Round {round} has already been paired.', 'Set rounds to {round} or more, or use /round undo.'],
  groups: 'Groups of a round robin or a Swiss',
  legs: 'How often each pair meets in a round robin',
  combinations: 'Round robin: every possible table plays once',
  bestOf: 'Games in a match; 0 takes any score',
  thirdPlace: 'Play a match for third place',
  unused: ['The {format} format has no {option} setting.', 'Leave {option} out, or choose {otherFormat}.'],
  needsMatchSize: [
    'The {format} format needs a match-size of 2 or more.',
    'Give a match-size, or choose free-for-all to put everyone in one match.',
  ],
  suggestion: '{name}: {description}',
} as const;

export const tournamentSetting = {
  capacity: 'Most entrants, after which others wait; 0 is no limit',
  tooFewPlaces: [
    '{name} already has {active, plural, one {# entrant} other {# entrants}}, which is more than {capacity}.',
    'Choose a larger capacity, or make room with /entrant drop.',
  ],
  teamSize: 'Players in each team',
  reporting: 'confirm: an opponent agrees. trust: at once. staff: only staff',
  starts: 'When, such as sat 7pm or 2026-03-14 19:00; or none',
  rated: 'Whether matches count in the ranking (they do)',
  public: 'Give it a web page for anyone with the link',
  threads: 'A private thread for each match',
  threadsLine: '{name} {shown}: a private thread for each match',
  autoRounds: 'Pair each round when the last result is in',
  autoRoundsLine: '{name} {shown}: each round follows the last result, and the last round ends it',
  autoCut: 'After the last round, cut to a knockout of this many; 0 is none',
  autoCutLine: '{name} {shown}: after the last round, this many play a knockout',
  cutOfOne: ['A cut needs at least two entrants.', 'Set auto-cut to 2 or more, or 0 for none.'],
  confirmMinutes: 'How long an unanswered report waits; 0 is for ever, -1 the default',
  confirmMinutesLine:
    '{name} {minutes}: {minutes, plural, =0 {an unanswered report waits for ever} one {an unanswered report stands after # minute} other {an unanswered report stands after # minutes}}',
  defaultConfirmMinutesLine: '{name} default: an unanswered report waits as /setup says, or longer in a round of days',
  requireLink: 'Admit only players linked to this service',
  requireLinkLine: '{name} {shown}: only players with a linked account can join',
} as const;

export const rankingSetting = {
  mode: 'Rate each match at once (the default), or together by week, month or your own periods',
  tau: 'How fast volatility may change. 0.5 by default; 0.3 to 1.2 is usual',
  forfeits: 'Whether forfeits are rated. By default they are not',
  minMatches: 'Matches needed for a numbered place. 3 by default',
  activeDays: 'Leave out those who have not played for this many days. 0 is off',
  startRating: "A newcomer's rating. 1500 by default",
  startDeviation: "How unsure a newcomer's rating is. 350 by default",
  startVolatility: "A newcomer's volatility. 0.06 by default",
  public: 'Give it a web page that anyone with the link can see',
} as const;

export const settingChange = {
  // These two follow the name of whoever did it, in the log.
  logged: 'changed {setting}',
  loggedInStage: 'changed {setting} of stage {stage}',
  line: '{setting}: {before} → {after}',
  lineInStage: '{setting} of stage {stage}: {before} → {after}',
  fixedByEntrants: [
    '{options} cannot change now that {name} has entrants.',
    'Drop them first, or make a new tournament.',
  ],
  fixedByMatches: [
    '{options} cannot change once a stage has matches.',
    'Take them back with /round undo, or go on in another format with /tournament cut.',
  ],
  nothing: ['That changes nothing in {name}.', 'Give at least one option a new value.'],
  raced: ['Someone else changed the rules at the same moment.', 'Check them, and run the command again.'],
} as const;
