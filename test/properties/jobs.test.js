import fc from "fast-check";
import { grid, key } from "../support/arbitraries";
import { groupBy, hasContent, isBlank, keyOf, shown } from "../support/plain";
import { column, error, times } from "../support/ranges";
import { sift, withoutMessages } from "../support/sift";

const small = fc.integer({ min: -3, max: 9 });
const letter = fc.constantFrom("a", "A ", "b", "c");
const rowsOf = (...cells) => fc.array(fc.tuple(...cells), { minLength: 2, maxLength: 25, size: "max" });
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const pickColumn = (rows, at) => rows.map((row) => [row[at]]);
const rounded = (rows) =>
  withoutMessages(rows).map((row) => row.map((cell) => (typeof cell === "number" ? +cell.toFixed(9) + 0 : cell)));

test.each(["exact", "before", "after", "nearest"])("LOOKUPBY with match=%s agrees with a scan", (match) => {
  const many = fc.constantFrom("", "first", "last", "sum");
  fc.assert(
    fc.property(
      rowsOf(letter, small),
      rowsOf(letter, small, fc.nat(2)),
      many,
      fc.option(fc.nat(3)),
      (keys, table, how, limit) => {
        const within = match === "exact" ? 0 : limit;
        const answerFor = ([name, number]) => {
          const reaches = (other) => Math.abs(other - number) <= (within ?? Infinity);
          const isOnItsSide = (other) => ({ before: other <= number, after: other >= number })[match] ?? true;
          const rows = table.filter((row) => keyOf(row[0]) === keyOf(name) && isOnItsSide(row[1]) && reaches(row[1]));
          const [closest] = rows.toSorted((a, b) => Math.abs(a[1] - number) - Math.abs(b[1] - number) || a[1] - b[1]);
          const values = rows.filter((row) => row[1] === closest[1]).map((row) => row[2]);
          if (values.length === 0) return error("#N/A");
          const only = new Set(values).size === 1 ? values[0] : error("#VALUE!");
          return { "": only, first: values[0], last: values.at(-1), sum: sum(values) }[how];
        };
        const options = [
          `match=${match}`,
          how && `many=${how}`,
          match !== "exact" && limit !== null && `within=${limit}`,
        ];
        const result = sift("LOOKUPBY", keys, table, null, null, options.filter(Boolean).join(" "));
        expect(withoutMessages(result)).toEqual(column(keys.map(answerFor)));
      },
    ),
  );
});

function percentile(values, fraction) {
  const sorted = values.toSorted((a, b) => a - b);
  const position = fraction * (sorted.length - 1);
  const low = sorted[Math.floor(position)];
  return low + (position % 1) * (sorted[Math.ceil(position)] - low);
}

const SUMMARIES = {
  sum,
  average: (values) => sum(values) / values.length,
  median: (values) => percentile(values, 0.5),
  p75: (values) => percentile(values, 0.75),
  min: (values) => Math.min(...values),
  max: (values) => Math.max(...values),
  product: (values) => values.reduce((a, b) => a * b),
  stdev: (values) =>
    values.length < 2
      ? error("#DIV/0!")
      : Math.sqrt(sum(values.map((value) => (value - sum(values) / values.length) ** 2)) / (values.length - 1)),
  count: (values) => values.length,
  distinct: (values) => new Set(values).size,
  mode: (values) => groupBy(column(values)).sort((a, b) => b.length - a.length)[0][0][0],
  first: (values) => values[0],
  last: (values) => values.at(-1),
  join: (values) => values.join(", "),
};
const FIGURES = {
  share: (values, at) => (sum(values) === 0 ? error("#DIV/0!") : values[at] / sum(values)),
  rank: (values, at) => 1 + values.filter((value) => value > values[at]).length,
  denserank: (values, at) => 1 + new Set(values.filter((value) => value > values[at])).size,
  number: (_, at) => at + 1,
  previous: (values, at) => values[at - 1] ?? "",
  next: (values, at) => values[at + 1] ?? "",
  change: (values, at) => (at === 0 ? "" : values[at] - values[at - 1]),
};

test.each([...Object.keys(SUMMARIES), ...Object.keys(FIGURES)])("WINDOW's %s agrees with a loop per group", (how) => {
  const last = how in SUMMARIES ? fc.option(fc.integer({ min: 1, max: 5 }), { freq: 4 }) : fc.constant(null);
  fc.assert(
    fc.property(rowsOf(fc.option(fc.integer({ min: -2, max: 3 })), letter, small), last, (rows, size) => {
      const figureOf = (row) => {
        if (row[0] === null) return "";
        const group = rows
          .filter((other) => other[0] !== null && keyOf(other[1]) === keyOf(row[1]))
          .sort((a, b) => a[2] - b[2]);
        const [values, at] = [group.map(([value]) => value), group.indexOf(row)];
        if (how in FIGURES) return FIGURES[how](values, at);
        return SUMMARIES[how](size ? values.slice(Math.max(0, at + 1 - size), at + 1) : values);
      };
      const result = sift(
        "WINDOW",
        pickColumn(rows, 0),
        how,
        pickColumn(rows, 1),
        pickColumn(rows, 2),
        size && `last=${size}`,
      );
      expect(rounded(result)).toEqual(rounded(column(rows.map(figureOf))));
    }),
    { numRuns: 60 },
  );
});

