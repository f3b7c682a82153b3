/** Works out expressions by calling the very functions that their formulas name. */

import * as functions from "../../functions";
import { type DiagnosedError, type Invocation, isError } from "../../functions/forPane";
import { Problem } from "../../workbook/problems";
import type { Cells, CellValue } from "../../workbook/workbook";
import { argumentsOf } from "../expression/callArguments";
import {
  type Argument,
  type Arithmetic,
  type Expression,
  type FunctionName,
  isExpression,
  type Reference,
} from "../expression/expression";
import { accessOf, isWhole } from "../expression/referenceRows";
import type { Source } from "../table/source";
import type { Notice } from "./notice";
import { inPaneWords } from "./wording";

/** A call that failed, in the pane's words. */
export class FailedCall extends Error {
  constructor(readonly notice: Notice) {
    super(notice.text);
  }
}

export class Evaluation {
  /** The first fault in the cells of each call that had one. */
  readonly faults: Notice[] = [];

  constructor(
    private readonly shared: readonly string[],
    private readonly signal: AbortSignal,
  ) {}

  async cellsOf(expression: Expression): Promise<Cells> {
    if ("columns" in expression) return this.referredCells(expression);
    if ("stack" in expression) {
      const parts = (await this.argumentCells(expression.stack)) as Cells[];
      return parts[0].map((_, row) => parts.flatMap((part) => part[row]));
    }
    if ("first" in expression) {
      const [first, otherwise] = (await this.argumentCells([expression.first, expression.otherwise])) as Cells[];
      return first.map((row, down) =>
        row.map((cell, across) => (isNotAvailable(cell) ? otherwise[down][across] : cell)),
      );
    }
    if ("operator" in expression) {
      const [left, right] = (await this.argumentCells([expression.left, expression.right])) as Cells[];
      return left.map(([cell], row) => [calculate(expression.operator, cell, right[right.length > 1 ? row : 0][0])]);
    }
    const args = argumentsOf(expression, this.shared);
    const explain = ({ diagnosis, parameters }: DiagnosedError) =>
      inPaneWords(diagnosis, (name) => args[parameters.indexOf(name)] ?? null);
    const given = await this.argumentCells(args);
    try {
      const cells = await invoke(expression.name, given, this.signal);
      const fault = firstFaultIn(cells);
      if (fault) this.faults.push(explain(fault));
      return cells;
    } catch (error) {
      throw isDiagnosed(error) ? new FailedCall(explain(error)) : error;
    }
  }

  private async argumentCells(args: readonly Argument[]): Promise<(Cells | null)[]> {
    const cells: (Cells | null)[] = [];
    for (const argument of args) {
      if (isExpression(argument)) cells.push(await this.cellsOf(argument));
      else cells.push(typeof argument === "object" ? argument : [[argument]]);
    }
    return cells;
  }

  private async referredCells(reference: Reference): Promise<Cells> {
    const { columns } = reference;
    const { first, tidyOptions, pickOptions } = accessOf(reference);
    const { source } = columns[0];
    const rows = tidyOptions ? await tidiedRows(source, first, tidyOptions) : source.cells.slice(first);
    if (pickOptions === null)
      return isWhole(reference) ? rows : rows.map((row) => columns.map(({ index }) => row[index]));
    const names = [columns.map((column) => column.reference)];
    // With no rows, `values` gives #N/A, which a formula hands on.
    return invoke("PICKCOLS", [rows, names, null, [[pickOptions]]], this.signal).catch((error: unknown) => {
      if (isDiagnosed(error) && isNotAvailable(error)) return [[{ type: "Error", basicValue: "#N/A" }]];
      throw error;
    });
  }
}

const tidied = new WeakMap<Source, Promise<Cells>>();

/** These outlive any one preview, so they are neither cancelled nor worked out again when a field changes. */
function tidiedRows(source: Source, first: number, options: string): Promise<Cells> {
  const rows = tidied.get(source) ?? invoke("TIDY", [source.cells.slice(first), [[options]]]);
  tidied.set(source, rows);
  return rows;
}

function calculate(operator: Arithmetic["operator"], left: CellValue, right: CellValue): CellValue {
  const error = [left, right].find(isError);
  if (error) return error;
  if (left === "" || right === "") return "";
  if (typeof left !== "number" || typeof right !== "number") return { type: "Error", basicValue: "#VALUE!" };
  if (operator === "/" && right === 0) return { type: "Error", basicValue: "#DIV/0!" };
  return { "+": left + right, "-": left - right, "*": left * right, "/": left / right }[operator];
}

function isNotAvailable(cell: CellValue): boolean {
  return isError(cell) && cell.basicValue === "#N/A";
}

/** A key that is not found is an answer rather than a fault. */
function firstFaultIn(cells: Cells): DiagnosedError | undefined {
  const isFault = (cell: CellValue): cell is DiagnosedError => isDiagnosed(cell) && cell.diagnosis.option !== "fill";
  return cells.find((row) => row.some(isFault))?.find(isFault);
}

function isDiagnosed(value: unknown): value is DiagnosedError {
  return typeof value === "object" && value !== null && "parameters" in value;
}

export async function invoke(
  name: FunctionName,
  args: readonly (Cells | null)[],
  signal?: AbortSignal,
): Promise<Cells> {
  if (signal?.aborted) throw new Problem("cancelled");
  const invocation: Invocation = { staysInPage: true };
  const cancel = () => invocation.onCanceled?.();
  signal?.addEventListener("abort", cancel);
  try {
    return await (functions[name] as (...args: unknown[]) => Cells | Promise<Cells>)(...args, invocation);
  } catch (error) {
    throw signal?.aborted ? new Problem("cancelled") : error;
  } finally {
    signal?.removeEventListener("abort", cancel);
  }
}
