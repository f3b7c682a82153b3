import { asTypedSift, callsSift } from "../../src/sharing/siftFormulas";
import { withoutSpillReferences } from "../../src/sharing/spillReferences";
import { areaAt } from "../../src/workbook/area";

test.each([
  ["=SIFT.CLEAN(A1)", "=SIFT.CLEAN(A1)"],
  ["=1+sum(sift.clean(a1))", "=1+sum(SIFT.CLEAN(a1))"],
  ['_xldudf_SIFT_CLEAN(A1, "_xldudf_SIFT_X(")', 'SIFT.CLEAN(A1, "_xldudf_SIFT_X(")'],
  ["=_xll.SIFT.CLEAN(Data!A1)", "=SIFT.CLEAN(Data!A1)"],
  ["='C:\\My files\\[a b.xlsx]'!_xldudf_SIFT_CLEAN(A1)", "=SIFT.CLEAN(A1)"],
  ["=2*[1]!_xldudf_SIFT_CLEAN(A1)", "=2*SIFT.CLEAN(A1)"],
  ["=2*[book.xlsx]!_xldudf_SIFT_CLEAN(A1)", "=2*SIFT.CLEAN(A1)"],
  ["=book.xlsx!_xldudf_SIFT_CLEAN(A1)", "=SIFT.CLEAN(A1)"],
  ["=MAP(A1:A3,_xldudf_SIFT_CLEAN)", "=MAP(A1:A3,SIFT.CLEAN)"],
])("%s calls one of our functions", (formula, typed) => {
  expect(callsSift(formula)).toBe(true);
  expect(asTypedSift(formula)).toBe(typed);
});

test.each([
  '="SIFT.CLEAN(A1)"',
  '="a""SIFT.CLEAN("',
  "='SIFT.CLEAN(1)'!A1",
  "=SIFT.Data!A1",
  "=SUM(Sales[SIFT.CLEAN(x)])",
  "=Sales[[#This Row],[_xldudf_SIFT_CLEAN(]]",
  "=MYSIFT.CLEAN(A1)",
  "=_xldudf_OTHER_SIFT_CLEAN(A1)",
  "=sift.rate*2",
  "",
])("%j calls none", (formula) => {
  expect(callsSift(formula)).toBe(false);
  expect(asTypedSift(formula)).toBe(formula);
});

describe("references to a frozen result", () => {
  const frozen = [areaAt("A1:B3", "Out"), areaAt("Z9:AA10", "Jo's data"), areaAt("E5", "Out")];

  test.each([
    ["=SUM(A1#)", "Out", "=SUM(A1:B3)"],
    ["=out!$A$1#", null, "=out!$A$1:$B$3"],
    ["=$A1#+A$1#+A1", "Out", "=$A1:$B3+A$1:B$3+A1"],
    ["='Jo''s data'!Z9#", "Out", "='Jo''s data'!Z9:AA10"],
    ["SUM(_xlfn.ANCHORARRAY( Out!A1 ),_xlfn.ANCHORARRAY(C1))", "In", "SUM(Out!A1:B3,_xlfn.ANCHORARRAY(C1))"],
    ["=E5#*2", "Out", "=E5*2"],
    ['=A1#&"A1#"&Sales[[#All],[A1\'#]]', "Out", '=A1:B3&"A1#"&Sales[[#All],[A1\'#]]'],
  ])("%s on %s becomes %s", (formula, sheet, expected) => {
    expect(withoutSpillReferences(formula, sheet, frozen)).toBe(expected);
  });

  test.each([
    ["=A1#", "In"],
    ["=A1#", null],
    ["=B1#+A11#", "Out"],
    ["=[1]Out!A1#+'[a b.xlsx]Out'!A1#", "Out"],
    ["=Name#+#REF!#+INDEX(A1:A2,1)#", "Out"],
  ])("%s on %s stays", (formula, sheet) => {
    expect(withoutSpillReferences(formula, sheet, frozen)).toBe(formula);
  });
});
