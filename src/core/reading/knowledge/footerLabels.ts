/** How the lines under a table are worded. */

const ROWS = "(?:rows?|records?|row\\(s\\)|record\\(s\\)|zeilen?|lignes?|filas?|registros?)";
const FETCHED = "(?:affected|selected|returned|retrieved|fetched|found|listed|exported|printed|processed|in set)";
const COUNT = "\\d[\\d,.]*";

/** `(3 rows)`, `3 rows selected.`, `Record count: 3`. A bare `3 rows` may be a value. */
export const ROW_COUNT = new RegExp(
  [
    `^[([]${COUNT} ${ROWS}(?: \\p{L}+)?[)\\]]\\.?$`,
    `^${COUNT} ${ROWS} ${FETCHED}\\b`,
    `^(?:total |(?:total )?number of )?${ROWS}(?: count| ${FETCHED})? ?[:=] ?${COUNT}$`,
  ].join("|"),
  "iu",
);

export const END_MARK =
  /^\W*(?:end of (?:the )?(?:report|file|data|list|listing|statement|table|export|results?)|ende des berichts|fin du rapport|fin del informe)\W*$/i;

export const SOURCE_NOTE =
  /^[([*]? ?(?:(?:data )?sources?|source\(s\)|quellen?|fuentes?|fontes?|fonti|bron|källa|kilde|lähde|źródło|zdroj|источник|出典|资料来源|来源) ?[:：]/i;

/** `Printed on 3 May 2024`, `Prepared by: Ann`, `Page 1 of 2`. */
export const PRINT_STAMP =
  /^(?:report |last |date )?(?:generated|printed|exported|prepared|downloaded|extracted|updated|run)(?: on| at| by| date)?(?: ?:| .*\d[-/.:]\d| .*\b20\d\d\b)|^report (?:generated|printed) |^page \d+ ?(?:of|\/) ?\d+$|^(?:©|copyright (?:©|\(c\)|\d))/i;

/** `Note: …`, `* provisional`, `[1] Estimate`. A name such as *NSYNC has no space after its mark. */
export const FOOTNOTE =
  /^(?:(?:foot)?notes?(?: \d+)?|n\.?b\.?|notas?|hinweis|anmerkung) ?:|^(?:[*†‡]+|\[\w\]|\(\d\))(?: \p{L}|\p{L}\S* \S+ \S)/iu;

/** A footnote's mark in a cell of its own. */
export const LONE_MARK = /^(?:[*†‡]+|\[\w\])$/;
