import { optionWith } from "../model/call";
import { type Column, GENERAL, likelyKeys } from "../model/columns";
import { bothTables, formatsOf, hasHeader, keyRules, references, sameColumns, type Wizard } from "./wizard";

export const duplicates: Wizard = {
  title: "Duplicates",
  summary: "List the rows that repeat, or leave one of each.",
  sources: ["Data"],
  plan(form, columns) {
    const keys = form.columns("Rows repeat when these match", columns, columns);
    const keep = form.choice("Show", {
      all: "All rows that repeat",
      repeats: "The repeats only",
      singles: "Rows that do not repeat",
      dedupe: "The data without its repeats",
    });
    const headers = hasHeader(columns);
    return {
      name: keep === "dedupe" ? "DEDUPE" : "DUPLICATES",
      args: [{ columns }, keys.length === columns.length ? null : references(keys)],
      options: [
        headers && "headers",
        (keep === "repeats" || keep === "singles") && `keep=${keep}`,
        keyRules(form),
        !headers && "ifempty=none",
      ],
      keys,
      ...sameColumns(columns),
    };
  },
};

export const compare: Wizard = {
  title: "Compare two lists",
  summary: "See what is in one list only, in both, or in either.",
  sources: ["First list", "Second list"],
  sharesSource: true,
  plan(form, first, second) {
    const isOneTable = first[0].source === second[0].source;
    const guess = isOneTable ? [first[0], second[1] ?? second[0]] : likelyKeys(first, second);
    const a = form.column("Column of the first", first, guess[0]);
    const b = form.column("Column of the second", second, guess[1]);
    const show = form.choice("Show", {
      first: "Only in the first",
      second: "Only in the second",
      both: "In both",
      either: "In either",
    });
    const wholeRows =
      show !== "either" && !isOneTable && first.length + second.length > 2 && form.checkbox("Show whole rows", true);
    const sides = [
      { key: a, columns: wholeRows ? first : [a] },
      { key: b, columns: wholeRows ? second : [b] },
    ];
    const [shown, other] = show === "second" ? sides.reverse() : sides;
    const { headers, args, on } = bothTables(shown.columns, other.columns);
    return {
      name: show === "both" ? "INBOTH" : show === "either" ? "INEITHER" : "ONLYIN",
      args: [...args, wholeRows ? on(shown.key, other.key) : null],
      options: [headers && "headers", keyRules(form), !headers && "ifempty=none"],
      keys: [a, b],
      ...sameColumns(shown.columns),
      hasHeader: headers,
    };
  },
};

export const join: Wizard = {
  title: "Join",
  summary: "Bring in the columns of another table by a shared key.",
  sources: ["Main table", "Lookup table"],
  plan(form, left, right) {
    const guess = likelyKeys(left, right);
    const leftKey = form.column("Key in the main table", left, guess[0]);
    const rightKey = form.column("Key in the lookup table", right, guess[1]);
    const kind = form.choice("Keep", {
      left: "All rows of the main table",
      inner: "Matching rows only",
      right: "All rows of the lookup table",
      full: "All rows of both",
    });
    const fill = kind === "inner" ? "" : form.text("Where there is no match, show", "");
    const { headers, args, on } = bothTables(left, right);
    return {
      name: "JOINBY",
      args: [...args, on(leftKey, rightKey), kind],
      options: [headers && "headers", fill !== "" && optionWith("fill", fill), keyRules(form)],
      keys: [leftKey, rightKey],
      ...sameColumns([...left, ...right.filter((column) => column !== rightKey)]),
      hasHeader: headers,
    };
  },
};

function textColumns(columns: readonly Column[]): readonly Column[] {
  const texts = columns.filter(({ profile }) => profile.kind === "text");
  return texts.length > 0 ? texts : columns;
}

export const fuzzy: Wizard = {
  title: "Fuzzy match",
  summary: "Link names and addresses that are spelt differently.",
  sources: ["Rows to find", "Candidates"],
  plan(form, first, second) {
    const guess = likelyKeys(textColumns(first), textColumns(second));
    const values = form.columns("Columns to find", first, [guess[0]]);
    const candidates = form.columns("Columns to search", second, [guess[1]]);
    const threshold = form.choice("Accept", {
      "0.8": "Close matches (0.8)",
      "0.9": "Very close matches (0.9)",
      "0.6": "Loose matches (0.6)",
      "0.0": "The best, however poor",
    });
    const { headers, args } = bothTables(values, candidates);
    return {
      name: "FUZZYMATCH",
      args: [...args, Number(threshold)],
      options: [headers && "headers"],
      hasHeader: headers,
      formats: [...formatsOf(candidates), "0.00", GENERAL],
    };
  },
};
