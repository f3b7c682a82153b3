import { asStoredFormula, asTypedFormula, calculableAmong } from "../../src/playground/files/xlsx/storedFormulas";

test.each([
  ['=SIFT.TALLY(HSTACK(A1:A9, C1:C9), "SIFT.X(")', '_xldudf_SIFT_TALLY(_xlfn.HSTACK(A1:A9, C1:C9), "SIFT.X(")'],
  [
    "=LET(data, SORT(T[data]), INDEX(data, 0, 2))",
    "_xlfn.LET(_xlpm.data, _xlfn._xlws.SORT(T[data]), INDEX(_xlpm.data, 0, 2))",
  ],
  ["=STDEV.S('LET(1'!A:A)+SUM({1,2})", "_xlfn.STDEV.S('LET(1'!A:A)+SUM({1,2})"],
  [
    `=IF(A1#="A1#",'a b'!$A$1#,Sheet2!B2#)`,
    `IF(_xlfn.ANCHORARRAY(A1)="A1#",_xlfn.ANCHORARRAY('a b'!$A$1),_xlfn.ANCHORARRAY(Sheet2!B2))`,
  ],
])("%s is stored as %s", (typed, stored) => {
  expect([asStoredFormula(typed), asTypedFormula(stored)]).toEqual([stored, typed]);
});

test.each([
  ["=SUM(T[1])", true],
  ['=SUM("NOSUCH(")', true],
  ["=NOSUCH(1)", false],
  ["=SUM([1]Other!A1)", false],
  ["='[2]Other sheet'!A1", false],
  ["=SUM(A1#)", true],
  ["=Rate*2", true],
  ["=linked*2", false],
  ["=Twice", false],
])("whether %s can be calculated is %s", (formula, can) => {
  const names = [
    { name: "Rate", refersTo: "=Own!$A$1" },
    { name: "Twice", refersTo: "=Linked*2" },
    { name: "Linked", refersTo: "=[1]Other!$A$1" },
  ];
  expect(calculableAmong(names, (name) => name !== "NOSUCH")(formula)).toBe(can);
});
