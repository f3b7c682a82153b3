/** Keeps the results that a file came with, and notes the formulas for which this engine's cannot be trusted. */
import {
  FormulaDataModel,
  type FWorkbook,
  type FWorksheet,
  INTERCEPTOR_POINT,
  SheetInterceptorService,
} from "@univerjs/preset-sheets-core";
import { type FUniver, type ICellData, InterceptorEffectEnum, type IRange, type Univer } from "@univerjs/presets";
import { textOf } from "../../functions/forPane";
import type { CellValue } from "../../workbook/workbook";
import type { FormulaData, SheetData } from "../files/book/bookData";
import { cellHolding } from "./cellData";
import { cellReader } from "./cellReader";

/** `suspect`: the engine disagreed with the stored result, which is still shown. `stale`: it has since replaced it. */
export type Trust = "suspect" | "stale";

interface Results {
  readonly unitData?: Record<string, Record<string, Record<number, Record<number, unknown>> | null> | null>;
}

/** Excel works these out anew on opening, whatever a file says. */
const VOLATILE = /\b(?:NOW|TODAY|RAND|RANDBETWEEN|RANDARRAY)\(/i;
const CLOSE_ENOUGH = 1e-9;
const MARK = { tr: { color: "#d83b01", size: 8 } };

/** It is kept in the cell itself, so that it moves with it. */
export function trustIn(cell: ICellData | null | undefined | void): Trust | undefined {
  return cell?.f ? (cell.custom as { trust?: Trust } | undefined)?.trust : undefined;
}

function setTrust(cell: ICellData, trust: Trust): void {
  cell.custom = { ...cell.custom, trust };
}

/** From now on, a suspect formula that is calculated again is marked as stale. */
export function watchSuspectFormulas(univer: Univer, api: FUniver): void {
  api.addEvent(api.Event.CommandExecuted, ({ id, params }) => {
    if (id !== "formula.mutation.set-formula-calculation-result") return;
    const workbook = api.getActiveWorkbook();
    for (const [sheetId, rows] of Object.entries((params as Results).unitData?.[workbook?.getId() ?? ""] ?? {})) {
      const cells = workbook?.getSheetBySheetId(sheetId)?.getSheet().getCellMatrix();
      for (const [row, columns] of Object.entries(rows ?? {})) {
        for (const column of Object.keys(columns)) {
          const cell = cells?.getValue(Number(row), Number(column));
          if (cell && trustIn(cell)) setTrust(cell, "stale");
        }
      }
    }
  });
  univer
    .__getInjector()
    .get(SheetInterceptorService)
    .intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
      effect: InterceptorEffectEnum.Style,
      priority: 0,
      handler: (cell, { rawData }, next) => next(trustIn(rawData) === "stale" ? { ...cell, markers: MARK } : cell),
    });
}

/** After a trial calculation, puts each stored result back. Gives the number of formulas that the engine got wrong. */
export function restoreResults(
  univer: Univer,
  workbook: FWorkbook,
  sheets: readonly SheetData[],
  isCalculable: (formula: string) => boolean,
): number {
  let suspects = 0;
  for (const [at, { rows, formulas = [] }] of sheets.entries()) {
    const sheet = workbook.getSheets()[at];
    const calculated = cellReader(univer, sheet);
    const spills = new Spills(univer, sheet);
    const storedAt = (row: number, column: number) => rows[row]?.[column] ?? null;
    for (const formula of formulas) {
      const { row, column } = formula;
      const cell = sheet.getSheet().getCellRaw(row, column);
      if (!cell) continue;
      // A file from another program may have no results, and then the engine's are all there is.
      if (storedAt(row, column) === null) {
        if (!isCalculable(formula.formula)) setTrust(cell, "stale");
        continue;
      }
      const places = placesIn(blockOf(formula));
      const hasSameSize = placesIn(spills.rangeAt(row, column) ?? blockOf({ row, column })).length === places.length;
      const agrees = hasSameSize && places.every((place) => areAlike(storedAt(...place), calculated(...place)));
      if (!isCalculable(formula.formula) || (!agrees && !VOLATILE.test(formula.formula))) {
        setTrust(cell, "suspect");
        suspects++;
      }
      Object.assign(cell, cellHolding(storedAt(row, column)));
      spills.replace(row, column, places.length > 1 ? blockOf(formula) : null, storedAt);
    }
  }
  return suspects;
}

function blockOf({ row, column, spill }: Omit<FormulaData, "formula">): IRange {
  return spill ?? { startRow: row, endRow: row, startColumn: column, endColumn: column };
}

function placesIn({ startRow, endRow, startColumn, endColumn }: IRange): [row: number, column: number][] {
  const places: [number, number][] = [];
  for (let row = startRow; row <= endRow; row++)
    for (let column = startColumn; column <= endColumn; column++) places.push([row, column]);
  return places;
}

function areAlike(stored: CellValue, calculated: CellValue): boolean {
  if (typeof stored !== "number" || typeof calculated !== "number") return textOf(stored) === textOf(calculated);
  return Math.abs(stored - calculated) <= CLOSE_ENOUGH * Math.max(1e-3, Math.abs(stored));
}

/** The engine's own records of what a sheet's formulas spill. */
class Spills {
  private readonly ranges: Record<number, Record<number, IRange>>;
  private readonly cells: Record<number, Record<number, ICellData>>;

  constructor(univer: Univer, sheet: FWorksheet) {
    const model = univer.__getInjector().get(FormulaDataModel);
    const ofSheet = <Item>(all: unknown) =>
      (((all as Record<string, Record<string, Record<number, Record<number, Item>>>>)[sheet.getSheet().getUnitId()] ??=
        {})[sheet.getSheetId()] ??= {});
    this.ranges = ofSheet<IRange>(model.getArrayFormulaRange());
    this.cells = ofSheet<ICellData>(model.getArrayFormulaCellData());
  }

  rangeAt(row: number, column: number): IRange | undefined {
    return this.ranges[row]?.[column];
  }

  replace(
    row: number,
    column: number,
    range: IRange | null,
    valueAt: (row: number, column: number) => CellValue,
  ): void {
    const old = this.rangeAt(row, column);
    for (const [down, across] of old ? placesIn(old) : []) delete this.cells[down]?.[across];
    delete this.ranges[row]?.[column];
    if (!range) return;
    (this.ranges[row] ??= {})[column] = { ...range };
    for (const [down, across] of placesIn(range)) {
      const value = valueAt(down, across);
      (this.cells[down] ??= {})[across] = value === "" ? { ...cellHolding(" "), v: "" } : cellHolding(value);
    }
  }
}
