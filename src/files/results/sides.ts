import type { Adjustment, Choices } from '../../domain/imports/sheet-reading.js';
import { nameKey } from '../../domain/people/names.js';
import { words } from '../../text/words.js';
import { excerpt, readName, remembered, Unreadable } from '../sheet/faults.js';
import { cellAt, type SheetRow } from '../sheet/rows.js';
import { type Field, shareOf } from './fields.js';
import { isByeWord } from './result-words.js';

export interface SheetSide {
  readonly names: readonly string[];
  readonly keys: readonly string[];
}

const COMMA = /,/;
const DASH = / [-–] /;
const HYPHEN = /[-–]/;
/** Pairings often carry the points so far, as in "Ash (6 pts)". */
const SO_FAR = / ?\((?:[\d.,½]+ ?(?:pts?|points?)\.?|\d+[-/]\d+[-/]\d+[^)]{0,12})\)$/i;
export const JOINTS = [/[&+＆]/, /[/／]/, /[;|、・]/, / (?:and|y|e|et|und) /, /\n/, COMMA];
const POINTS = /^\d[\d.,½]* ?(?:pts?|points?|puntos|pontos|punkte|punti|点)\.?$/i;
export const NO_PARTNER = /^(?:|[-–—]|n\/?a|none|null|nan)$/i;

/** A player, or teammates joined by " + " or by the sheet's own joint. */
export function sideReader(joint?: RegExp): (cell: string) => SheetSide | Unreadable {
  return remembered((cell) => {
    const read = (joint ? membersOf(cell, joint) : cell.split(' + ', 100)).map(readName);
    const names = read.filter((name) => typeof name === 'string');
    return read.find((name) => name instanceof Unreadable) ?? { names, keys: names.map(nameKey) };
  });
}

function membersOf(cell: string, joint: RegExp): string[] {
  const isList = /^[[(]['"].*['"][\])]$/.test(cell);
  const members = (isList ? cell.slice(1, -1) : cell).split(joint, 100).flatMap((part) => part.split(' + ', 100));
  return members.map((member) => (isList ? member.trim().slice(1, -1) : member.trim()));
}

/** Reads a side from its columns. Whether "Ash & Misty" is two players is judged by all the cells together. */
export function teamReader(players: readonly Field[], choices: Choices) {
  const cells =
    players.length > 2 ? [] : players.flatMap(({ sample }) => sample).filter((cell) => !cell.includes(' + '));
  const joint = [...JOINTS, DASH, HYPHEN].find((mark) => partsTeams(cells, mark));
  const isParted = joint !== undefined && choices.teamCells !== 'name';
  const [sideOf, isNobody] = [sideReader(isParted ? joint : undefined), remembered(isByeWord)];

  const loneSide = remembered((cell) => sideIn([cell]));
  function read(row: SheetRow, team: readonly Field[]): SheetSide | Unreadable {
    return team.length === 1
      ? loneSide(cellAt(row, team[0]?.index))
      : sideIn(team.map(({ index }) => cellAt(row, index)));
  }

  function sideIn(own: readonly string[]): SheetSide | Unreadable {
    const written = own.map((cell) => cell.replace(SO_FAR, ''));
    const named = written.length > 1 ? written.filter((cell) => !NO_PARTNER.test(cell)) : written;
    if (named.some(isNobody)) return new Unreadable(words.rowFault.bye);
    if (named.some((cell) => POINTS.test(cell))) return new Unreadable(words.rowFault.pointsForPlayer);
    const side = sideOf(named.join(' + '));
    if (side instanceof Unreadable || side.keys.length === 1) return side;
    // One who plays alone against two may be written in both columns.
    const keys = [...new Set(side.keys)];
    return { keys, names: side.names.filter((_, index) => side.keys.indexOf(side.keys[index] ?? '') === index) };
  }
  const example = excerpt(cells.find((cell) => joint?.test(cell)) ?? '');
  const adjustment: Adjustment = {
    key: 'teamCells',
    label: words.resultLayout.teamCells,
    question: words.resultLayout.isCellTeam({ example }),
    choices: [
      { label: words.resultLayout.severalPlayers, value: 'players' },
      { label: words.resultLayout.oneName, value: 'name' },
    ],
    chosen: isParted ? 'players' : 'name',
  };
  const notes = isParted ? [words.resultLayout.readAsTeam({ example })] : [];
  return { read, adjustments: joint ? [adjustment] : [], notes };
}

/**
 * Most cells have the joint, or their parts turn up in other company.
 * "Ketchum, Ash" and "Ash - Pallet Town" are one player, so there the parts must change places.
 */
function partsTeams(cells: readonly string[], joint: RegExp): boolean {
  const lists = [...new Set(cells)].map((cell) => membersOf(cell, joint));
  const teams = lists.filter((members) => members.length > 1 && !members.includes(''));
  const recurs = (name: string, team: string[], test: (place: number) => boolean) =>
    lists.some((other) => other !== team && other.includes(name) && test(other.indexOf(name)));
  const isUsual = teams.length > 0.8 * lists.length;
  if (joint === HYPHEN && (!isUsual || teams.some(({ length }) => length > 2))) return false;
  if ([COMMA, DASH, HYPHEN].includes(joint)) {
    return shareOf(teams, (team) => team.some((name, own) => recurs(name, team, (place) => place !== own))) > 0.5;
  }
  const isMixed = shareOf(teams, (team) => team.every((name) => recurs(name, team, () => true))) > 0.5;
  return isMixed || isUsual;
}

/** An empty cell is no event. */
export function eventReader(): (cell: string) => string | null | Unreadable {
  return remembered((cell) => (cell === '' ? null : readName(cell.slice(0, 80))));
}

export function isMarked(cell: string): boolean {
  return cell !== '' && !/^(?:no?|false|0|-|nein|non)$/i.test(cell);
}
