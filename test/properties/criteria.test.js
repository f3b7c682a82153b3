import fc from "fast-check";
import { grid } from "../support/arbitraries";
import { hasContent } from "../support/plain";
import { column } from "../support/ranges";
import { sift } from "../support/sift";

const number = fc.integer({ min: -2, max: 4 });
const cell = fc.oneof(
  number,
  number.map(String),
  fc.stringMatching(/^[abAB]{0,3}$/),
  fc.constantFrom(null, true, false),
);
const criterion = fc.oneof(
  fc.tuple(fc.constantFrom("", "=", "<>", "<", "<=", ">", ">="), fc.oneof(number, fc.stringMatching(/^[abB]{1,2}$/))),
  fc.tuple(fc.constantFrom("", "=", "<>"), fc.stringMatching(/^[aB*?]{1,4}$/)),
);

function meets(value, [operator, operand]) {
  if (operator === "<>") return typeof operand === "number" ? value !== operand : !meets(value, ["=", operand]);
  if (operator === "" || operator === "=") {
    if (typeof operand === "number") return value === operand || value === String(operand);
    return (
      typeof value === "string" &&
      new RegExp(`^${operand.replaceAll("?", ".").replaceAll("*", ".*")}$`, "i").test(value)
    );
  }
  if (typeof value !== typeof operand) return false;
  const order =
    typeof value === "number" ? value - operand : value.toLowerCase().localeCompare(operand.toLowerCase(), "en");
  return { "<": order < 0, "<=": order <= 0, ">": order > 0, ">=": order >= 0 }[operator];
}

test("TALLYIF agrees with a scan per criterion", () => {
  fc.assert(
    fc.property(grid(cell, { maxRows: 40 }), fc.array(criterion, { minLength: 1 }), (rows, criteria) => {
      const counts = criteria.map((one) => rows.flat().filter((value) => meets(value, one)).length);
      expect(sift("TALLYIF", rows, column(criteria.map((one) => one.join(""))))).toEqual(column(counts));
    }),
  );
});

test("TALLYIFS agrees with a scan per row of criteria", () => {
  const criteria = grid(fc.option(criterion), { width: 3 });
  fc.assert(
    fc.property(grid(cell, { width: 3, maxRows: 200 }), criteria, (rows, wanted) => {
      const passes = (row, line) => line.every((one, at) => one === null || meets(row[at], one));
      const counts = wanted.map(
        (line) => rows.slice(0, rows.findLastIndex(hasContent) + 1).filter((row) => passes(row, line)).length,
      );
      expect(
        sift(
          "TALLYIFS",
          rows,
          wanted.map((line) => line.map((one) => one?.join("") ?? null)),
        ),
      ).toEqual(column(counts));
    }),
  );
});
