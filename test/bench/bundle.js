import { readFileSync } from "node:fs";
import { runInThisContext } from "node:vm";

class HostError extends Error {
  constructor(code, message) {
    super(message);
    this.code = code;
  }
}

/** The functions of the build in a folder. */
export function loadBuild(folder) {
  const loaded = {};
  globalThis.CustomFunctions = { associate: (id, call) => (loaded[id] = call), Error: HostError };
  runInThisContext(readFileSync(`${folder}/functions.js`, "utf8"));
  return loaded;
}

export const OWN_BUILD = loadBuild("dist");
let functions = OWN_BUILD;

/** Makes `call` use another build from now on. */
export function switchTo(build) {
  functions = build;
}

export const FUNCTION_NAMES = Object.keys(functions);

/** Calls the production bundle as Excel does, pauses included. */
export function call(name, ...args) {
  const matrices = Array.from({ length: functions[name].length - 1 }, (_, at) => {
    const arg = args[at] ?? null;
    return arg === null || Array.isArray(arg) ? arg : [[arg]];
  });
  return functions[name](...matrices, {});
}
