import fc from "fast-check";
import { error } from "./ranges";

export const entity = (text) => ({ type: "Entity", text, basicType: "Error", basicValue: "#VALUE!" });

const textFrom = (units, maxLength) => fc.string({ unit: fc.constantFrom(...units), maxLength });

/** Keys with many collisions, in the spellings that people type. */
export const key = fc.oneof(
  fc.constantFrom(
    "east",
    "East ",
    "EAST",
    "red\u00a0oak",
    "Red  Oak",
    "caf\u00e9",
    "CAFE\u0301",
    "cafe",
    "e\u200bast",
    "__proto__",
  ),
  fc.constantFrom(
    5,
    "5",
    " 5",
    "05",
    0.3,
    0.1 + 0.2,
    "0.3",
    1,
    true,
    false,
    0,
    null,
    "",
    " ",
    error("#N/A"),
    error("#NUM!"),
  ),
  textFrom("aAb@`[{ ", 2),
);

export const asciiText = fc.oneof(textFrom("abAB019 .-_", 7), fc.string({ maxLength: 5 }));
export const worldText = fc.oneof(
  asciiText,
  textFrom("aáAÄoøßæe\u0301 12-", 5),
  textFrom("ийЙеёжαάΣ中文あアがเก가각٣😀\t\u0001", 4),
  fc.string({ unit: "binary", maxLength: 3 }),
);

export const anyCell = fc.oneof(
  key,
  worldText,
  fc.integer({ min: -3, max: 6 }),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.constantFrom(
    "1,5",
    "2.25",
    "1.2.3",
    "3/4/2020",
    "13/4/2020",
    ">2",
    "a*",
    "(",
    "1-3",
    '{"a":[1]}',
    "[",
    "9".repeat(400),
  ),
  fc.constantFrom(
    entity("Paris"),
    { type: "FormattedNumber", basicValue: 3, numberFormat: "0.0" },
    { type: "WebImage" },
  ),
);

export function grid(cell, { width, minRows = 1, maxRows = 12 } = {}) {
  return (width ? fc.constant(width) : fc.integer({ min: 1, max: 3 })).chain((columns) =>
    fc.array(fc.array(cell, { minLength: columns, maxLength: columns }), {
      minLength: minRows,
      maxLength: maxRows,
      size: "max",
    }),
  );
}
