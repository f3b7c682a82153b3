import { readFileSync } from "node:fs";
import { runInThisContext } from "node:vm";

const functions = {};
globalThis.CustomFunctions = {
  associate: (id, call) => (functions[id] = call),
  Error: class extends Error {
    constructor(code, message) {
      super(message);
      this.code = code;
    }
  },
};
runInThisContext(readFileSync("dist/functions.js", "utf8"));

export const FUNCTION_NAMES = Object.keys(functions);

/** Calls the production bundle as Excel does, pauses included. */
export function call(name, ...args) {
  const matrices = Array.from({ length: functions[name].length - 1 }, (_, at) => {
    const arg = args[at] ?? null;
    return arg === null || Array.isArray(arg) ? arg : [[arg]];
  });
  return functions[name](...matrices, {});
}
