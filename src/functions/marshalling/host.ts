import type { Cell, ErrorCell } from "../../core/cells/cell";
import { type Diagnosis, messageOf, withCommas } from "../../core/cells/diagnosis";
import { type ErrorCode, Fault } from "../../core/cells/errors";

const MOST_MESSAGES = 10_000;
const TOO_MANY = {
  cause: `More than ${withCommas(MOST_MESSAGES)} cells failed`,
  remedy: "see the first of them for the cause",
};
/** The errors that Excel takes from a custom function. */
const RETURNABLE = ["#VALUE!", "#N/A", "#DIV/0!", "#NUM!", "#NULL!"];

/** Excel's invocation, with what the task pane and the playground add to it. */
export interface Invocation extends CustomFunctions.CancelableInvocation {
  /** The caller cannot wait for a promise, so the work must not pause. */
  readonly blocking?: boolean;
  /** The result is not sent to Excel: the web's size limit does not apply, and errors keep their diagnosis. */
  readonly staysInPage?: boolean;
}

/** An error as the pane gets it. `parameters` tells which argument each place of the diagnosis is in. */
export interface DiagnosedError extends ErrorCell {
  readonly message: string;
  readonly diagnosis: Diagnosis;
  readonly parameters: readonly string[];
}

export type ErrorMaker = (code: ErrorCode, diagnosis: Diagnosis) => unknown;

/** `CustomFunctions.Error` exists only once calls arrive, and never in the playground's pane. */
export function hostError(code: ErrorCode, diagnosis: Diagnosis): unknown {
  const message = messageOf(diagnosis);
  if (typeof CustomFunctions === "undefined" || !CustomFunctions.Error) {
    return { type: "Error", basicValue: code, code, message };
  }
  return new CustomFunctions.Error(code as CustomFunctions.ErrorCode, message);
}

export function diagnosedErrors(parameters: readonly string[]): ErrorMaker {
  return (code, diagnosis): DiagnosedError => ({
    type: "Error",
    basicValue: code,
    message: messageOf(diagnosis),
    diagnosis,
    parameters,
  });
}

/** The error cells of one result. Each costs about a kilobyte, so past a point they share one message. */
export class HostErrors {
  private made?: Map<Fault | ErrorCode, Cell>;
  private standIns?: Map<string, Fault>;

  constructor(private readonly makeError: ErrorMaker) {}

  /** An error from the data as it is or, if a function cannot return it, as one that names it. */
  passOn(error: ErrorCell): Cell {
    const code = error.basicValue;
    if (RETURNABLE.includes(code)) return error;
    this.standIns ??= new Map<string, Fault>();
    const fault =
      this.standIns.get(code) ??
      new Fault({
        cause: `The data has ${code} here, an error that an add-in cannot pass on`,
        remedy: "correct the cell that it comes from",
      });
    this.standIns.set(code, fault);
    return this.for(fault);
  }

  for(fault: Fault): Cell {
    const made = (this.made ??= new Map<Fault | ErrorCode, Cell>());
    const hasOwn = made.size < MOST_MESSAGES || made.has(fault);
    const key = hasOwn ? fault : fault.basicValue;
    if (!made.has(key)) {
      made.set(key, this.makeError(fault.basicValue, hasOwn ? fault.diagnosis : TOO_MANY) as Cell);
    }
    return made.get(key) ?? null;
  }
}

export function isExcelOnTheWeb(): boolean {
  if (typeof Office === "undefined") return false;
  return String(Office.context?.platform ?? Office.context?.diagnostics?.platform) === "OfficeOnline";
}
