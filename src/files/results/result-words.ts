import type { ClaimedVerdict } from '../../domain/claims/verdict.js';
import { VERDICT_WORDS, wordsIn } from '../../domain/claims/verdict-words.js';
import { remembered } from '../sheet/faults.js';
import { headingKey } from '../sheet/table.js';

const keyOf = (cell: string) => headingKey(cell) || cell;
const keysOf = (words: string) => new Set(words.split(/\s+/).map(keyOf));

/** A column may hold all that a player may type, and also speak of somebody else. */
const withTyped = (verdict: ClaimedVerdict, more: string) =>
  [verdict, new Set([...wordsIn(VERDICT_WORDS[verdict]).map(keyOf), ...keysOf(more)])] as const;

// Not shown: vocabulary that cells are parsed with.
const VERDICTS = [
  withTyped(
    'win',
    `w win won winner victory gano gana ganador venceu ganhou vencedor gagnant sieger vittoria vinto vinta vince ○ 〇 ◯ ⚪`,
  ),
  withTyped(
    'loss',
    `l loss lost lose loser defeat perdio pierde perdedor perdeu perdant verlierer sconfitta perso persa perde ● × ✕ ⚫`,
  ),
  withTyped('draw', 'd t draw drawn tie tied empato empatou pareggio pari patta 分 持碁 △'),
];
/** The initials of win, loss and draw. D is a draw in English and a defeat in French, so a whole column decides. */
const ALPHABETS = ['wld', 'wlt', 'vdn', 'vde', 'gpe', 'gpn', 'snu', 'snr', 'vpn', 'vpe', 'vsp', 'vsn'];

// Not shown: vocabulary that cells are parsed with.
const UNPLAYED = keysOf(`postponed scheduled cancelled canceled abandoned void voided unplayed notplayed notstarted
  pending upcoming inprogress tobeplayed ppd aplazado suspendido cancelado pendiente programado nojugado adiado agendado
  pendente reporte annule avenir nonjoue prevu verschoben verlegt abgesagt ausgefallen geplant nichtgespielt rinviata
  rinviato annullata annullato dagiocare nongiocata 延期 中止 予定 未実施`);
// Not shown: vocabulary that cells are parsed with.
const NOBODY = keysOf(`bye byeround byeweek noopponent descansa descanso folga exempt spielfrei freilos
  riposo riposa 不戦勝 休み`);
/** Each could be somebody's tag, were it not in brackets or stars. */
const MARKED_NOBODY = /^[^\p{L}\d]+(?:none|free|libre|empty|unpaired)[^\p{L}\d]+$|^(?:n\/a|[-–—]+|bye ?\d+)$/iu;

export const verdictIn = remembered((cell): ClaimedVerdict | null => {
  const key = /\d/.test(cell) ? '' : keyOf(cell);
  return VERDICTS.find(([, words]) => words.has(key))?.[0] ?? null;
});

/** Reads the words and initials of one column. */
export function verdictReader(cells: Iterable<string>): (cell: string) => ClaimedVerdict | null {
  const letters = [...new Set(cells)].filter((cell) => /^[a-z]$/i.test(cell)).map((cell) => cell.toLowerCase());
  const alphabet = ALPHABETS.find((initials) => letters.every((letter) => initials.includes(letter))) ?? '';
  return (cell) => (cell.length === 1 && VERDICTS[alphabet.indexOf(cell.toLowerCase())]?.[0]) || verdictIn(cell);
}

export function areVerdicts({ sample }: { readonly sample: readonly string[] }): boolean {
  const read = verdictReader(sample);
  return sample.length > 0 && sample.filter(read).length >= 0.9 * sample.length;
}

export const isUnplayed = remembered((cell) => UNPLAYED.has(headingKey(cell)));

export function isByeWord(cell: string): boolean {
  return /^TB[AD]$/.test(cell) || NOBODY.has(headingKey(cell)) || MARKED_NOBODY.test(cell);
}
