import { type Cell, type ErrorCell, isError, quote, textOf } from "./cell";
import { type Diagnosis, messageOf, type Place, withCommas } from "./diagnosis";

export type ErrorCode = "#VALUE!" | "#N/A" | "#DIV/0!" | "#NUM!";

/** Fails a whole call. */
export class SiftError extends Error {
  constructor(
    readonly diagnosis: Diagnosis,
    readonly code: ErrorCode = "#VALUE!",
  ) {
    super(messageOf(diagnosis));
  }
}

/** Fails one cell of a result. It is no `Error`, as a million stack traces would be costly. */
export class Fault implements ErrorCell {
  readonly type = "Error";

  constructor(
    readonly diagnosis: Diagnosis,
    readonly basicValue: ErrorCode = "#VALUE!",
  ) {}

  toError(): SiftError {
    return new SiftError(this.diagnosis, this.basicValue);
  }
}

/** Only #VALUE! and #N/A can carry a message, so any other error is named inside a #VALUE!. */
export function unreadable(cell: Cell, place: Place, wanted = "a number"): Fault {
  const code = isError(cell) && cell.basicValue === "#N/A" ? "#N/A" : "#VALUE!";
  // A text with a digit in it may be a real amount or date, which skip would drop.
  const mayBeReal = !isError(cell) && /\p{Nd}/u.test(textOf(cell));
  const cause = `${quote(cell)} is not ${wanted}`;
  if (mayBeReal) return new Fault({ place, cause, remedy: "correct it" }, code);
  return new Fault({ place, cause, remedy: "correct it or add the option skip", option: "skip" }, code);
}

export function plural(count: number, noun: string): string {
  return `${withCommas(count)} ${noun}${count === 1 ? "" : "s"}`;
}
