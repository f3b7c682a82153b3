import * as functions from "../../src/functions";
import { extractReference } from "../../src/reference/extract";
import { entity } from "../support/arbitraries";
import { FIXTURES } from "../support/fixtures";
import { error, times } from "../support/ranges";
import { failure, sift } from "../support/sift";

const mapGrid = (grid, change) => grid.map((row, down) => row.map((cell, across) => change(cell, down, across)));
const filledWith = (cell, row) => row.map(() => cell);

describe.each(extractReference().functions)("$name", ({ name, parameters }) => {
  const fixture = FIXTURES[name];
  if (!fixture) throw new Error(`Give ${name} an entry in test/support/fixtures.js.`);
  const { ranges, settings, keepsShape, countsBlanks, namesErrors, givesPositions, sideBySide, reportsMess } = fixture;
  const [firstRange] = Object.keys(ranges);
  const headers = "headers" in functions[name].options ? "headers" : "";

  /** Calls the function on its fixture, with each range changed. */
  function callWith(change = (range) => range, options = headers) {
    const given = { ...settings, options };
    for (const [parameter, range] of Object.entries(ranges)) given[parameter] = change(range, parameter);
    return sift(name, ...parameters.map(({ term }) => given[term.replace(/\W/g, "")]));
  }
  const plain = callWith();

  test("gives a result without errors for its fixture", () => {
    expect(plain.flat().filter((cell) => typeof cell === "object")).toEqual([]);
  });

  if (!countsBlanks) {
    test("is not misled by trailing blank rows", () => {
      const padded = callWith((range) => [...range, ...[null, "", " "].map((blank) => filledWith(blank, range[0]))]);
      expect(padded).toEqual(keepsShape ? [...plain, ...times(3, () => filledWith("", plain[0]))] : plain);
    });
  }

  if (headers && !reportsMess && !fixture.keepsTitles) {
    test("passes over a title and blank rows above the header", () => {
      const takesTitle = (range, parameter) =>
        sideBySide && !keepsShape ? parameter === firstRange : range[0].length > 1;
      const titled = callWith((range, parameter) => [
        range[0].map((_, at) => (at === 0 && takesTitle(range, parameter) ? "Stock report" : null)),
        filledWith(null, range[0]),
        ...range,
      ]);
      const moved = mapGrid(plain, (cell, _, across) =>
        givesPositions && across === plain[0].length - 1 && typeof cell === "number" ? cell + 2 : cell,
      );
      expect(titled.slice(keepsShape ? 2 : 0)).toEqual(moved);
    });
  }

  if (!namesErrors && !reportsMess) {
    test("reports an error cell, or treats it as any other value", () => {
      const withCell = (cell) =>
        callWith((range, parameter) =>
          mapGrid(range, (old, down, across) => (parameter === firstRange && down === 2 && across === 0 ? cell : old)),
        );
      const result = withCell(error("#DIV/0!"));
      const reports = [result].flat(2).filter((cell) => cell.message);
      if (reports.length > 0) expect(reports[0].message).toContain("#DIV/0!");
      else if (keepsShape) expect(result[2][0]).toEqual(error("#DIV/0!"));
      else expect(result).toEqual(mapGrid(withCell("zzz"), (cell) => (cell === "zzz" ? error("#DIV/0!") : cell)));
    });
  }

  test("reads linked data types by their value", () => {
    const enrich = (cell) => (typeof cell === "number" ? { type: "FormattedNumber", basicValue: cell } : entity(cell));
    const result = callWith((range) => mapGrid(range, enrich));
    expect(mapGrid(result, (cell) => cell.text ?? cell.basicValue ?? cell)).toEqual(plain);
  });

  test.each([[5], ["x"], [null]])("answers the single cell %j with a result or a message", (cell) => {
    for (const options of ["", headers]) {
      const result = callWith(() => [[cell]], options);
      if (Array.isArray(result)) expect(result[0][0] ?? null).not.toBeNull();
      else expect(result.message).toMatch(/; \w+ /);
    }
  });

  if (sideBySide) {
    test("refuses ranges of different heights", () => {
      expect(callWith((range, parameter) => (parameter === firstRange ? range.slice(0, -1) : range))).toEqual(
        failure("has 4 rows"),
      );
    });
  }

  test("names a misspelled option and the nearest one", () => {
    expect(callWith(undefined, "ifemtpy=none")).toEqual(failure('"ifemtpy".*did you mean ifempty'));
  });

  test("leaves frozen input alone", () => {
    const withGap = (range) => range.toSpliced(2, 0, range[1].with(-1, " "));
    const frozen = (range) => Object.freeze(withGap(range).map((row) => Object.freeze([...row])));
    expect(callWith(frozen)).toEqual(callWith((range) => structuredClone(withGap(range))));
  });
});
