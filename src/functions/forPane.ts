// What the task pane needs besides the functions, so that it sees a table just as they will.
export { isBlank, isError, textOf } from "../core/cell";
export { plural, withCommas } from "../core/errors";
export { SUMMARIES } from "../core/group/summarizer";
export { normalizeText } from "../core/keys/normalize";
export { LIMITS } from "../core/limits";
export { SORT_MODES } from "../core/order/ranking";
export { findHeaderRow, isNumeric } from "../core/table/headers";
export { numberIn } from "./marshalling/argument";
export { type Invocation, isExcelOnTheWeb } from "./marshalling/host";
export { nextTurn } from "./marshalling/schedule";
