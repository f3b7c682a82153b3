/** Finds the letter or word that multiplies an amount, as in $1.2M and 950K. */

export interface Multiple {
  /** The text without it. */
  readonly rest: string;
  /** The power of ten that it stands for. */
  readonly power: number;
  /** Without a currency, 800m is more likely a length, and "3 million" is prose. */
  readonly needsCurrency: boolean;
}

const MULTIPLE = /(\d) ?(?:(k|thousand)|(m|mm|mn|mio\.?|million)|(b|bn|mrd\.?|billion)|(tn|trillion))(?!\p{L})/iu;
const STANDS_ALONE = /^(?:[kKMB]|bn)$/;

export function multipleIn(text: string): Multiple | null {
  const parts = MULTIPLE.exec(text);
  if (!parts) return null;
  const spellings = parts.slice(2);
  const thousands = spellings.findIndex(Boolean);
  return {
    rest: text.replace(MULTIPLE, "$1"),
    power: 3 * (thousands + 1),
    needsCurrency: !STANDS_ALONE.test(spellings[thousands]),
  };
}
