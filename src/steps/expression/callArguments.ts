import * as functions from "../../functions";
import { type Argument, type Call, type FunctionName, sourcesIn } from "./expression";

/** A call's arguments in their places. It gets those of the `shared` options, and of what its data needs, that it takes. */
export function argumentsOf(call: Call, shared: readonly string[]): Argument[] {
  const { name, args } = call;
  const sources = sourcesIn(call);
  const needed = [...shared];
  if (sources.some(({ is1904 }) => is1904)) needed.push("epoch=1904");
  if (sources.some(({ choices }) => choices.keepsTotals)) needed.push("allrows");
  const taken = needed.filter((option) => option.split("=")[0] in functions[name].options);
  const options = [...new Set([...call.options.filter(Boolean), ...taken])].join(", ");
  // A function's last two parameters are its options and Excel's invocation.
  const before = Array.from({ length: functions[name].length - 2 }, (_, at) => args[at] ?? null);
  return [...before, options || null];
}

export function isFunctionName(name: string): name is FunctionName {
  return name in functions;
}
