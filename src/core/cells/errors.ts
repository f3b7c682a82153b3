import { type Cell, type ErrorCell, isError, quote, textOf } from "./cell";

export type ErrorCode = "#VALUE!" | "#N/A" | "#DIV/0!" | "#NUM!";

/** Fails a whole call. */
export class SiftError extends Error {
  constructor(
    message: string,
    readonly code: ErrorCode = "#VALUE!",
  ) {
    super(message);
  }
}

/** Fails one cell of a result. It is no `Error`, as a million stack traces would be costly. */
export class Fault implements ErrorCell {
  readonly type = "Error";

  constructor(
    readonly message: string,
    readonly basicValue: ErrorCode = "#VALUE!",
  ) {}

  toError(): SiftError {
    return new SiftError(this.message, this.basicValue);
  }
}

/** Only #VALUE! and #N/A can carry a message, so any other error is named inside a #VALUE!. */
export function unreadable(cell: Cell, place: string, wanted = "a number"): Fault {
  const code = isError(cell) && cell.basicValue === "#N/A" ? "#N/A" : "#VALUE!";
  // A text with a digit in it may be a real amount or date, which skip would drop.
  const mayBeReal = !isError(cell) && /\p{Nd}/u.test(textOf(cell));
  const advice = mayBeReal ? "correct it" : "correct it or add the option skip";
  return new Fault(`In ${place}, ${quote(cell)} is not ${wanted}; ${advice}.`, code);
}

export function withCommas(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ",");
}

export function plural(count: number, noun: string): string {
  return `${withCommas(count)} ${noun}${count === 1 ? "" : "s"}`;
}
