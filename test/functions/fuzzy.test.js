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
// several matches
FUZZYMATCH({"Who";"ana"},{"Name";"Ana";"Bo";"ANA"},,"headers n=3") → {"Name","Score","Position","Name 2","Score 2","Position 2","Name 3","Score 3","Position 3";"Ana",1,2,"ANA",1,4,"","",""}
FUZZYMATCH({"ana";"ana";"ana"},{"Ana";"Bo";"ANA"},,"onetoone") → {"Ana",1,1;"ANA",1,3;"","",""}
FUZZYMATCH("a","a",,"onetoone n=2") ✗ both onetoone and n
// a fuzzy lookup
LOOKUPBY({"Kiln Bakry";"Zed";},{"Kiln Bakery",2;"kiln bakery",3;"Harbour Cafe",4},,,"match=fuzzy many=sum") → {5;#N/A;""}
LOOKUPBY("Kiln Bakry",{"Kiln Bakery",2},,,"match=fuzzy threshold=0.99 score fill=none") → {"none",""}
LOOKUPBY("a",{"a",1},,,"score") ✗ score needs match=fuzzy
LOOKUPBY("a",{"a",1},,,"match=fuzzy threshold=80") ✗ from 0 to 1
// CLUSTER
CLUSTER({"Name";"Acme";"ACME Ltd";#N/A;;"ACME Ltd"},,"headers") → {"Name";"ACME Ltd";"ACME Ltd";#N/A;"";"ACME Ltd"}
CLUSTER({"Name";"Acme";"Bo";"ACME Ltd"},,"headers id") → {"Cluster";1;2;1}
CLUSTER({"Acme";"Acme Ltd";"ACME"},1,"id") → {1;2;1}
CLUSTER({"Apex Dental Leeds";"Apex Dental";"Apex Dental York"},,"id") → {1;2;3}
CLUSTER({"Mark Jones";"Mary Jones";"Jones, Mark";"Flat 2";"Flat 3"},,"id") → {1;2;1;3;4}
CLUSTER({"New York";"NewYork";"New Yrok";"Newark"},,"id") → {1;1;1;2}
// CLUSTER leaves different things apart, and gathers the misspellings of one
CLUSTER({"Austria";"Australia";"Iceland";"Ireland";"Slovenia";"Slovakia";"Irelnad"},,"id") → {1;2;3;4;5;6;4}
CLUSTER({"Lodnon";"Londn";"London";"Lonndon";"Loudoun"},,"id") → {1;1;1;1;2}
CLUSTER({"Penrith";"Penrith";"Penarth";"Penarth";"Penrth"},,"id") → {1;1;2;2;3}
CLUSTER({"Ann Holt","4 Mill Road";"Bob Holt","4 Mill Road";"Holt, Anne","4 Mill Rd"},,"id") → {1;2;1}
CLUSTER({123456;123457;"123456"},,"id") → {1;2;1}
`);

test("a chain of small differences does not join its ends", () => {
  const chain = ["marlington", "marlingten", "marlangten", "morlangten", "morlangsen", "mordangsen", "mordanksen"];
  const ids = sift("CLUSTER", column(chain), null, "id").flat();
  expect(ids[0]).toBe(ids[1]);
  expect(ids[0]).not.toBe(ids.at(-1));
});

const STRANGERS = linkageSet("companies", 300).candidates;

describe.each([
  ["alone", []],
  ["in a long list", STRANGERS],
])("%s", (_, others) => {
  const found = (value, ...texts) => sift("FUZZYMATCH", value, [...column(texts), ...others])[0][0];

  test.each([
    ["Bolt 2.5 mm", "Bolt 5.2 mm"],
    ["Flat 2, 14 Mill Road", "Flat 14, 2 Mill Road"],
    ["Review 2024-03-04", "Review 2024-04-03"],
    ["Vantor Cordless Drill DX450K", "Vantor Cordless Drill DX540K"],
    ["Quayside Men's Rowing Club", "Quayside Women's Rowing Club"],
    ["North Parade Garage", "South Parade Garage"],
    ["Louis XIV", "Louis XVI"],
    ["Polo Shirt Blue XL", "Polo Shirt Blue L"],
    ["O+", "O-"],
    ["Peter Hargreaves", "Linda Hargreaves"],
    ["ソニー", "ニソー"],
    // Two names that Intl knows.
    ["Iceland", "Ireland"],
    ["Irland", "Island"],
    ["Bank of Iceland", "Bank of Ireland"],
    ["Japanese", "Javanese"],
    ["Guinea-Bissau", "Guinea"],
    ["Juni", "Juli"],
    // A short name has room for one slip.
    ["Beckenham", "Peckham"],
    ["Verizon", "Verisign"],
    ["Jon Smyth", "John Smith"],
    ["Mark Jones", "Mary Jones"],
    ["Joan Okafor", "John Okafor"],
    ["Ronald", "Donald"],
    // A start or a nickname needs another word to agree.
    ["Derby", "Derbyshire"],
    ["Intuit", "Intuitive Surgical"],
    ["Betty", "Elizabeth"],
    ["B+", "BB+"],
    // A word that is contradicted or left unexplained.
    ["7 Birch Lane", "7 Birch Road"],
    ["Virginia", "West Virginia"],
    ["Maluku", "Maluku Utara"],
    ["York", "New York"],
    ["Rocky", "Rocky II"],
    ["General Motors", "General Mills"],
  ])("%s is not %s", (value, candidate) => expect(found(value, candidate)).toBe(""));

  test.each([
    ["Bolt 2.5 mm", "Bolt 2,50 mm"],
    ["Deposit 1,200.00", "deposit 1200"],
    ["Vantor DX450K", "Vantor Cordless Drill DX-450K"],
    ["Louis XIV", "Louis 14"],
    ["Irelnad", "Ireland"],
    ["Irland", "Ireland"],
    ["Bekenham", "Beckenham"],
    ["New Yoik", "New York"],
    ["Jon Smith", "John Smith"],
    ["Mohammed Rahman", "Muhammad Rahman"],
    ["Betty Okafor", "Elizabeth Okafor"],
    ["John A. Smith", "John Smith"],
    ["Univ of Michigan", "University of Michigan"],
    ["Acme Holdings", "Acme"],
    ["IBM", "International Business Machines"],
    ["さくら", "サクラ"],
  ])("%s is %s", (value, candidate) => expect(found(value, candidate)).toBe(candidate));

  test("a name that fits two branches matches neither, but copies of one branch are no rivals", () => {
    expect(found("Zephyr Dental", "Zephyr Dental Leeds", "Zephyr Dental New York")).toBe("");
    expect(found("Zephyr Dentl Leeds", "Zephyr Dental Leeds", "ZEPHYR DENTAL LEEDS", "Zephyr Dental, Leeds")).toBe(
      "Zephyr Dental Leeds",
    );
    expect(found("Zephyr Dental", "Zephyr Dental Leeds", "zephyr dental")).toBe("zephyr dental");
  });
});

const scoreAmong = (value, candidates) => sift("FUZZYMATCH", value, column(candidates), 0)[0][1];

test("poor rivals do not raise a score, and a close one lowers it", () => {
  const alone = scoreAmong("Bekenham", ["Beckenham"]);
  expect(scoreAmong("Bekenham", ["Beckenham", "Oslo", "Rome", "Quito"])).toBe(alone);
  expect(scoreAmong("Bekenham", ["Beckenham", "Bakenham"])).toBeLessThan(0.8);
});

test("a likeness counts for less in a list whose entries are that close to each other", () => {
  const stems = [..."bcdfghjklmnprstvwxyz"].map((letter) => `${letter}o${letter}${letter}a${letter}`);
  const apart = stems.flatMap((stem) => [`${stem}ton`, `u${stem}wick${stem}`]);
  const crowded = stems.flatMap((stem) => [`${stem}ton`, `${stem}don`]);
  const scoreIn = (list) => scoreAmong("Elmsworthy", [...list, "Almsworthy"]);
  expect(scoreIn(crowded)).toBeLessThan(scoreIn(apart) - 0.1);
});

test("an empty cell does not count against a match, and a description does not drown the name", () => {
  const prose =
    "a sturdy and reliable tool for the home or the workshop that comes with a case and a two year warranty";
  const tools = [
    ["Vantor Hammer Drill", "Corded"],
    ["Belmar Jigsaw", prose],
  ];
  const found = sift(
    "FUZZYMATCH",
    [
      ["Vantor Hamer Drill", prose],
      ["Belmar Jigsaw", null],
    ],
    tools,
    null,
    "noheaders",
  );
  expect(found.map((row) => row.at(-1))).toEqual([1, 2]);
});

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
  expect(precision).toBeGreaterThan(0.98);
  // Short names with two or three slips are refused on purpose.
  expect(recall).toBeGreaterThan(kind === "people" ? 0.9 : 0.95);
});
