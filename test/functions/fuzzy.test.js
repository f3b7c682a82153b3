import { accuracy, LINKAGE_KINDS, linkageSet } from "../support/linkage";
import { column } from "../support/ranges";
import { cases, sift } from "../support/sift";

cases(`
// SIMILARITY
SIMILARITY({"👨‍👩‍👧a";"";#N/A;" CAFE\u0301"},{"👩a";"x";"x";"café"}) → {0.5;"";#N/A;1}
SIMILARITY({"ab";"cd"},{"ab","ad"}) → {1,0.5;0,0.5}
SIMILARITY("Smith, John","john smith","tokens") → {1}
SIMILARITY("ab","AB",,"case") → {0}
// FUZZYMATCH
FUZZYMATCH({"b";;#N/A},{;"a";"B";"b"}) → {"B",1,3;"","","";#N/A,"",""}
FUZZYMATCH({"Who";"ana"},{"Name";"Ana"},,"headers") → {"Name","Score","Position";"Ana",1,2}
FUZZYMATCH({"abcd"},{"abxx","abcx"},0.75,"method=levenshtein") → {"abcx",0.75,2}
FUZZYMATCH({"Ana","Ruiz"},{"Bo Chen";"Ana Ruiz"}) → {"Ana Ruiz",1,2}
FUZZYMATCH("a",{;}) → {"","",""}
FUZZYMATCH("a","a",80) ✗ threshold cannot be 80; give a number from 0 to 1
`);

test.each([
  ["martha", "marhta", 0.9611],
  ["dixon", "dicksonx", 0.8133],
  ["dwayne", "duane", 0.84],
  ["abc", "xyz", 0],
])("the Jaro-Winkler similarity of %s and %s is %d", (a, b, expected) => {
  expect(sift("SIMILARITY", a, b, "jaro-winkler")[0][0]).toBeCloseTo(expected, 4);
});

// Model-labelled pairs. Every right-hand text is a candidate for every left-hand one.
const SAME = [
  ["Marlowe's Deli", "Marlowes Delicatessen"],
  ["Harbour Cafe, The", "The Harbour Café"],
  ["KILN BAKERY", "Kiln Bakery Ltd."],
  ["Oak and Elm Furnitrue", "Oak & Elm Furniture Co"],
  ["Northwind Mfg Corp", "Northwind Manufacturing Corporation"],
  ["Brightwater Tech Svcs", "Brightwater Technology Services"],
  ["Sun Flower Market", "Sunflower Market"],
  ["N.R.T. Ltd", "National Rail Trust"],
  ["Okafor, Chidi", "Chidi Okafor"],
  ["Bill Hargreaves", "William Hargreaves"],
  ["J. Wojciechowski", "Jan Wojciechowski"],
  ["Soren Mueller", "Søren Müller"],
  ["Unit 12, Mill Rd", "Unit 12 Mill Road"],
  ["14 West 3rd St.", "14 W Third Street"],
  ["Lantern House", "Lantern House (Manchester)"],
  ["Иван Петрво", "Иван Петров"],
  ["東京電気工業株式会社", "東京電気工業"],
];
const OTHERS = [
  "Unit 21 Mill Road",
  "Kiln Pottery Ltd.",
  "Jane Hargreaves",
  "Building A, Quay Park",
  "Delta Holdings Ltd",
];
const candidates = column([...OTHERS, ...SAME.map(([, candidate]) => candidate)]);

test.each(SAME)("%s finds %s", (value, candidate) => {
  expect(sift("FUZZYMATCH", value, candidates)[0][0]).toBe(candidate);
});

test.each([
  "Unit 13 Mill Road",
  "Kiln Brewery Ltd",
  "Peter Hargreaves",
  "Building B, Quay Park",
  "Gamma Holdings Ltd",
  "The Ltd",
])("%s finds nothing", (value) => expect(sift("FUZZYMATCH", value, candidates)).toEqual([["", "", ""]]));

test("a rare word counts for more than a common one", () => {
  const firms = ["Apex", "Birch", "Cobalt", "Dune", "Ember"].map((name) => `${name} Consulting Partners`);
  expect(sift("FUZZYMATCH", "Zephyr Consulting Partners", column([...firms, "Zephyr Associates"]), 0)[0][0]).toBe(
    "Zephyr Associates",
  );
});

test("among several columns the name outweighs a shared address, and swapped columns still match", () => {
  const places = [
    ["Copper Kettle", "5 Quay Street", "Whitby"],
    ["Golden Lion", "88 Church Lane", "Whitby"],
  ];
  expect(sift("FUZZYMATCH", [["Silver Spoon", "5 Quay St", "Whitby"]], places)[0][0]).toBe("");
  expect(
    sift(
      "FUZZYMATCH",
      [["Ruiz", "Ana"]],
      [
        ["Ana", "Ruiz"],
        ["Bo", "Chen"],
      ],
    )[0][0],
  ).toBe("Ana");
});

test.each(LINKAGE_KINDS)("made-up %s are linked accurately", (kind) => {
  const { values, candidates, truth } = linkageSet(kind, 1000, 2);
  const { best, precision, recall } = accuracy(sift("FUZZYMATCH", values, candidates, 0), truth);
  expect(best).toBeGreaterThan(0.97);
  expect(precision).toBeGreaterThan(0.97);
  expect(recall).toBeGreaterThan(0.9);
});
