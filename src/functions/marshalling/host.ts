import type { Cell, ErrorCell } from "../../core/cells/cell";
import { type ErrorCode, Fault, withCommas } from "../../core/cells/errors";

const MOST_MESSAGES = 10_000;
/** The errors that Excel takes from a custom function. */
const RETURNABLE = ["#VALUE!", "#N/A", "#DIV/0!", "#NUM!", "#NULL!"];

/** Excel's invocation, with what the task pane and the playground add to it. */
export interface Invocation extends CustomFunctions.CancelableInvocation {
  /** The caller cannot wait for a promise, so the work must not pause. */
  readonly blocking?: boolean;
  /** The result is not sent to Excel in one piece, so the web's size limit does not apply. */
  readonly staysInPage?: boolean;
  /** What messages should call each argument, in place of its parameter's name. */
  readonly argumentNames?: readonly (string | undefined)[];
}

/** `CustomFunctions.Error` exists only once calls arrive, and never in the playground's pane. */
export function hostError(code: ErrorCode, message: string): unknown {
  if (typeof CustomFunctions === "undefined" || !CustomFunctions.Error) {
    return { type: "Error", basicValue: code, code, message };
  }
  return new CustomFunctions.Error(code as CustomFunctions.ErrorCode, message);
}

/** The error cells of one result. Each costs about a kilobyte, so past a point they share one message. */
export class HostErrors {
  private made?: Map<Fault | ErrorCode, Cell>;
  private standIns?: Map<string, Fault>;

  /** An error from the data as it is or, if a function cannot return it, as one that names it. */
  passOn(error: ErrorCell): Cell {
    const code = error.basicValue;
    if (RETURNABLE.includes(code)) return error;
    this.standIns ??= new Map<string, Fault>();
    const fault =
      this.standIns.get(code) ??
      new Fault(
        `The data has ${code} here, an error that an add-in cannot pass on; correct the cell that it comes from.`,
      );
    this.standIns.set(code, fault);
    return this.for(fault);
  }

  for(fault: Fault): Cell {
    const made = (this.made ??= new Map<Fault | ErrorCode, Cell>());
    const hasOwn = made.size < MOST_MESSAGES || made.has(fault);
    const key = hasOwn ? fault : fault.basicValue;
    if (!made.has(key)) {
      const message = hasOwn
        ? fault.message
        : `More than ${withCommas(MOST_MESSAGES)} cells failed; see the first of them for the cause.`;
      made.set(key, hostError(fault.basicValue, message) as Cell);
    }
    return made.get(key) ?? null;
  }
}

export function isExcelOnTheWeb(): boolean {
  if (typeof Office === "undefined") return false;
  return String(Office.context?.platform ?? Office.context?.diagnostics?.platform) === "OfficeOnline";
}
