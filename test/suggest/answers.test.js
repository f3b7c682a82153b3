import { execFileSync } from "node:child_process";
import { questionOf } from "../../src/suggest/formulas";
import { suggest } from "../../src/suggest/suggest";
import { ask, grid, resultOf, wordsOf } from "../support/asking";

const SHOPS =
  "Shop,Town,Sales; Quay,Ely,15; Hill,Rye,27; Quay,Ely,33; Mill,Ely,48; Hill,Rye,52; Dock,Diss,61; Mill,Ely,74";

test("suggestions that fit the example and differ further down are both offered", async () => {
  const { suggestions } = await ask([SHOPS], "Shop,Sales; Mill,74; Dock,61; Hill,52");
  expect(suggestions.map((suggestion) => resultOf(suggestion).length - 1).slice(0, 2)).toEqual([7, 3]);
  expect(suggestions.length).toBeLessThanOrEqual(3);
});

test("a start is told from a whole result, where the question says which it is", async () => {
  const rowsFor = async (partial) =>
    resultOf((await ask([SHOPS], "Shop,Sales; Mill,74; Dock,61", { partial })).suggestions[0]).length - 1;
  expect([await rowsFor(true), await rowsFor(false)]).toEqual([7, 2]);
});

test("a second table explains rows in preference to a filter, unless it was only guessed", async () => {
  const question = questionOf({
    inputs: [grid(SHOPS), grid("Store; Quay; Mill; Kiln")],
    output: grid("Town,Sales; Ely,15; Ely,33; Ely,48; Ely,74"),
  });
  const wordsFor = async (isSecondOptional) =>
    (await suggest({ ...question, isSecondOptional }, Infinity)).suggestions.map(wordsOf);
  expect((await wordsFor(false))[0]).toMatch("input_2");
  expect((await wordsFor(true))[0]).toMatch("Town is Ely");
});

test("rows that nothing but their own names tells apart are not recited", async () => {
  const names = "Name; Eve; Ana; Gus; Cy; Hal; Ben; Flo; Di; Ida; Kit; Jo; Lee";
  const { suggestions } = await ask([names], "Name; Ana; Cy; Flo; Kit", { headers: true, partial: false });
  expect(suggestions.map(wordsOf)).toEqual([]);
});

test("dates that could be day or month first are read as the example needs", async () => {
  const visits =
    "Name,Day; Ana,02/03/2026; Ana,03/02/2026; Ben,04/01/2026; Ben,01/05/2026; Ana,01/02/2026; Ben,02/01/2026";
  const { suggestions } = await ask([visits], "Name,Day; Ana,01/02/2026; Ben,02/01/2026", { headers: true });
  expect(suggestions.map(resultOf)[0]).toEqual(grid("Name,Day; Ana,01/02/2026; Ben,02/01/2026"));
});

describe("with no answer", () => {
  test.each([
    ["a figure", "Shop,Sales; Quay,48; Hill,97; Mill,122", { row: 2, column: 1, found: 79 }, "Sum of Sales by Shop"],
    ["a name", "Shop,Sales; Quay,48; Hill,79; Mil,122", { row: 3, column: 0, found: "Mill" }, "Sum of Sales by Shop"],
    [
      "a column that the data does not give",
      "Shop,Owner; Quay,Zoe; Hill,Yan; Quay,Zoe",
      { row: 1, column: 1 },
      "Keep Shop",
    ],
  ])("%s is blamed, and the nearest chain is offered", async (_, wanted, blamed, words) => {
    const { suggestions, unexplained } = await ask([SHOPS], wanted);
    expect(suggestions.map(wordsOf)).toEqual([]);
    expect(unexplained).toMatchObject(blamed);
    expect(wordsOf(unexplained.nearest)).toBe(words);
  });
});

test.each([
  ["is empty", [[null, null]], "The example is empty"],
  ["is too large", Array.from({ length: 2501 }, (_, at) => [at, at]), "more than 5,000 cells"],
  ["has only headings", [["Shop", "Sales"]], "only headings"],
])("an example that %s is refused", async (_, wanted, message) => {
  await expect(ask([SHOPS], wanted)).rejects.toThrow(message);
});

test("the command prints formulas for each question, and none for one that it cannot read", () => {
  const questions = [
    { inputs: [grid(SHOPS)], output: grid("Shop,Sales; Quay,48; Hill,79"), headers: true, partial: true },
    { inputs: [], output: [] },
  ];
  const printed = execFileSync(process.execPath, ["--require", "tsx/cjs", "tools/suggest.js"], {
    input: JSON.stringify(questions),
    stdio: "pipe",
  });
  const [first, second] = JSON.parse(printed);
  expect([first[0], second]).toEqual(['=SIFT.SUMMARY(input_1, "Shop", "Sales")', []]);
});
