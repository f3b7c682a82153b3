/** Teaches Univer's engine what the pane's formulas need of Excel. It has no hooks for this, so its services are wrapped. */
import {
  type ArrayValueObject,
  BaseReferenceObject,
  IFormulaCurrentConfigService,
  IFormulaRuntimeService,
  IFunctionService,
  ISuperTableService,
  Lexer,
  LexerTreeBuilder,
} from "@univerjs/preset-sheets-core";
import type { FUniver, Univer } from "@univerjs/presets";
import { SHEET_SIZE } from "../../workbook/area";
import { keepDoubledQuotes } from "./doubledQuotes";
import { forEngine } from "./engineSpelling";
import { SpillFunction } from "./spillFunction";
import { WithoutTotalsFunction } from "./withoutTotalsFunction";

const MOVES_CELLS = /^sheet\.mutation\.(?:(?:insert|remove|move)-(?:row|col)|(?:move|reorder)-range)/;

export function extendEngine(univer: Univer, api: FUniver): void {
  const injector = univer.__getInjector();
  const runtime = injector.get(IFormulaRuntimeService);
  injector
    .get(IFunctionService)
    .registerExecutors(
      new SpillFunction(injector.get(IFormulaCurrentConfigService), runtime),
      new WithoutTotalsFunction(),
    );
  keepDoubledQuotes(injector.get(LexerTreeBuilder));
  respellFormulas(injector.get(Lexer), injector.get(ISuperTableService), api);
  allowRangesPastTheGrid();
  growGridForResults(runtime, api);
  restartWhenCellsMove(runtime, api);
}

/** A calculation under way would put its results where the formulas were, and block them. Univer reruns a stopped one. */
function restartWhenCellsMove(runtime: IFormulaRuntimeService, api: FUniver): void {
  api.addEvent(api.Event.CommandExecuted, ({ id }) => {
    if (MOVES_CELLS.test(id)) runtime.stopExecution();
  });
}

function respellFormulas(lexer: Lexer, tables: ISuperTableService, api: FUniver): void {
  function findTable(wanted: string) {
    const all = Array.from(tables.getTableMap(api.getActiveWorkbook()?.getId() ?? "") ?? []);
    return all.find(([name]) => name.toLowerCase() === wanted.toLowerCase())?.[1];
  }
  const build = lexer.treeBuilder.bind(lexer);
  lexer.treeBuilder = (formula, ...rest) => build(forEngine(formula, findTable), ...rest);
}

/** The grid is only the part of Excel's sheet that is in use. The cells beyond it are empty. */
function allowRangesPastTheGrid(): void {
  BaseReferenceObject.prototype.isExceedRange = function (this: BaseReferenceObject) {
    const { startRow, startColumn, endRow, endColumn } = this.getRangePosition();
    return startRow < 0 || startColumn < 0 || endRow >= SHEET_SIZE.rows || endColumn >= SHEET_SIZE.columns;
  };
}

function growGridForResults(runtime: IFormulaRuntimeService, api: FUniver): void {
  const store = runtime.setRuntimeData.bind(runtime);
  runtime.setRuntimeData = (result) => {
    const { currentRow: row, currentColumn: column, currentSubUnitId: subUnitId, currentUnitId: unitId } = runtime;
    const sheet = api.getWorkbook(unitId)?.getSheetBySheetId(subUnitId);
    if (!sheet || !(result.isReferenceObject() || result.isArray())) return store(result);
    const { startRow, startColumn, endRow, endColumn } = (result as ArrayValueObject).getRangePosition();
    const bottom = row + endRow - startRow + 1;
    const right = column + endColumn - startColumn + 1;
    // A result as long as A:A or as wide as 1:1 would grow with the grid, without end.
    const growsRows = bottom > sheet.getMaxRows() && endRow - startRow + 1 !== sheet.getMaxRows();
    const growsColumns = right > sheet.getMaxColumns() && endColumn - startColumn + 1 !== sheet.getMaxColumns();
    // Mutations, as a calculation is no step to undo.
    if (growsRows && bottom <= SHEET_SIZE.rows)
      api.syncExecuteCommand("sheet.mutation.set-worksheet-row-count", { unitId, subUnitId, rowCount: bottom });
    if (growsColumns && right <= SHEET_SIZE.columns)
      api.syncExecuteCommand("sheet.mutation.set-worksheet-column-count", { unitId, subUnitId, columnCount: right });
    runtime.setCurrent(row, column, sheet.getMaxRows(), sheet.getMaxColumns(), subUnitId, unitId);
    store(result);
  };
}
