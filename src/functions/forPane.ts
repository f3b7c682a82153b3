// What the task pane needs besides the functions, so that it sees a table just as they will.
export { isBlank, isError, textOf } from "../core/cells/cell";
export { plural, withCommas } from "../core/cells/errors";
export { SUMMARIES } from "../core/engine/summaries/summarizer";
export { normalizeText } from "../core/cells/normalize";
export { LIMITS } from "../core/cells/limits";
export { SORT_MODES } from "../core/engine/order/rankColumn";
export { findHeaderRow, isNumeric } from "../core/reading/table/headers";
export { numberIn } from "./marshalling/argument";
export { type Invocation, isExcelOnTheWeb } from "./marshalling/host";
export { nextTurn } from "./marshalling/schedule";
