import * as functions from "../../src/functions";
import { readArray } from "../../src/reference/notation";
import { error, times } from "./ranges";
import { readCall } from "./workedFormulas";

/** Calls a function as Excel does. A failed call gives its error instead of throwing it. */
export function sift(name, ...args) {
  const matrices = times(functions[name].length - 1, (at) => {
    const arg = args[at] ?? null;
    return arg === null || Array.isArray(arg) ? arg : [[arg]];
  });
  try {
    return functions[name](...matrices, { blocking: true });
  } catch (thrown) {
    if (thrown.type !== "Error" || thrown.message.includes("unexpectedly")) throw new Error(thrown.message);
    return thrown;
  }
}

export function formula(source) {
  const { name, args } = readCall(source);
  return sift(name, ...args);
}

export function withoutMessages(result) {
  return Array.isArray(result)
    ? result.map((row) => row.map((cell) => (cell.type === "Error" ? error(cell.basicValue) : cell)))
    : result;
}

export function failure(pattern, basicValue = "#VALUE!") {
  return expect.objectContaining({ basicValue, message: expect.stringMatching(pattern) });
}

/**
 * A test for each line of `formula → result` or `formula ✗ pattern of the #VALUE! message`. Lines that start with
 * `//` name the cases below them. In an array, nothing between two separators is an empty cell.
 */
export function cases(source) {
  let topic = "";
  for (const line of source.split("\n").map((text) => text.trim())) {
    const [call, sign, outcome] = line.split(/ ([→✗]) /);
    if (line.startsWith("//")) topic = line.slice(3);
    else if (line !== "") {
      test(`${topic}: ${call}`, () => {
        if (sign === "✗") expect(formula(call)).toEqual(failure(outcome));
        else expect(withoutMessages(formula(call))).toEqual(readArray(outcome));
      });
    }
  }
}
