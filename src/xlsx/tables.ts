/** Reads a sheet's tables, and writes those that are new or have changed. */

import { type Block, blockAddress, blockAt } from "./address";
import { MAIN, OFFICE, type Package } from "./package";
import type { Sheet } from "./sheet";
import {
  attributeOf,
  elementIn,
  elementsIn,
  fromCoded,
  tag,
  toCoded,
  withAttributes,
  withElement,
  withElementChanged,
} from "./xml";

export interface StoredTable {
  readonly name: string;
  readonly range: Block;
  readonly hasHeader: boolean;
  readonly hasTotals: boolean;
  readonly columnNames: readonly string[];
}

export function readTables(zip: Package, sheetPart: string): (StoredTable & { readonly part: string })[] {
  return zip.linksOf(sheetPart).flatMap(({ kind, part }) => {
    const table = kind === "table" ? elementIn(zip.xml(part), "table") : undefined;
    if (!table) return [];
    return {
      part,
      name: attributeOf(table, "displayName") ?? attributeOf(table, "name") ?? "",
      range: blockAt(attributeOf(table, "ref") ?? "A1"),
      hasHeader: attributeOf(table, "headerRowCount") !== "0",
      hasTotals: Number(attributeOf(table, "totalsRowCount")) > 0,
      columnNames: elementsIn(table.inner, "tableColumn").map((column) => fromCoded(attributeOf(column, "name") ?? "")),
    };
  });
}

export function writeTables(zip: Package, sheetPart: string, sheet: Sheet, tables: readonly StoredTable[]): void {
  const stored = readTables(zip, sheetPart);
  for (const table of tables) {
    const old = stored.find(({ name }) => name === table.name);
    if (!old) addTable(zip, sheetPart, sheet, table);
    else if (
      blockAddress(old.range) !== blockAddress(table.range) ||
      old.columnNames.join("\0") !== table.columnNames.join("\0")
    )
      zip.put(old.part, fitted(zip.xml(old.part), old, table));
  }
}

function addTable(zip: Package, sheetPart: string, sheet: Sheet, table: StoredTable): void {
  const parts = zip.names().filter((name) => /tables\/[^/]+\.xml$/.test(name));
  const id = Math.max(0, ...parts.map((part) => Number(attributeOf(elementIn(zip.xml(part), "table"), "id") ?? 0))) + 1;
  const inner = `<autoFilter/><tableColumns/>${tag("tableStyleInfo", { name: "TableStyleMedium2", showRowStripes: 1 })}`;
  const xml = tag("table", { xmlns: MAIN, id, name: table.name, displayName: table.name }, inner);
  const link = zip.add(
    sheetPart,
    zip.freeName("xl/tables/table"),
    "table",
    "table",
    fitted(xml, { ...table, columnNames: [] }, table),
  );
  const entries = [
    ...elementsIn(sheet.frame, "tablePart").map((entry) => entry.xml),
    tag("tablePart", { "xmlns:r": OFFICE, "r:id": link }),
  ];
  sheet.setFrame(
    withElement(sheet.frame, "tableParts", tag("tableParts", { count: entries.length }, entries.join(""))),
  );
}

/** A column keeps its element, with its formula and total, by its name or, if no column came or went, by its place. */
function fitted(xml: string, old: StoredTable, { range, hasTotals, columnNames }: StoredTable): string {
  const columns = elementsIn(xml, "tableColumn");
  const keepsWidth = columnNames.length === old.columnNames.length;
  let lastId = Math.max(0, ...columns.map((column) => Number(attributeOf(column, "id"))));
  const written = columnNames.map((heading, at) => {
    const name = toCoded(heading).replaceAll("\n", "_x000a_");
    const column = columns[keepsWidth ? at : old.columnNames.indexOf(heading)];
    return column
      ? tag("tableColumn", withAttributes(column.attributes, { name }), column.inner)
      : tag("tableColumn", { id: ++lastId, name });
  });
  let changed = withElement(xml, "tableColumns", tag("tableColumns", { count: written.length }, written.join("")));
  // The last sort and the filters name columns by their places.
  changed = withElement(changed, "sortState", "");
  if (!keepsWidth && elementIn(changed, "autoFilter")) changed = withElement(changed, "autoFilter", "<autoFilter/>");
  changed = withElementChanged(changed, "autoFilter", {
    ref: blockAddress({ ...range, endRow: range.endRow - Number(hasTotals) }),
  });
  return withElementChanged(changed, "table", { ref: blockAddress(range) });
}
