import { cases, sift } from "../support/sift";

const columnOf = (cells) => cells.map((cell) => [cell]);

describe.each([
  ['rule "bracketed note"', ["Rank", "(3)", "(12)", "n/a"], ["Profit", "(3)", 12], ["Profit", -3, 12]],
  ['rule "bracketed note"', ["Edition", 2006, "(2011)"], ["Q1", "(3)", 12500], ["Q1", -3, 12500]],
  ['rule "bracketed note"', ["Output", 7.8, "(7.7)"], ["Q1", "(3)", "4.50"], ["Q1", -3, 4.5]],
  ['rule "open span"', ["Term", "2007 -", 1998], ["Stock", "1994-", "20-", 3], ["Stock", -1994, -20, 3]],
  ['rule "named year"', ["Cup", "Euro 96", "Euro 2004"], ["Q1", "EUR 2000", "EUR 150"], ["Q1", 2000, 150]],
  ['rule "year list"', ["Titles", "1964,1970", 1991], ["Index", "1979,5312"], ["Index", 1979.5312]],
  ['rule "number list"', ["Picks", "2,5", "1,4,6", "3,4"], ["Kg", "2,5", "3,4"], ["Kg", 2.5, 3.4]],
  ['rule "grouped list"', ["Rooms", "101,102", "7,8,9"], ["N", "1,200", "1,2000,000"], ["N", 1200, "1,2000,000"]],
  ['rule "line break"', ["Seats", "804\n718", 650], ["Seats", "804 718\n"], ["Seats", 804718]],
  ['rule "ordinal name"', ["League", "1. HNL", "2. HNL"], ["Q1", "1.50 HNL"], ["Q1", 1.5]],
  ['rule "meaningful zero"', ["Car", "07", "4", "-"], ["Draw", "07", "12"], ["Draw", 7, 12]],
  ['rule "code heading"', ["Area code", "02", "14"], ["Area code", "12", "14"], ["Area code", 12, 14]],
  ['rule "padded decimal"', ["Shelf", "004.2", "510.1"], ["Lead", "01.2", "00.4"], ["Lead", 1.2, 0.4]],
  ['rule "section numbers"', ["Part", 1.1, 1.2, "1.10"], ["Cost", "1.1", "1.10"], ["Cost", 1.1, 1.1]],
  ['rule "section numbers"', ["Part", "2.9", "2.10"], ["Kg", 2.5, "2.50", "3.75"], ["Kg", 2.5, 2.5, 3.75]],
  ['rule "section numbers"', ["Version", "2.0", "2.10"], ["Kg", "2.0", "2"], ["Kg", 2, 2]],
  ['rule "grouped ratio"', ["Map", "1:25,000", "1:50,000"], ["Lap", "22:30,000"], ["Lap", 0.015625]],
  [
    'rule "plain ratio"',
    ["Screen", "16:10", "4:3", "16:9"],
    ["Shift", "6:00", "12:00", "7:5"],
    ["Shift", 0.25, 0.5, "7:5"],
  ],
  ['rule "plain ratio"', ["Score", "25:21", "25:19"], ["Score time", "6:00"], ["Score time", 0.25]],
])("%s", (_, kept, typed, converted) => {
  test(`TIDY leaves ${JSON.stringify(kept)}, and CHECK does not promise numbers`, () => {
    expect(sift("TIDY", columnOf(kept))).toEqual(columnOf(kept));
    expect(sift("CHECK", columnOf(kept)).flat()).not.toContain("number as text");
  });

  test(`TIDY converts ${JSON.stringify(typed)}`, () => {
    expect(sift("TIDY", columnOf(typed))).toEqual(columnOf(converted));
  });
});

cases(`
// rule "bare number"
TIDY({"Gap";"+0.5";"+22:30.0";"+45:00.0";"0"}) → {"Gap";"+0.5";0.015625;0.03125;0}
// a kept cell does not change how the others are read
TIDY({"Wins";"11";"(7)";"6";"n/a";"2"}) → {"Wins";11;"(7)";6;2}
TIDY({"N";"1,200";"1979,1987";"3,400"}) → {"N";1200;"1979,1987";3400}
// a column that stays as typed raises no doubt
TIDY({"Part";"1.1";"1.10";"1,5"}) → {"Part";"1.1";"1.10";"1,5"}
// what is asked for is read generously
GROUPSUM({1;1},{"(1)";"(2)"}) → {1,-3}
MERGEBY({"a","(1)"},{"a","(2)"}) → {"a",-3}
TONUMBER({"07";"4";"1994-"}) → {7;4;-1994}
`);
