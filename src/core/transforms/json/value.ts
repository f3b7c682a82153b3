/** A number as it was written, so that no digit is lost. */
export class JsonNumber {
  constructor(readonly source: string) {}
}

/** Objects are maps, which keep the order of keys such as "2" and treat `__proto__` as any other. */
export type JsonObject = Map<string, Json>;
export type Json = null | boolean | string | JsonNumber | Json[] | JsonObject;

export function isObject(value: Json): value is JsonObject {
  return value instanceof Map;
}

export function stringify(value: Json): string {
  if (value instanceof JsonNumber) return value.source;
  if (Array.isArray(value)) return `[${value.map(stringify).join(",")}]`;
  if (!isObject(value)) return JSON.stringify(value);
  return `{${Array.from(value, ([name, field]) => `${JSON.stringify(name)}:${stringify(field)}`).join(",")}}`;
}

/** The number if a cell can hold all its digits, else its text. */
export function numberOrText({ source }: JsonNumber): number | string {
  const number = Number(source);
  if (source.length <= 15 && !/e/i.test(source)) return number + 0;
  const digitsOf = (text: string) =>
    text
      .replace(/e.*|\D/gi, "")
      .replace(/^0+/, "")
      .replace(/0+$/, "");
  // Many programs print a fraction to 17 digits, the last of which are noise: 19.989999999999998.
  const isPrintedDouble = /^-?\d{1,15}\.\d+(?:e[-+]?\d\d?)?$/i.test(source) && digitsOf(source).length <= 17;
  const isExact = !/^-?\d{16,}$/.test(source) && digitsOf(source) === digitsOf(String(number));
  const isKept = Number.isFinite(number) && (isExact || isPrintedDouble);
  return isKept ? number + 0 : source;
}
