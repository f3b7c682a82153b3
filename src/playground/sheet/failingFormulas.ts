/** Keeps one formula that the engine cannot calculate from stopping the others. */
import {
  BaseFunction,
  type BaseReferenceObject,
  ErrorType,
  ErrorValueObject,
  IFormulaRuntimeService,
  IFunctionService,
  Interpreter,
} from "@univerjs/preset-sheets-core";
import type { Univer } from "@univerjs/presets";

export function containFailures(univer: Univer): void {
  const injector = univer.__getInjector();
  const failure = () => ErrorValueObject.create(ErrorType.VALUE);
  const orFailure = <Result>(calculate: () => Result) => {
    try {
      return calculate();
    } catch {
      return failure();
    }
  };
  const interpreter = injector.get(Interpreter);
  const execute = interpreter.execute.bind(interpreter);
  const executeAsync = interpreter.executeAsync.bind(interpreter);
  const executeEarly = interpreter.executePreCalculateNode.bind(interpreter);
  interpreter.execute = (node) => orFailure(() => execute(node));
  interpreter.executeAsync = (node) => executeAsync(node).catch(failure);
  interpreter.executePreCalculateNode = (node) => orFailure(() => executeEarly(node));

  const runtime = injector.get(IFormulaRuntimeService);
  const store = runtime.setRuntimeData.bind(runtime);
  runtime.setRuntimeData = (result) => {
    try {
      store(result);
    } catch {
      store(failure());
    }
  };
  cutOffsetsToWholeCells(injector.get(IFunctionService));
}

/** Excel drops the fractions of OFFSET's distances and sizes. */
function cutOffsetsToWholeCells(functions: IFunctionService): void {
  const offset = functions.getExecutor("OFFSET") as BaseFunction;
  const calculate = offset.calculate.bind(offset);
  offset.calculate = (...args) => {
    const result = calculate(...args);
    if (!result.isReferenceObject()) return result;
    const reference = result as BaseReferenceObject;
    const { startRow, startColumn, endRow, endColumn, ...rest } = reference.getRangeData();
    const [top, left] = [Math.floor(startRow), Math.floor(startColumn)];
    reference.setRangeData({
      ...rest,
      startRow: top,
      startColumn: left,
      endRow: top + Math.floor(endRow - startRow),
      endColumn: left + Math.floor(endColumn - startColumn),
    });
    return result;
  };
}

/** Stands for a function that the engine lacks. Without it, the engine would not notice a change to that call's cells. */
export class UnknownFunction extends BaseFunction {
  override minParams = 0;
  override maxParams = 255;

  override calculate() {
    return ErrorValueObject.create(ErrorType.NAME);
  }
}
