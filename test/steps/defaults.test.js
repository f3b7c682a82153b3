import { spellFormula } from "../../src/steps/formula/spellFormula";
import { WIZARDS } from "../../src/steps/kinds";
import { fill } from "../../src/steps/form/wizard";
import { ORDER_HEADINGS, orderExport } from "../support/analystTables";
import { times } from "../support/ranges";
import { sourceOf } from "../support/sources";

function opened(title, rows, selected) {
  const { fields, plan } = fill(
    WIZARDS.find((wizard) => wizard.title.startsWith(title)),
    [sourceOf(rows, { selected })],
    [],
    {},
    true,
  );
  return {
    ...Object.fromEntries(fields.map(({ label, value }) => [label, value])),
    formula: spellFormula([plan], { sheet: "Data" }),
  };
}
const onOrders = (title, heading) => opened(title, orderExport(), ORDER_HEADINGS.indexOf(heading));

test.each([
  ["Group", "Region", { formula: '=SIFT.SUMMARY(A2:Y93, "Region", "Sales")' }],
  ["Group", "Profit", { Values: ["Profit"], Summary: ["sum"] }],
  ["Group", "Rating", { Values: ["Rating"], Summary: ["average"] }],
  ["Group", "Card", { Values: ["Sales"] }],
  ["Group", "Order ID", { Values: ["Sales"], "Group by": ["Customer"] }],
  ["Group", "Ship Date", { "Group by": ["Ship Date"], "Dates by": "month" }],
  ["Tally", "Rating", { "Count in bins": false, Order: "key" }],
  ["Tally", "Sales", { "Count in bins": true }],
  ["Tally", "Street", { Count: "Customer", "Split cells at": "none" }],
  ["Duplicates", "Email", { "In the columns": ["Email"] }],
  ["Duplicates", "Region", { "In the columns": [] }],
  ["Sort", "Profit", { formula: '=SIFT.SORTMIXED(SIFT.TIDY(A2:Y93, "astyped"), "Profit")' }],
])("%s, from a cell in %s, starts with %j", (title, heading, answers) =>
  expect(onOrders(title, heading)).toMatchObject(answers),
);

test.each([
  ["Account", (row) => 4_111_111_111_110_000 + 13 * row * row],
  ["customerId", (row) => 500 + (row % 7)],
  ["Entry", (row) => row + 1],
  ["Invoice number", (row) => 70 + row * row],
])("a last column %s is not summed", (heading, numberAt) => {
  const rows = [["Shop", "Order total", heading], ...times(20, (row) => [`S${row % 3}`, 20.5 + row, numberAt(row)])];
  expect(opened("Group", rows, 2).Values).toEqual(["Order total"]);
});

test("names with commas are not taken for lists", () => {
  const rows = [["Name"], ...times(30, (row) => [`${["Holt", "Kerr"][row % 2]}, ${["Ann", "Bo", "Cy"][row % 3]}`])];
  expect(opened("Tally", rows, 0)["Split cells at"]).toBe("none");
});

test("a table with a column for each month is unpivoted, without its total", () => {
  const rows = [
    ["Region", "Shop", "Jan", "Feb", "Mar", "Total"],
    ["East", "Ely", 14, "n/a", 26, 40],
    ["West", "Rye", 31, 52, 23, 106],
  ];
  expect(opened("Reshape", rows, 0).formula).toBe('=SIFT.UNPIVOT(A1:F3, "Shop", "nototals")');
});
