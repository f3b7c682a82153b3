/** Spells a formula so that Univer's engine reads it as Excel would. The cell keeps what was typed. */
import { formulaTokens } from "../../workbook/parseFormula";
import { withSpillCalls } from "../files/book/spillSpelling";

export type FindTable = (name: string) => { readonly showFooter?: boolean } | undefined;

export const WITHOUT_TOTALS = "WITHOUTTOTALS";

const HEADERS_AND_DATA = /^\[\s*\[#Headers\]\s*,\s*\[#Data\]\s*(?:,\s*(.+))?\]$/is;
const MEASURES = /^(?:ROW|COLUMN)S?\($/i;

export function forEngine(formula: string, findTable: FindTable): string {
  if (!/[#\n]|ROW|COLUMN/i.test(formula)) return formula;
  const tokens = formulaTokens(withSpillCalls(formula));
  const pieces: string[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const { type, value } = tokens[at];
    const table = type === "range_named" ? findTable(value) : undefined;
    if (!table) {
      pieces.push(type === "newline" ? " " : value);
      continue;
    }
    const part = tokens[at + 1]?.type === "structured" ? tokens[at + 1].value : "";
    if (part) at++;
    const reference = tableReference(value, part, table.showFooter === true);
    // The engine takes the size of a bare reference for fixed, but a table grows.
    pieces.push(MEASURES.test(pieces.slice(-2).join("")) ? `CHOOSE(1,${reference})` : reference);
  }
  return pieces.join("");
}

/** The engine knows only one section of a table at a time. */
function tableReference(name: string, part: string, hasTotals: boolean): string {
  const match = HEADERS_AND_DATA.exec(part);
  if (!match) return name + part;
  const all = match[1] ? `${name}[[#All],${match[1]}]` : `${name}[#All]`;
  return hasTotals ? `${WITHOUT_TOTALS}(${all})` : all;
}

/** Univer's formula bar shows nothing of a formula that has line breaks. */
export function onOneLine(formula: string): string {
  const tokens = formulaTokens(formula);
  const spelled = tokens.map(({ type, value }, at) => {
    if (type === "newline") return tokens[at - 1].value === "," ? " " : "";
    return type === "whitespace" && tokens[at - 1]?.type === "newline" ? "" : value;
  });
  return spelled.join("");
}
