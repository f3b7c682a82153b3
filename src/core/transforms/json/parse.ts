import { createScanner, type JSONScanner } from "jsonc-parser";
import { SiftError } from "../../cells/errors";
import { LIMITS } from "../../cells/limits";
import type { Task } from "../../cells/task";
import { type Json, JsonNumber, type JsonObject } from "./value";

export class JsonFault {
  constructor(
    /** Counted from 0. */
    readonly offset: number,
    readonly expected: string,
  ) {}
}

interface Open {
  readonly container: Json[] | JsonObject;
  /** In an object, the name of the field being read. */
  name: string;
}

const TOKENS_BETWEEN_PAUSES = 4096;
const LITERALS = new Map<string, Json>([
  ["true", true],
  ["false", false],
  ["null", null],
]);

export function tooDeep(): SiftError {
  return new SiftError({
    cause: `The JSON is nested deeper than the limit of ${LIMITS.jsonDepth} levels`,
    remedy: "flatten it",
  });
}

/** The library reads the tokens; the nesting is followed here, where it can pause and needs no call stack. */
class Tokens {
  /** A punctuation mark, `"` for a string, `0` for a number, "" at the end, or `word` or `broken string`. */
  kind = "";
  private readonly scanner: JSONScanner;

  constructor(private readonly text: string) {
    this.scanner = createScanner(text);
    if (text.startsWith("\ufeff")) this.scanner.setPosition(1);
    this.advance();
  }

  get value(): string {
    return this.scanner.getTokenValue();
  }

  advance(): void {
    const { scanner, text } = this;
    do {
      scanner.scan();
      this.kind = text.charAt(scanner.getTokenOffset());
    } while (this.kind !== "" && " \t\r\n".includes(this.kind));
    if (this.kind === '"' && scanner.getTokenError()) this.kind = "broken string";
    else if (!'{}[],:"'.includes(this.kind))
      this.kind = /^-?\d/.test(this.value) && !scanner.getTokenError() ? "0" : "word";
  }

  take(kind: string): boolean {
    const isNext = this.kind === kind;
    if (isNext) this.advance();
    return isNext;
  }

  fault(expected: string): JsonFault {
    const isBrokenString = this.kind === "broken string";
    return new JsonFault(
      this.scanner.getTokenOffset(),
      isBrokenString ? "a closed string with valid escapes" : expected,
    );
  }
}

/** Reads strict JSON, leaving out the fields named in `omit`. Of repeated names the last value counts. */
export function* parseJson(text: string, omit: readonly string[]): Task<Json | JsonFault> {
  const tokens = new Tokens(text);
  const open: Open[] = [];
  for (let steps = 1; ; steps++) {
    if (steps % TOKENS_BETWEEN_PAUSES === 0) yield;
    const parent = open[open.length - 1] as Open | undefined;
    if (parent && !Array.isArray(parent.container)) {
      parent.name = tokens.value;
      if (!tokens.take('"')) return tokens.fault("a name in double quotes");
      if (!tokens.take(":")) return tokens.fault("a colon");
    }

    const { kind } = tokens;
    let value = startValue(tokens);
    if (value === undefined) return tokens.fault("a value");
    tokens.advance();
    if (kind === "[" || kind === "{") {
      if (open.length === LIMITS.jsonDepth) throw tooDeep();
      if (!tokens.take(kind === "[" ? "]" : "}")) {
        open.push({ container: value as Open["container"], name: "" });
        continue;
      }
    }

    // The value is whole: it goes into its container, which may be whole in turn.
    for (;;) {
      if (open.length === 0) return tokens.kind === "" ? value : tokens.fault("the end");
      const { container, name } = open[open.length - 1];
      if (Array.isArray(container)) container.push(value);
      else if (!omit.includes(name)) container.set(name, value);
      if (tokens.take(",")) break;
      const closer = Array.isArray(container) ? "]" : "}";
      if (!tokens.take(closer)) return tokens.fault(`a comma or ${closer}`);
      value = container;
      open.pop();
    }
  }
}

function startValue({ kind, value }: Tokens): Json | undefined {
  if (kind === '"') return value;
  if (kind === "0") return new JsonNumber(value);
  if (kind === "[") return [];
  if (kind === "{") return new Map();
  return kind === "word" ? LITERALS.get(value) : undefined;
}
