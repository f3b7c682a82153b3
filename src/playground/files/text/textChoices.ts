/** What can be chosen about how a text file is read. The page imports this, so it needs no library. */

/** With "certain", a column of dates is converted only if its own cells show the order. */
export type DateOrder = "certain" | "dayFirst" | "monthFirst";

export interface TextChoices {
  readonly separator?: string;
  readonly encoding?: string;
  readonly dateOrder?: DateOrder;
}

/** Each by the label that `TextDecoder` reports. */
export const ENCODINGS: Readonly<Record<string, string>> = {
  "utf-8": "UTF-8",
  "utf-16le": "UTF-16",
  "utf-16be": "UTF-16 (big-endian)",
  "windows-1252": "Windows-1252 (Western)",
  "windows-1250": "Windows-1250 (Central European)",
  "windows-1251": "Windows-1251 (Cyrillic)",
  "windows-1253": "Windows-1253 (Greek)",
  "windows-1254": "Windows-1254 (Turkish)",
  "windows-1255": "Windows-1255 (Hebrew)",
  "windows-1256": "Windows-1256 (Arabic)",
  "windows-1257": "Windows-1257 (Baltic)",
  "windows-1258": "Windows-1258 (Vietnamese)",
  "windows-874": "Windows-874 (Thai)",
  shift_jis: "Shift JIS (Japanese)",
  gbk: "GBK (Simplified Chinese)",
  big5: "Big5 (Traditional Chinese)",
  "euc-kr": "EUC-KR (Korean)",
  "iso-8859-2": "ISO 8859-2 (Central European)",
  "koi8-r": "KOI8-R (Cyrillic)",
  ibm866: "DOS 866 (Cyrillic)",
  macintosh: "Mac Roman",
};

const CODE_PAGES: readonly (readonly [RegExp, string])[] = [
  [/^(?:cs|sk|pl|hu|sl|hr|bs|ro|sq|sr-latn)\b/i, "windows-1250"],
  [/^(?:ru|uk|be|bg|sr|mk|kk|ky|tt|mn)\b/i, "windows-1251"],
  [/^el\b/i, "windows-1253"],
  [/^(?:tr|az)\b/i, "windows-1254"],
  [/^he\b/i, "windows-1255"],
  [/^(?:ar|fa|ur)\b/i, "windows-1256"],
  [/^(?:et|lv|lt)\b/i, "windows-1257"],
  [/^vi\b/i, "windows-1258"],
  [/^th\b/i, "windows-874"],
  [/^ja\b/i, "shift_jis"],
  [/^zh-(?:tw|hk|mo|hant)\b/i, "big5"],
  [/^zh\b/i, "gbk"],
  [/^ko\b/i, "euc-kr"],
];

/** The code page in which Windows writes a language. */
export function codePageFor(language: string): string {
  return CODE_PAGES.find(([languages]) => languages.test(language))?.[1] ?? "windows-1252";
}
