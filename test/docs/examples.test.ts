import { ApplicationCommandOptionType as Type } from 'discord.js';
import { expect, test } from 'vitest';
import { COMMANDS } from '../../src/commands/index.js';
import { definitionOf } from '../../src/discord/registration.js';
import { codeIn, PAGES, read } from './manual.js';

const DEFINITIONS = COMMANDS.map((command) => definitionOf(command));

/** Paths of one part. A longer one, such as /t/slug, does not look like a command. */
const ROUTES = ['/healthz', '/readyz', '/metrics', '/interactions', '/data', '/screen', '/events'];

const looksLikeCommand = (code: string) => /^\/[a-z][\w-]*( |$)/i.test(code) && !ROUTES.includes(code);

function fits({ type, choices, min_value: min = -Infinity, max_value: max = Infinity }, value: string): boolean {
  if (choices?.length) return choices.some((choice) => String(choice.value) === value);
  if (type === Type.Boolean) return /^(true|false)$/i.test(value);
  if (type !== Type.Integer && type !== Type.Number) return true;
  const form = type === Type.Integer ? /^-?\d+$/ : /^-?\d+(\.\d+)?$/;
  return form.test(value) && Number(value) >= min && Number(value) <= max;
}

/** A page may name an option without a value, as in `/setup timezone`, and may leave out those that are required. */
function mistakeInOptions(options, typed: string): string | undefined {
  const [bare, ...pairs] = typed.split(/(?:^| )([a-z][\w-]*):(?!\/\/)/i);
  const given = bare ? bare.split(' ').map((name) => [name, '']) : [];
  for (let at = 0; at < pairs.length; at += 2) given.push([pairs[at], pairs[at + 1].trim()]);
  for (const [name, value] of given) {
    const option = options.find((it) => it.name === name);
    if (!option) return `there is no option "${name}"`;
    if (value && !fits(option, value)) return `${name} does not take "${value}"`;
    if (given.filter(([other]) => other === name).length > 1) return `${name} is given twice`;
  }
}

function mistakeIn(line: string): string | undefined {
  const [name, ...rest] = line.slice(1).split(' ');
  const command = DEFINITIONS.find((it) => it.name === name);
  if (!command) return 'there is no such command';
  const options = command.options ?? [];
  if (options[0]?.type !== Type.Subcommand || rest.length === 0) return mistakeInOptions(options, rest.join(' '));
  const subcommand = options.find((it) => it.name === rest[0]);
  if (!subcommand) return `there is no subcommand "${rest[0]}"`;
  return mistakeInOptions(subcommand.options ?? [], rest.slice(1).join(' '));
}

const mistakesIn = (markdown: string) =>
  codeIn(markdown)
    .filter(looksLikeCommand)
    .flatMap((line) => (mistakeIn(line) ? `${line}: ${mistakeIn(line)}` : []));

test.each(PAGES)('every command in %s is one that the bot has', (page) => {
  expect(mistakesIn(read(page))).toEqual([]);
});

test.each([
  ['/reprot score:2-1', 'no such command'],
  ['/round make', 'no subcommand "make"'],
  ['/round minutes:50', 'no subcommand'],
  ['/report score:2-1 opponent:Ash', 'no option "opponent"'],
  ['/setup zone', 'no option "zone"'],
  ['/report 2-1', 'no option "2-1"'],
  ['/report score:2-1 score:2-0', 'given twice'],
  ['/entrant bye points:double', 'does not take "double"'],
  ['/entrant drop disqualify:yes', 'does not take "yes"'],
  ['/tournament cut top:eight', 'does not take "eight"'],
  ['/tournament cut top:1', 'does not take "1"'],
  ['/round timer minutes:1.5', 'does not take "1.5"'],
  ['/ranking settings tau:3', 'does not take "3"'],
])('%s is found wrong, in a block and in wrapped inline code', (line, mistake) => {
  const found = mistakesIn(`Use \`${line.replace(' ', '\n')}\`.\n\n\`\`\`\n${line}\n\`\`\`\n`);
  expect(found).toEqual([expect.stringContaining(mistake), expect.stringContaining(mistake)]);
});

test('a route is not taken for a command, nor a time or an address for an option', () => {
  const fine = ['/t/slug', '/healthz', '/schedule time:sat 19:00', '/report replay: https://lichess.org/abcdefgh'];
  expect(mistakesIn(fine.map((code) => `\`${code}\``).join(' '))).toEqual([]);
});
