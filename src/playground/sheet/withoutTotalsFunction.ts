/** A table's cells without their last row. It gives a reference, as DROP would turn empty cells into 0. */
import {
  BaseFunction,
  type BaseReferenceObject,
  type BaseValueObject,
  RangeReferenceObject,
} from "@univerjs/preset-sheets-core";
import { WITHOUT_TOTALS } from "./engineSpelling";

export class WithoutTotalsFunction extends BaseFunction {
  override minParams = 1;
  override maxParams = 1;
  override needsReferenceObject = true;

  constructor() {
    super(WITHOUT_TOTALS);
  }

  override calculate(given: BaseValueObject): BaseValueObject | BaseReferenceObject {
    if (!given.isReferenceObject()) return given;
    const table = given as unknown as BaseReferenceObject;
    const range = table.getRangePosition();
    return new RangeReferenceObject({ ...range, endRow: range.endRow - 1 }, table.getSheetId(), table.getUnitId());
  }
}
