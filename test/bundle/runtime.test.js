import { readdirSync, readFileSync } from "node:fs";
import { entity } from "../support/arbitraries";
import { OfficeRuntime } from "../support/officeRuntime";
import { column, error, times } from "../support/ranges";
import { withoutMessages } from "../support/sift";
import { readCall } from "../support/workedFormulas";

const reference = JSON.parse(readFileSync("dist/reference.json", "utf8"));

let runtime;
beforeEach(() => {
  runtime = new OfficeRuntime();
});
afterEach(() => runtime.close());

test("every example in the reference gives its result in Microsoft's runtime", async () => {
  const examples = reference.functions.flatMap((entry) => entry.examples);
  const results = await Promise.all(
    examples.map(async ({ sheet, formula }) => {
      const { name, args } = readCall(formula, sheet);
      return { sheet, formula, result: withoutMessages(await runtime.call(name, args)) };
    }),
  );
  expect(results).toEqual(examples);
  expect(reference.functions.filter((entry) => entry.examples.length === 0)).toEqual([]);
});

test("errors reach Excel with their messages, for a whole call and for one cell", async () => {
  const [whole, empty, single] = await Promise.all([
    runtime.call("TALLY", [[[1]], [["hedaers"]]]),
    runtime.call("TALLY", [[[null]]]),
    runtime.call("GROUPSUM", [column(["a", "b"]), column([1, "tbd"])]),
  ]);
  expect(whole).toEqual({ error: "#VALUE!", message: expect.stringContaining("did you mean headers") });
  expect(empty).toEqual({ error: "#N/A", message: expect.stringContaining("no rows") });
  expect(single[1][1]).toMatchObject({
    type: "Error",
    basicValue: "#VALUE!",
    message: expect.stringContaining('"tbd"'),
  });
});

test("error cells and linked data types pass through", async () => {
  const sorted = await runtime.call("SORTMIXED", [column([error("#DIV/0!"), entity("Paris"), null, 1])]);
  expect(sorted).toEqual(column([1, entity("Paris"), error("#DIV/0!")]));
});

test("a call that has paused still delivers its result, or its error's message", async () => {
  const texts = times(150_000, (row) => `é${(row * 7919) % 150_000}`);
  const [sorted, failed] = await Promise.all([
    runtime.call("SORTMIXED", [column(texts)]),
    runtime.call("SORTMIXED", [column([...texts, "1.5", "2,5"])]),
  ]);
  expect(sorted.every(([text], row) => text === `é${row}`)).toBe(true);
  expect(failed).toEqual({ error: "#VALUE!", message: expect.stringContaining("locale=") });
});

test("the bundle is under 560 KB and holds no React or Univer", () => {
  const bundle = readFileSync("dist/functions.js");
  expect(bundle.length).toBeLessThan(560_000);
  expect(bundle.toString()).not.toMatch(/react\.|univerjs|useState/);
});

test("the search by example is in a chunk of its own, and not in the bundle", () => {
  const holdsSearch = (file) => readFileSync(`dist/${file}`, "utf8").includes("The example has only headings");
  const scripts = readdirSync("dist", { recursive: true }).filter((file) => file.endsWith(".js"));
  expect(scripts.filter(holdsSearch)).toEqual([expect.stringMatching(/^chunks.suggest\./)]);
});

test("the options' help is in the reference, and not in the bundle", () => {
  const bundle = readFileSync("dist/functions.js", "utf8");
  const options = [...reference.sharedOptions, ...reference.functions.flatMap((entry) => entry.options)];
  expect(options.filter(({ meaning }) => meaning === "" || bundle.includes(meaning))).toEqual([]);
});
