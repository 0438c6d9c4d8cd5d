// Not shown: vocabulary that is parsed.
/**
 * What players type for their own result in Spanish, Portuguese, French, German and Japanese, without accents. A verb
 * is here only in the first person: "ganó" may be said of the opponent.
 */
export const VERDICT_WORDS = {
  win: `victoria, gane, ganamos, ganado, ganada, vitoria, ganhei, ganhamos, venci, vencemos, victoire, gagne, gagnee,
    sieg, gewonnen, 勝ち, 勝利, 勝ちました, 勝った, 勝`,
  loss: `derrota, perdi, perdimos, perdido, perdida, perdemos, defaite, perdu, perdue, niederlage, verloren,
    負け, 敗北, 負けました, 負けた, 負, 敗`,
  draw: `empate, empatamos, empatado, empatei, tablas, match nul, partie nulle, nul, nulle, egalite, unentschieden, remis,
    引き分け, 引分け, 引分, ドロー`,
} as const;

// Not shown: vocabulary that is parsed.
const FORFEIT_WORDS = {
  'by forfeit': `por incomparecencia, por ausencia, por abandono, por desistencia, por w.o., por w.o, por wo, par forfait,
    kampflos, kampflose, kampfloser`,
  'win by forfeit': '不戦勝',
  'loss by forfeit': '不戦敗',
} as const;

// Not shown: vocabulary that is parsed.
/** "I have" and "we have". Left in, the Spanish "he ganado" would read as "he won". */
const SPEAKER = '(?:(?:yo )?he|hemos|yo|eu|nos|jai|nous avons|ich habe?|wir haben) ';

// Not shown: vocabulary that is parsed.
/** What leads from the verdict to its score, as in "ganhei de 2 a 1". */
const BY = ' (?:de|por|em|par|mit)(?= \\d)';

export const wordsIn = (list: string): string[] => list.split(/,\s+/);

const ENGLISH_FOR = new Map(
  Object.entries({ ...VERDICT_WORDS, ...FORFEIT_WORDS }).flatMap(([english, list]) =>
    wordsIn(list).map((word) => [word, english] as const),
  ),
);
const ANY_WORD = [...ENGLISH_FOR.keys()].sort((a, b) => b.length - a.length).map((word) => word.replaceAll('.', '\\.'));
const FOREIGN = new RegExp(`(?<![a-z])(?:${SPEAKER})?(${ANY_WORD.join('|')})(?![a-z])(?:${BY})?`, 'g');

/** Takes lower-case text. Whatever it does not know stays, and so makes the score unreadable rather than wrong. */
export function withEnglishVerdicts(text: string): string {
  return text
    .replace(/\p{sc=Latin}/gu, (letter) => letter.normalize('NFD').charAt(0))
    .replace(/(?<=\d) (?:a|zu) (?=\d)|(?<=\d)対(?=\d)/g, '-')
    .replace(/(\d)勝(\d+)敗/, '$1-$2')
    .replace(FOREIGN, (_, word: string) => ` ${ENGLISH_FOR.get(word)} `);
}
