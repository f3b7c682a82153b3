import {
  ArrayValueObject,
  BaseFunction,
  type BaseValueObject,
  BooleanValueObject,
  type ErrorType,
  ErrorValueObject,
  FunctionType,
  IDescriptionService,
  type IFunctionInfo,
  IFunctionService,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/preset-sheets-core";
import type { Univer } from "@univerjs/presets";
import { parseConstant } from "../../workbook/parseFormula";
import type { BuiltFunction, FunctionError } from "./builtFunctions";

type FormulaNode = Parameters<BaseFunction["calculateAst"]>[0][number];

const NAMESPACE = "SIFT";

/** Univer's own `registerFunction` would turn blanks into 0 and "12" into 12; a `BaseFunction` sees cells as they are. */
class SheetFunction extends BaseFunction {
  override needsAstChildren = true;

  constructor(private readonly built: BuiltFunction) {
    super(`${NAMESPACE}.${built.name}`);
    this.minParams = built.parameters.filter(({ optional }) => !optional).length;
    this.maxParams = built.parameters.length;
  }

  override calculateAst(...[nodes, valueOf]: Parameters<BaseFunction["calculateAst"]>): BaseValueObject {
    try {
      const args = this.built.parameters.map((_, at) =>
        at < nodes.length
          ? (arrayConstantIn(nodes[at]) ?? toArgument(valueOf(nodes[at]) as BaseValueObject | null))
          : null,
      );
      // Univer cannot wait for a result inside LET or LAMBDA.
      const rows = this.built.call(...args, { blocking: true }).map((row) => row.map(toValueObject));
      const size = { rowCount: rows.length, columnCount: rows[0].length };
      return ArrayValueObject.create({
        calculateValueList: rows,
        ...size,
        unitId: "",
        sheetId: "",
        row: -1,
        column: -1,
      });
    } catch (error) {
      return toValueObject(error);
    }
  }
}

/** Univer cuts an array constant at every comma and semicolon, even those inside its texts. */
function arrayConstantIn(node: FormulaNode): unknown[][] | null {
  const token = node.getToken().trim();
  return /^\{.*".*\}$/s.test(token) ? parseConstant(token) : null;
}

function toArgument(given: BaseValueObject | null): unknown[][] | null {
  if (!given || given.isNull()) return null;
  if (!given.isArray()) return [[toExcelValue(given)]];
  const array = given as ArrayValueObject;
  return Array.from({ length: array.getRowCount() }, (_, row) =>
    Array.from({ length: array.getColumnCount() }, (_, column) => toExcelValue(array.get(row, column))),
  );
}

function toExcelValue(value: BaseValueObject | null | undefined | void): unknown {
  if (!value || value.isNull()) return null;
  return value.isError() ? { type: "Error", basicType: "Error", basicValue: value.getValue() } : value.getValue();
}

function toValueObject(value: unknown): BaseValueObject {
  if (typeof value === "number") return NumberValueObject.create(value);
  if (typeof value === "string") return StringValueObject.create(value);
  if (typeof value === "boolean") return BooleanValueObject.create(value);
  const { basicValue = "#VALUE!", message } = value as FunctionError;
  const error = new ErrorValueObject(basicValue as ErrorType);
  // Custom data travels with the value into its cell, where the message line finds it.
  error.withCustomData({ error: basicValue, message: message ?? "" });
  return error;
}

function describe({ name, description, parameters }: BuiltFunction): IFunctionInfo {
  return {
    functionName: `${NAMESPACE}.${name}`,
    functionType: FunctionType.User,
    description,
    abstract: description,
    functionParameter: parameters.map((parameter) => ({
      name: parameter.name,
      detail: parameter.description,
      example: parameter.name,
      require: parameter.optional ? 0 : 1,
      repeat: 0,
    })),
  };
}

export function registerFunctions(univer: Univer, functions: readonly BuiltFunction[]): void {
  const injector = univer.__getInjector();
  injector.get(IFunctionService).registerExecutors(...functions.map((built) => new SheetFunction(built)));
  injector.get(IDescriptionService).registerDescriptions(functions.map(describe));
}
