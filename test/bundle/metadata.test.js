import { readFileSync } from "node:fs";

const source = readFileSync("dist/functions.json", "utf8");
const metadata = JSON.parse(source);
const reference = JSON.parse(readFileSync("dist/reference.json", "utf8"));

// Workbooks hold these names, so a change to this snapshot may only add.
test("signatures and option words change only on purpose", () => {
  const lines = metadata.functions.map(({ id, parameters }) => {
    const { sharedOptions, options } = reference.functions.find(({ name }) => name === id);
    const signature = parameters.map(({ name, optional }) => (optional ? `[${name}]` : name)).join(", ");
    return `${id}(${signature}): ${[...sharedOptions, ...options.map(({ term }) => term)].join(" ")}`;
  });
  expect(lines.join("\n")).toMatchSnapshot();
});

test("the file suits every host", () => {
  expect(source.length).toBeLessThan(1_000_000);
  expect(metadata.allowCustomDataForDataTypeAny).toBe(true);
  expect(metadata.allowErrorForDataTypeAny).toBeUndefined();
  expect(new Set(metadata.functions.map(({ id }) => id)).size).toBe(metadata.functions.length);
});

test.each(metadata.functions)("$id spills, can be cancelled, and has its tooltips and help", (entry) => {
  expect(entry).toMatchObject({ name: entry.id, result: { dimensionality: "matrix" } });
  expect(entry.options).toEqual({ cancelable: true });
  for (const { description } of [entry, ...entry.parameters]) expect(description).toMatch(/^.{10,255}$/);
  for (const parameter of entry.parameters) {
    expect(parameter).toMatchObject({ type: "any", dimensionality: "matrix" });
    expect(parameter.repeating).toBeUndefined();
  }
  const { pathname, hash } = new URL(entry.helpUrl);
  const targets = readFileSync(`dist${pathname}`, "utf8").match(new RegExp(`(?<=id="${hash.slice(1)}">)[^<]*`, "g"));
  expect(targets).toEqual([entry.id]);
});