test("FILTERBY agrees with a scan, and its not gives the other rows", () => {
  const onText = fc.option(fc.constantFrom("a", "=B", "<>a", "<>c", "?", "=", "<>"), { freq: 2 });
  const onNumber = fc.option(fc.tuple(fc.constantFrom("=", "<>", "<", "<=", ">", ">="), small), { freq: 3 });
  const lines = fc.array(fc.tuple(onText, onNumber, onNumber).filter(hasContent), {
    minLength: 1,
    maxLength: 14,
    size: "max",
  });
  const textMeets = (text, wanted) => {
    if (wanted === "=" || wanted === "<>" || wanted === "?") return isBlank(text) === (wanted === "=");
    return (keyOf(text) === keyOf(wanted.at(-1))) !== wanted.startsWith("<>");
  };
  const numberMeets = (cell, [operator, bound]) => {
    const number = cell === null ? NaN : Number(cell);
    return {
      "=": number === bound,
      "<>": number !== bound,
      "<": number < bound,
      "<=": number <= bound,
      ">": number > bound,
      ">=": number >= bound,
    }[operator];
  };
  fc.assert(
    fc.property(rowsOf(fc.option(letter), fc.option(fc.oneof(small, small.map(String)))), lines, (cells, wanted) => {
      const rows = cells.map((row, id) => [id, ...row]);
      const meets = ([, text, number]) =>
        wanted.some(
          ([onName, ...onAmount]) =>
            (!onName || textMeets(text, onName)) && onAmount.every((bound) => !bound || numberMeets(number, bound)),
        );
      const criteria = [
        ["Name", "Qty", "Qty"],
        ...wanted.map(([name, ...bounds]) => [name, ...bounds.map((bound) => bound?.join("") ?? null)]),
      ];
      const filtered = (options) =>
        sift("FILTERBY", [["Id", "Name", "Qty"], ...rows], criteria, null, options).slice(1);
      expect(filtered("")).toEqual(rows.filter(meets).map(shown));
      expect(filtered("not")).toEqual(rows.filter((row) => !meets(row)).map(shown));
    }),
    { numRuns: 400 },
  );
});

test("UNPIVOT undoes a PIVOT of several levels", () => {
  const label = fc.constantFrom("a", "b", "Q1", 2023, 2024, 1);
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 3 }),
      fc.integer({ min: 1, max: 2 }),
      grid(label, { width: 5 }),
      fc.boolean(),
      (levels, keep, cells, hasHeader) => {
        const distinct = groupBy(cells.map((row) => row.slice(0, keep + levels))).map(([row]) => row);
        const rows = distinct.map((row, at) => [...row, 10 + at]);
        const given = hasHeader ? [rows[0].map((_, at) => `Field ${at}`), ...rows] : rows;
        const part = (from, to) => given.map((row) => row.slice(from, to));
        const pivot = sift(
          "PIVOT",
          part(0, keep),
          part(keep, -1),
          part(-1),
          "sum",
          hasHeader ? "headers" : "noheaders",
        );
        expect(
          sift("UNPIVOT", pivot, keep, `levels=${levels}`)
            .slice(1)
            .sort((a, b) => a.at(-1) - b.at(-1)),
        ).toEqual(rows);
      },
    ),
    { numRuns: 400 },
  );
});

test("each subtotal sums the rows above it, and the subtotals add up to the total", () => {
  fc.assert(
    fc.property(rowsOf(key, letter, small), fc.constantFrom("seen", "key", "-value"), (rows, sort) => {
      const result = sift(
        "GROUPSUM",
        rows.map((row) => row.slice(0, 2)),
        pickColumn(rows, 2),
        `subtotals total sort=${sort}`,
      );
      let section = [];
      const subtotals = [];
      for (const row of result.slice(0, -1)) {
        if (row[1] !== "Total") {
          section.push(row);
          continue;
        }
        expect(section.map(([first]) => keyOf(first))).toEqual(section.map(() => keyOf(row[0])));
        expect(row[2]).toBe(sum(section.map((detail) => detail[2])));
        subtotals.push(row[2]);
        section = [];
      }
      expect(subtotals).toHaveLength(groupBy(rows, ([first]) => [first]).length);
      expect([sum(subtotals), result.at(-1)[2]]).toEqual(times(2, () => sum(rows.map((row) => row[2]))));
    }),
  );
});

test("the functions compose without extra options", () => {
  const days = column(["Day", "14/03/2024", "2024-01-05", "Day", 45366, "Total"]);
  expect(sift("GROUPSUM", sift("TODATE", days, "month"), column(["Sales", 1, 2, "Sales", "4", 7]), "sort=key")).toEqual(
    [
      ["Day", "Sales"],
      ["2024-01", 2],
      ["2024-03", 5],
      ["Total", 7],
    ],
  );
  expect(sift("TALLY", sift("SPLITROWS", column(["tea, milk", "Tea"])))).toEqual([
    ["tea", 2],
    ["milk", 1],
  ]);
  const sums = sift(
    "GROUPSUM",
    [
      ["Zone", "Item"],
      ["N", "a"],
      ["N", "b"],
      ["N", "a"],
      ["S", "c"],
    ],
    column(["Sales", 2, 3, 2, 1]),
  );
  expect(sift("MINMAXBY", sums, "Sales", "max", null, "Zone")).toEqual([
    ["Zone", "Item", "Sales"],
    ["N", "a", 4],
    ["S", "c", 1],
  ]);
});
