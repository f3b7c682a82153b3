import { type Cell, textOf } from "../../core/cells/cell";
import { SiftError } from "../../core/cells/errors";
import { checkInputSize } from "../../core/cells/limits";
import type { Task } from "../../core/cells/task";
import type { Result } from "../../core/reading/table/table";
import type { OptionSet, OptionValues } from "../options/option";
import { parseOptions } from "../options/parse";
import { Argument } from "./argument";
import { deliver } from "./delivery";
import { type ErrorHandling, failedStep, takeFailedSteps } from "./failedSteps";
import { diagnosedErrors, type ErrorMaker, hostError, HostErrors, type Invocation, isExcelOnTheWeb } from "./host";
import { type Output, toMatrix } from "./output";
import { schedule } from "./schedule";

/** What a function says of itself, as properties beside its declaration. */
type Declaration<Set> = ErrorHandling & { readonly options: Set };

type Transform<Name extends string, Set extends OptionSet> = (
  args: Record<Name, Argument>,
  options: OptionValues<Set>,
) => Task<Result> | Result;

/** The way of every call: Excel's values in, through one transform, and Excel's values or error out. */
export function evaluate<Name extends string, Set extends OptionSet>(
  declared: Declaration<Set>,
  given: Record<Name | "options", unknown>,
  invocation: Invocation | undefined,
  transform: Transform<Name, Set>,
): unknown[][] | Promise<unknown[][]> {
  const makeError = invocation?.staysInPage ? diagnosedErrors(Object.keys(given)) : hostError;
  try {
    const answer = schedule(call(declared, given, invocation, transform, makeError), invocation);
    return "matrix" in answer ? deliver(answer) : answer.then(deliver, (error) => fail(error, makeError));
  } catch (error) {
    return fail(error, makeError);
  }
}

function* call<Name extends string, Set extends OptionSet>(
  declared: Declaration<Set>,
  given: Record<Name | "options", unknown>,
  invocation: Invocation | undefined,
  transform: Transform<Name, Set>,
  makeError: ErrorMaker,
): Task<Output> {
  const args = {} as Record<Name | "options", Argument>;
  let cells = 0;
  for (const name in given) {
    const argument = new Argument(name, given[name as Name]);
    args[name as Name] = argument;
    if (argument.size > 1) cells += argument.size;
  }
  checkInputSize(cells);

  const options = parseOptions(args.options.values().map(textOf).join(","), declared.options);
  const emptyList = takeFailedSteps(args, declared, options);
  let result: Result;
  try {
    const work = transform(args, options);
    result = "rows" in work ? work : yield* work;
  } catch (error) {
    // An empty list would not do, as when a column of it is named.
    throw emptyList && error instanceof SiftError ? failedStep(emptyList, "#N/A") : error;
  }
  const isForTheWeb = !invocation?.staysInPage && isExcelOnTheWeb();
  return yield* toMatrix(result, options.ifempty as Cell | undefined, isForTheWeb, new HostErrors(makeError));
}

/** Excel drops the message of anything but its own error class. */
function fail(error: unknown, makeError: ErrorMaker): never {
  if (error instanceof SiftError) throw makeError(error.code, error.diagnosis);
  throw makeError("#VALUE!", {
    cause: `Sheetsift failed unexpectedly (${String(error)})`,
    remedy: "please report this",
  });
}
