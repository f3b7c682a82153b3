/** The function behind `A1#`: a reference to all the cells that a cell's formula fills. */
import {
  BaseFunction,
  type BaseReferenceObject,
  type BaseValueObject,
  ErrorType,
  ErrorValueObject,
  type IFormulaCurrentConfigService,
  type IFormulaRuntimeService,
  RangeReferenceObject,
} from "@univerjs/preset-sheets-core";
import { SPILL_FUNCTION } from "../files/book/spillSpelling";

export class SpillFunction extends BaseFunction {
  override minParams = 1;
  override maxParams = 1;
  override needsReferenceObject = true;

  constructor(
    private readonly before: IFormulaCurrentConfigService,
    private readonly running: IFormulaRuntimeService,
  ) {
    super(SPILL_FUNCTION);
  }

  override calculate(given: BaseValueObject): BaseValueObject | BaseReferenceObject {
    if (!given.isReferenceObject()) return ErrorValueObject.create(ErrorType.REF);
    const cell = given as unknown as BaseReferenceObject;
    const [book, sheet] = [cell.getUnitId(), cell.getSheetId()];
    const { startRow: row, startColumn: column } = cell.getRangePosition();
    const hasFormula = this.before.getFormulaData()[book]?.[sheet]?.[row]?.[column];
    const first = cell.getFirstCell();
    const isBlocked = first.isError() && first.getValue() === ErrorType.SPILL;
    if (!hasFormula || isBlocked) return ErrorValueObject.create(ErrorType.REF);

    const isRecalculated = this.running.getUnitData()[book]?.[sheet]?.getValue(row, column);
    const spills = isRecalculated ? this.running.getUnitArrayFormula() : this.before.getArrayFormulaRange();
    const range = spills[book]?.[sheet]?.[row]?.[column];
    return range ? new RangeReferenceObject({ ...range }, sheet, book) : cell;
  }
}
