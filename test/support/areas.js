export { areaAt } from "../../src/workbook/area";

/** A job that nobody cancels, whose answer about filled cells is fixed. */
export const quietJob = (answer) => ({ signal: new AbortController().signal, report() {}, ask: async () => answer });
