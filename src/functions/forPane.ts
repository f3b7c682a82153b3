// What the task pane and the playground need besides the functions, so that they see a table just as they will.
export { hasContent, isBlank, isError, textOf } from "../core/cells/cell";
export { plural, withCommas } from "../core/cells/errors";
export { SUMMARIES } from "../core/engine/summaries/summarizer";
export { normalizeText } from "../core/cells/normalize";
export { LIMITS } from "../core/cells/limits";
export { SORT_MODES } from "../core/engine/order/rankColumn";
export { cellKindOf } from "../core/reading/column/cellKind";
export { type ColumnProfile, profileColumns } from "../core/reading/findings/profile";
export { findLikelyHeaderRow } from "../core/reading/shape/headerRow";
export { numberIn } from "./marshalling/argument";
export { type Invocation, isExcelOnTheWeb } from "./marshalling/host";
export { nextTurn } from "./marshalling/schedule";
export { type ExtraRows, findExtraRows } from "../core/reading/findings/extraRows";
export { isTotalLabel } from "../core/reading/knowledge/labels";
export { type CertainColumn, readCertainValues } from "../core/reading/findings/certainValues";
export { runToEnd } from "../core/cells/task";
