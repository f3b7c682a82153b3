/** The area at an address such as "B2:C9". */
export function areaAt(address, sheet) {
  const [first, last = first] = Array.from(address.matchAll(/([A-Z]+)(\d+)/g), ([, letters, row]) => ({
    row: row - 1,
    column: [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0) - 1,
  }));
  return {
    sheet,
    top: first.row,
    left: first.column,
    rows: last.row - first.row + 1,
    columns: last.column - first.column + 1,
  };
}

/** A job that nobody cancels, whose answer about filled cells is fixed. */
export const quietJob = (answer) => ({ signal: new AbortController().signal, report() {}, ask: async () => answer });
