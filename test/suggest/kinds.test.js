import { suggest } from "../../src/suggest/suggest";
import { Session } from "../../src/taskpane/editor/session";
import { loadSource } from "../../src/taskpane/source/loadSource";
import { areaAt } from "../support/areas";
import { ask, grid, resultOf, wordsOf } from "../support/asking";
import { filled } from "../support/freshRun";
import { MemoryPane } from "../support/memoryPane";

const SALES = `Rep,Region,Product,Units,Price,Target;
  Ana,East,pen,12,2.5,10; Ben,West,ink,7,4,9; Ana,East,ink,3,4,8; Cy,North,pen,20,2.5,15; Ben,West,pad,15,1.25,22;
  Di,East,pad,9,1.25,4; Cy,North,ink,1,4,6; Ana,West,pen,6,2.5,5; Di,East,pen,14,2.5,16; Eli,North,pad,8,1.25,11`;
const STAFF = "Rep,Office; Ana,Leeds; Ben,York; Cy,Leeds; Di,Hull; Flo,Ely";
const QUARTERS = "Shop,Q1,Q2,Q3; Quay,11,15,19; Hill,21,26,22; Mill,31,30,38; Dock,45,41,47";

// Each has the tables, what is typed, the first suggestion, and maybe what is known of the result.
const CASES = {
  "a total": [[SALES], "Region,Units; East,38; West,28", /^Sum of Units by Region$/],
  "a total with no heading": [[SALES], "East,38; West,28", /^Sum of Units by Region$/],
  "totals in any order": [[SALES], "Rep,Units; Di,23; Ana,21; Ben,22", /^Sum of Units by Rep/],
  "a rounded average": [[SALES], "Product,Mean; pen,13; ink,3.67; pad,10.67", /^Average of Units by Product$/],
  "a share": [[SALES], "Region,Share; East,0.4; West,0.295; North,0.305", /^Sum of Units by Region > Keep/],
  "a share within a group": [
    [SALES],
    "Region,Product,Units,Share; East,pen,26,0.684; West,ink,7,0.25; East,ink,3,0.079",
    /^Sum of Units by Region and Product > Add Share: the share of Units within each Region$/,
  ],
  "a list in one cell": [[SALES], "Rep,Sold; Ana,pen/ink/pen; Ben,ink/pad", /^Joined as text of Product by Rep$/],
  "a total of some rows": [[SALES], "Region,Units; East,26; North,20; West,6", /^Keep rows where Product is pen > Sum/],
  "a pivot with zeros": [[SALES], "Rep,pen,ink,pad; Ana,18,3,0; Ben,0,7,15", /^Sum of Units by Rep and Product$/],
  "a pivot across two columns": [
    [
      "Shop,Year,Half,Sales; Quay,Y1,H1,5; Quay,Y1,H2,6; Quay,Y2,H1,7; Hill,Y1,H1,1; Hill,Y1,H2,2; Hill,Y2,H1,3; Hill,Y2,H1,9",
    ],
    "Shop,Y1_H1,Y1_H2,Y2_H1; Quay,5,6,7; Hill,1,2,12",
    /joined with “_” > Sum of Sales by Shop and Year and Half$/,
  ],
  "months by name": [
    ["Day,Sales; 2026-02-03,5; 2026-01-09,6; 2026-02-20,7; 2026-01-30,8; 2026-03-02,1"],
    "Month,Sales; Jan,14; Feb,12",
    /^Sum of Sales by month of Day$/,
  ],
  "the top row of each group": [
    [SALES],
    "Region,Rep,Units; East,Di,14; West,Ben,15; North,Cy,20",
    /^Keep the highest Units of each Region > Keep/,
  ],
  "a round limit": [[SALES], "Rep,Units; Ana,12; Cy,20; Ben,15", /^Keep rows where Units is more than 10 > Keep/],
  "one column above another": [
    [SALES],
    "Rep,Units,Target; Ana,12,10; Cy,20,15; Di,9,4; Ana,6,5",
    /Units − Target > Keep rows where .* is more than 0 > Keep/,
  ],
  "either of two values": [
    [SALES],
    "Rep,Region,Product; Ben,West,ink; Ana,East,ink; Ben,West,pad; Cy,North,ink; Ana,West,pen",
    /^Keep rows where Region is West or Product is ink > Keep/,
  ],
  "a product of columns": [[SALES], "Rep,Value; Ana,30; Ben,28; Ana,12", /^Add Value: Units × Price > Keep/],
  "two operations": [[SALES], "Rep,Gap; Ana,0.2; Ben,-0.2222; Ana,-0.625", /Units .* Target.* > Add Gap: .* > Keep/],
  "a running total": [[SALES], "Rep,Units,So far; Ana,12,12; Ben,7,19; Ana,3,22", /the running total of Units > Keep/],
  "a product that is summed": [[SALES], "Rep,Value; Ana,57; Ben,46.75", /Units × Price > Sum of .* by Rep$/],
  "a distance from the group's average": [
    [SALES],
    "Region,Units,Gap; East,12,2.5; West,7,-2.33; East,3,-6.5",
    /the average of Units within each Region > Add Gap: Units − /,
  ],
  "groups chosen by a figure that is not shown": [
    ["Rep,Units; Ana,5; Ben,40; Cy,7; Ana,6; Di,2; Cy,30; Eli,9; Flo,20; Eli,12"],
    "Rep,Units; Ana,11; Cy,37; Eli,21",
    /Count of Units by Rep > Keep (rows where|the highest) Count/,
    { partial: false },
  ],
  "a sorted list in one cell": [
    [SALES],
    "Region,Reps; East,Ana/Ana/Di/Di; West,Ana/Ben/Ben",
    /^Sort by Rep > Joined as text/,
  ],
  "the second highest of each group": [
    ["Game,Who,Points; a,Ana,9; a,Ben,14; a,Cy,3; b,Di,31; b,Eli,20; b,Flo,25; c,Gus,8; c,Hal,6; c,Ida,2"],
    "Game,Who,Points; a,Ana,9; b,Flo,25; c,Hal,6",
    /^Keep the 2 (highest|lowest) Points of each Game > Keep the (lowest|highest) Points of each Game$/,
  ],
  "a manager from the same list": [
    ["Id,Name,Boss; 11,Ana,14; 12,Ben,11; 13,Cy,11; 14,Di,; 15,Eli,12"],
    "Name,Manager; Ana,Di; Ben,Ana; Cy,Ana",
    /^Join with input_1 by Boss > Keep/,
  ],
  "a lookup": [[SALES, STAFF], "Rep,Product,Office; Ana,pen,Leeds; Ben,ink,York", /^Join with input_2 by Rep > Keep/],
  "a total by a column of the second table": [
    [SALES, STAFF],
    "Office,Units; Leeds,42; York,22",
    /^Join with input_2 by Rep > Sum of Units by Office$/,
  ],
  "a second table that is not needed": [[SALES, STAFF], "Region,Units; East,38; West,28", /^Sum of Units by Region$/],
  "the rows that the other table lacks": [[STAFF, SALES], "Rep,Office; Flo,Ely", /^Compare with input_2 by Rep: only/],
  "an unpivot": [[QUARTERS], "Shop,Quarter,Sales; Quay,Q1,11; Quay,Q2,15; Quay,Q3,19; Hill,Q1,21", /^Unpivot/],
  "a total across": [[QUARTERS], "Shop,Year; Quay,45; Hill,69", /Unpivot .* > Sum of Value by Shop$/],
  "a transposition": [[QUARTERS], "Shop,Quay,Hill,Mill,Dock; Q1,11,21,31,45; Q2,15,26,30,41", /^(Transpose|Swap)/],
  "records from a list": [
    ["Ana; 3 Mill Rd; Leeds; Ben; 9 Quay St; York; Cy; 1 Hill Ln; Ely"],
    "Ana,3 Mill Rd,Leeds; Ben,9 Quay St,York",
    /^Join every 3 rows[^>]*$/,
  ],
  "headings between the rows": [
    ["Fruit,; fig,3; lime,4; Nuts,; pecan,5; walnut,6"],
    "Fruit,fig,3; Fruit,lime,4; Nuts,pecan,5",
    /^[^>]*heading[^>]*$/i,
  ],
  "a name turned round": [
    ["Id,Name; 1,Holt/Ana; 2,Li/Wei; 3,Osei/Kofi"],
    "Full name; Ana Holt; Wei Li",
    /^Split Name into columns > Add Full name: Name 2 and Name 1 joined > Keep/,
  ],
  "a part of a text": [
    ["Id,Mail; 1,ana@kiln.example; 2,wei@quay.example; 3,kofi@mill.example"],
    "Id,Mail,Host; 1,ana@kiln.example,kiln.example; 2,wei@quay.example,quay.example",
    /^Add Host: the text in Mail$/,
  ],
  "clean cells": [
    ["Shop,Paid; Quay,$5.50; QUAY,$7.25; Quay,$1.75; Hill,$2.50"],
    "Shop,Paid; Quay,5.5; Quay,7.25",
    /^Clean the table$/,
  ],
};

test.each(Object.entries(CASES))("the first suggestion for %s", async (_, [tables, wanted, words, known]) => {
  const { suggestions } = await ask(tables, wanted, known);
  expect(suggestions.map(wordsOf)[0]).toMatch(words);
});

test.each(Object.entries(CASES))("as a live formula, %s gives its preview and reopens", async (_, [tables, wanted]) => {
  const pane = new MemoryPane();
  const sources = [];
  for (const table of tables)
    sources.push(await loadSource(pane, areaAt("A1", pane.newSheet(grid(table)).name), pane.job));
  const [first] = (await suggest({ sources, wanted: grid(wanted) }, Infinity)).suggestions;
  pane.session = new Session(pane, { ...first.chain, resultCell: null });
  const cell = await pane.insert();
  expect(filled(pane.resultAt(cell))).toEqual(filled(resultOf(first)));
  const { isFaithful, states } = await pane.reopen(cell);
  expect([isFaithful, wordsOf({ states })]).toEqual([true, wordsOf(first)]);
});
