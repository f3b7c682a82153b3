import type { ErrorCode } from "../../core/errors";

/** Excel's invocation, with what the task pane and the playground add to it. */
export interface Invocation extends CustomFunctions.CancelableInvocation {
  /** The caller cannot wait for a promise, so the work must not pause. */
  readonly blocking?: boolean;
  /** The result is not sent to Excel in one piece, so the web's size limit does not apply. */
  readonly staysInPage?: boolean;
}

/** `CustomFunctions.Error` exists only once calls arrive, and never in the playground's pane. */
export function hostError(code: ErrorCode, message: string): unknown {
  if (typeof CustomFunctions === "undefined" || !CustomFunctions.Error) {
    return { type: "Error", basicValue: code, code, message };
  }
  return new CustomFunctions.Error(code as CustomFunctions.ErrorCode, message);
}

export function isExcelOnTheWeb(): boolean {
  if (typeof Office === "undefined") return false;
  return String(Office.context?.platform ?? Office.context?.diagnostics?.platform) === "OfficeOnline";
}
