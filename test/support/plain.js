/** The rules written the slow, obvious way, for properties to compare against. */

export const normalised = (text) =>
  text.replaceAll("\u200b", "").replace(/\s+/g, " ").trim().toLowerCase().normalize("NFC");

export const isBlank = (cell) => cell === null || (typeof cell === "string" && normalised(cell) === "");
export const hasContent = (row) => !row.every(isBlank);
export const shown = (row) => row.map((cell) => (isBlank(cell) ? "" : cell));

export function keyOf(cell) {
  if (isBlank(cell)) return "blank";
  if (typeof cell === "number") return `number ${Number(cell.toPrecision(15))}`;
  if (typeof cell !== "string") return `other ${cell.basicValue ?? cell}`;
  const text = normalised(cell);
  return String(Number(text)) === text ? `number ${text}` : `text ${text}`;
}

export const sameKey = (a, b) => a.every((cell, at) => keyOf(cell) === keyOf(b[at]));

export function groupBy(rows, keyCells = (row) => row) {
  const groups = [];
  for (const row of rows) {
    const group = groups.find(([first]) => sameKey(keyCells(first), keyCells(row)));
    if (group) group.push(row);
    else groups.push([row]);
  }
  return groups;
}

const collator = new Intl.Collator("en", { numeric: true, sensitivity: "accent" });

/** Natural order, for cells whose only numeric texts are whole numbers. */
export function compareNaturally(a, b, direction = 1) {
  const kind = (cell) => {
    if (isBlank(cell)) return 4;
    if (typeof cell === "object") return 3;
    if (typeof cell === "boolean") return 2;
    return typeof cell === "number" || /^\s*-?\d+\s*$/.test(cell) ? 0 : 1;
  };
  if (kind(a) >= 3 || kind(b) >= 3) return kind(a) - kind(b);
  if (kind(a) !== kind(b)) return direction * (kind(a) - kind(b));
  return direction * (kind(a) === 1 ? collator.compare(normalised(a), normalised(b)) : a - b);
}

/** The rows of a result, or none if it is the #N/A of an empty one. */
export const rowsOf = (result) => (result.basicValue === "#N/A" ? [] : result);
