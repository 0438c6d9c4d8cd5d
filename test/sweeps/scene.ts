import { NAMES } from '../support/server.js';
import { ALL_COMMANDS, ALL_CONTROLS, controlNameOf } from './catalogue.js';
import { marked } from './markup.js';
import { rowsOfServer } from './rows.js';
import { controlsOn, goThrough, valuesFor } from './using.js';

const MINUTE = 60_000;

/** Each brings a new server to a point where other commands and buttons have something to act on. */
export const SITUATIONS = {
  async 'check-in with a waitlist'(scene) {
    await scene.open(4, { capacity: 3 });
    await scene.server.staff('tournament checkin');
  },

  async 'teams forming'(scene) {
    await scene.open(0, { 'team-size': 2 });
    const [ash, misty, brock, dawn] = scene.players;
    await scene.server.staff('entrant add', { user: brock, teammates: dawn, name: scene.name('Rocks') });
    await ash.command('join', { teammates: misty, 'team-name': scene.name('Sparks') });
  },

  async 'a round with a report and a dispute'(scene) {
    const [ash, misty, brock] = scene.players;
    await scene.open(4);
    await scene.server.staff('tournament settings', { threads: true });
    const asked = await scene.server.staff('question add', { label: scene.name('Deck'), shown: 'after-start' });
    const answerButton = controlsOn(asked)[0].custom_id;
    await goThrough(scene, misty, await misty.click(asked, answerButton));
    await scene.server.staff('round create', { pairings: `${ash.name} vs ${misty.name}`, minutes: 600 });
    await ash.command('report', { score: '2-0' });
    await misty.command('help');
    await scene.players[3].click(await brock.command('report', { score: '2-1' }), 'Dispute');
    await scene.server.staff('result open');
  },

  async 'the last round played'(scene) {
    await scene.open(4, { rounds: 1 });
    await scene.server.staff('round create');
    await scene.server.playOpenMatches();
    await scene.arbiter.advance(2000);
  },

  async 'a cut that a correction has put in doubt'(scene) {
    await SITUATIONS['the last round played'](scene);
    await scene.server.confirmed('tournament cut', { top: 2 });
    await scene.server.confirmed('result set', { match: 1, score: '0-2', reason: scene.name('Slip') });
  },

  async 'a table of four'(scene) {
    await scene.open(4, { format: 'free-for-all' });
    await scene.server.staff('round create');
    await scene.players[0].command('report', { place: 1 });
    await scene.server.confirmed('entrant drop', { entrant: scene.players[3].name });
  },

  async 'a finished knockout, a ranking and imports under way'(scene) {
    const { server, players } = scene;
    await scene.open(2, { format: 'knockout' });
    await server.staff('round create');
    await server.playOpenMatches();
    await players[0].command('played', { opponent: players[1], score: '2-0' });
    await scene.linkChallonge();
    // Whatever can be made or brought in is, so that there is one of each kind of thing.
    const makers = ALL_COMMANDS.filter(({ line }) =>
      /^(?!tournament|round|entrant).*(create|add|save|import)$/.test(line),
    );
    for (const command of makers) {
      const extras = command.options.filter(({ name }) => ['name', 'file'].includes(name));
      const run = async () => server.staff(command.line, await valuesFor(scene, command, extras));
      await goThrough(scene, server.mod, await run());
      if (command.line.endsWith('import')) await run();
    }
    for (const line of ['leaderboard', 'challonge list']) await server.staff(line);
  },

  async 'an alert that could not be delivered'(scene) {
    await scene.open(2);
    await scene.server.staff('round create', { minutes: 1 });
    await scene.arbiter.settle();
    scene.server.mod.user.acceptsDirectMessages = false;
    scene.server.guild.revoke('SendMessages');
    await scene.arbiter.advance(2 * MINUTE);
    scene.server.guild.grant('SendMessages');
  },
};

/** A server in one of the situations. Unless told otherwise, everything in it has a marked name. */
export class Scene {
  #newcomers = 0;

  /** `world` is the bot beside its local Challonge. */
  constructor(world, server, name = marked) {
    Object.assign(this, { world, arbiter: world.arbiter, server, name, seated: [], match: 1 });
    this.players = NAMES.slice(0, 4).map((player) => server.member(name(player)));
  }

  static async of(world, situation, name) {
    const scene = new Scene(world, world.fresh().server, name);
    scene.server.mod.user.name = scene.name('Mod');
    await SITUATIONS[situation](scene);
    // Cards and tables are brought up to date a few seconds after a change.
    await scene.arbiter.advance(15_000);
    scene.rows = await scene.stored();
    scene.aimAtMatch();
    return scene;
  }

  async open(count, options) {
    await this.server.staff('ranking settings', { name: this.name('Ladder'), public: true, 'min-matches': 0 });
    const names = this.players.slice(0, count).map(({ name }) => name);
    await this.server.tournament(names, { name: this.name('Cup'), public: true, ...options });
  }

  async linkChallonge() {
    this.account = this.world.challonge.account(this.name(`Host ${this.server.guild.id.slice(-7)}`));
    await this.world.link(this.server.mod, this.account, { access: 'organizer' });
    await this.world.setKey(this.server.mod, this.account.apiKey);
    const players = ['Red', 'Green', 'Ash'].map(this.name);
    const event = { owner: this.account, name: this.name('Away'), format: 'round robin', players };
    this.address = this.world.challonge.createEvent(event).start().play().address;
  }

  get url() {
    return this.address ?? 'no address';
  }

  aimAtMatch() {
    const { matches, entrants } = this.rows;
    const match = matches.find(({ result }) => !result) ?? matches[0];
    this.match = match?.number ?? 1;
    this.seated = entrants
      .filter(({ id }) => !match || JSON.parse(match.entrants).includes(id))
      .map(({ name }) => name);
  }

  newcomer() {
    return this.server.guild.addMember(this.name(`Newcomer ${++this.#newcomers}`));
  }

  stored() {
    return rowsOfServer(this.arbiter, this.server);
  }

  /** Everything that the bot has said in the server, in private too. */
  get messages() {
    const { channels, threads, members } = this.server.guild;
    const readers = [...members.values()];
    return [...new Set([...channels, ...threads].flatMap((place) => readers.flatMap((one) => place.visibleTo(one))))];
  }

  /** The buttons and menus that the bot has shown. */
  get shownControls() {
    return [...new Map(this.messages.flatMap(controlsOn).map((control) => [control.custom_id, control])).values()];
  }

  /** Those, and a button for each other control of the catalogue, whose id names this server's rows. */
  get controls() {
    const shown = this.shownControls;
    const others = ALL_CONTROLS.filter(({ name }) => !shown.some((control) => controlNameOf(control) === name));
    const idOf = ({ name, blank }) => [name, ...Object.keys(blank).map((field) => this.#valueOf(field))].join(':');
    return [...shown, ...others.map((control) => ({ type: 2, style: 2, label: 'Made up', custom_id: idOf(control) }))];
  }

  /** A field named after a table takes the id of the server's latest row there. */
  #valueOf(field) {
    if (field === 'match') return this.match;
    if (field === 'afterMatch') return Math.max(0, ...this.rows.matches.map(({ number }) => number));
    const table = Object.keys(this.rows).find((name) => new RegExp(`(^|_)${field}s?$`).test(name));
    return this.rows[table]?.at(-1)?.id ?? 1;
  }
}
