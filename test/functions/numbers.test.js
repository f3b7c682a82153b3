import { column, times } from "../support/ranges";
import { cases, failure, formula, sift } from "../support/sift";

const sum = (cells, options) =>
  sift("GROUPSUM", column(cells.map(() => "k")), column(cells), `noheaders ${options ?? ""}`)[0][1];

test.each([
  ["1,200.50", 1200.5],
  ["1.200,50", 1200.5],
  ["2,5", 2.5],
  ["1 200", 1200],
  ["1\u202f200,5", 1200.5],
  ["1’200.50", 1200.5],
  ["12,34,567", 1234567],
  ["$5", 5],
  ["5 €", 5],
  ["-$5", -5],
  ["$-5", -5],
  ["($1,000)", -1000],
  ["USD 7", 7],
  ["7 kr", 7],
  ["(30)", -30],
  ["30-", -30],
  ["−4", -4],
  ["+4", 4],
  ["12%", 0.12],
  ["7.1 %", 0.071],
  [".5", 0.5],
  ["5.", 5],
  ["0,125", 0.125],
  ["1,200", 1200],
  ["1.200", 1.2],
  ["1.200.300", 1200300],
  ["1.5E+3", 1500],
  ["1e3", 1000],
  ["１２", 12],
  [" 007 ", 7],
])("%s is read as %d", (text, number) => expect(sum([text])).toBe(number));

test.each([
  "1,2,3",
  "12 34",
  "--5",
  "(5",
  "-5-",
  "5 kg",
  "0x10",
  "Infinity",
  "1e999",
  ".",
  "$",
  "5%%",
  "#5",
  "1/2",
  "2024-01-05",
])("%s is no number", (text) => expect(sum([text])).toEqual(failure("row 1")));

cases(`
// the decimal mark is decided per column
GROUPSUM({1;1},{"1.000","1.000";"2,5","2.5"}) → {1,1002.5,3.5}
GROUPSUM({1;1},{"1.000";"2"},"locale=de-DE") → {1,1002}
GROUPSUM({1;1},{"1.5";"2,5"}) ✗ "1.5" and "2,5".*locale=
GROUPSUM({1;2},{"2,5";"1.5"},"locale=de_DE") → {1,2.5;2,#VALUE!}
GROUPSUM({1},{1},"locale=xx-YY") ✗ locale cannot be "xx-YY"
`);

describe("sums", () => {
  test.each([
    [[10.1, 20.2, -30.3], 0],
    [[0.1, 0.2], 0.3],
    [[1e15, 0.1, -1e15], 0.1],
    [[1e9 + 0.01, -1e9], 0.01],
    [[1 / 3, 1 / 3, 1 / 3], 1],
    [[1 / 3], 1 / 3],
    [[1e-30, 2e-30], 3e-30],
    [[9007199254740990, 1], 9007199254740991],
  ])("of %j carry no residue", (numbers, total) => expect(sum(numbers)).toBe(total));

  test("stay exact over many rows", () => expect(sum(times(100_000, () => 0.01))).toBe(1000));
  test("too large for a number are #NUM!", () => expect(sum([1e308, 1e308]).basicValue).toBe("#NUM!"));

  test("name the row and the value that spoil a group", () => {
    expect(formula(`GROUPSUM({"K";;"a";"b";"c";"d"},{"V";;1;"tbd";#N/A;#DIV/0!})`)).toEqual([
      ["K", "V"],
      ["a", 1],
      ["b", failure('row 4 of values, "tbd"')],
      ["c", failure("row 5 of values, #N/A", "#N/A")],
      ["d", failure("row 6 of values, #DIV/0!")],
    ]);
  });
});
