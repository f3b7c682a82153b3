/** An assumption about Excel, and a formula whose result confirms it. */
export interface Check {
  readonly assumption: string;
  readonly formula: string;
  /** As an array constant. */
  readonly expected: string;
  readonly expectedOnTheWeb?: string;
  /** It tests how Excel itself runs an add-in, so the playground has nothing to show. */
  readonly needsExcel?: boolean;
  /** Its ranges are more than the web hands to an add-in. */
  readonly skipsOnTheWeb?: boolean;
}

/** A1:B5 of the test's sheet. */
export const TEST_DATA = [
  ["East", 1],
  ["007", "2"],
  [null, null],
  ["east", "=1/0"],
  ["West", "=DATE(2026,1,5)"],
] as const;

/** A result under the test's data, for a check to refer to. */
export const TEST_SPILL = { address: "B7", formula: '=SIFT.EXPANDRANGES("1-3")' } as const;

const ORDERS = '{"Item","Qty","Price";"pen",2,3;"ink",4,5;"pen",2,3}';

export const CHECKS: readonly Check[] = [
  {
    assumption: "Results spill, and arguments can be left out",
    formula: '=SIFT.SORTMIXED(IF(A1:A5="","",A1:A5))',
    expected: '{"007";"East";"east";"West"}',
  },
  { assumption: "Empty cells arrive as blanks", formula: "=SIFT.TALLYTYPES(A3:B3)", expected: '{"blank",2}' },
  {
    assumption: "Empty cells stay empty through HSTACK",
    formula: "=SIFT.TALLYTYPES(HSTACK(A3:B3, A3))",
    expected: '{"blank",3}',
  },
  { assumption: "A single value arrives as a range", formula: '=SIFT.TALLY("x")', expected: '{"x",1}' },
  {
    assumption: "Errors pass through, and dates are numbers",
    formula: "=SIFT.SORTMIXED(B1:B5)",
    expected: '{1;"2";46027;#DIV/0!}',
  },
  {
    assumption: "An error that an add-in cannot return becomes #VALUE!",
    formula: "=SIFT.SORTMIXED(IF({1;0}, 1, nosuchname))",
    expected: "{1;#VALUE!}",
  },
  {
    assumption: "One cell of a result can fail",
    formula: "=SIFT.GROUPSUM(A1:A4, B1:B4)",
    expected: '{"East",#VALUE!;"007",2}',
  },
  { assumption: "A whole call can fail", formula: '=SIFT.TALLY(A1:A5, "hedaers")', expected: "#VALUE!" },
  { assumption: "A blank in a result is not 0", formula: "=SIFT.CHUNK({1;2;3}, 2)", expected: '{1,2;3,""}' },
  {
    assumption: "Days count from 1900; if not, formulas need epoch=1904",
    formula: '=SIFT.TODATE("2026-01-05")=B5',
    expected: "TRUE",
  },
  {
    assumption: "A failed inner call fails the outer one",
    formula: `=SIFT.TALLY(SIFT.PICKCOLS(${ORDERS}, "Missing"))`,
    expected: "#VALUE!",
  },
  {
    assumption: "An argument in the middle can be skipped",
    formula: `=SIFT.PICKCOLS(${ORDERS}, "Qty", , "values")`,
    expected: "{2;4;2}",
  },
  {
    assumption: "Steps in a LET follow each other, on lines of their own",
    formula: [
      "=LET(",
      `  picked, SIFT.PICKCOLS(${ORDERS}, {"Item","Qty"}),`,
      "  deduped, SIFT.DEDUPE(picked),",
      '  renamed, SIFT.PICKCOLS(deduped, {"Qty","Item"}, {"Units","Product"}),',
      "  renamed",
      ")",
    ].join("\n"),
    expected: '{"Units","Product";2,"pen";4,"ink"}',
  },
  {
    assumption: "A step in a LET can be used twice",
    formula: `=LET(picked, SIFT.PICKCOLS(${ORDERS}, "Qty"), SIFT.ADDCOLS(picked, SIFT.PICKCOLS(picked, "Qty", "Again")))`,
    expected: '{"Qty","Again";2,2;4,4;2,2}',
  },
  {
    assumption: "Excel's arithmetic works on a step's columns, in a LET within a LET",
    formula: [
      "=LET(",
      `  picked, SIFT.PICKCOLS(${ORDERS}, {"Qty","Price"}),`,
      "  SIFT.ADDCOLS(picked, LET(",
      '    x, SIFT.PICKCOLS(picked, "Qty", , "values"),',
      '    y, SIFT.PICKCOLS(picked, "Price", , "values"),',
      '    IF((x="")+(y=""), "", x*y)',
      '  ), "Amount")',
      ")",
    ].join("\n"),
    expected: '{"Qty","Price","Amount";2,3,6;4,5,20;2,3,6}',
  },
  {
    assumption: "A step that fails in a LET fails the whole formula",
    formula: `=LET(picked, SIFT.PICKCOLS(${ORDERS}, "Missing"), SIFT.PICKCOLS(picked, 1))`,
    expected: "#VALUE!",
  },
  {
    assumption: "An argument can be skipped in a LET",
    formula: `=LET(picked, SIFT.PICKCOLS(${ORDERS}, "Qty", , "values"), picked)`,
    expected: "{2;4;2}",
  },
  {
    assumption: "A function takes another's result by its spill reference",
    formula: `=SIFT.CHUNK(${TEST_SPILL.address}#, 3)`,
    expected: "{1,2,3}",
  },
  {
    assumption: "Whole columns work, except on the web",
    formula: "=SIFT.TALLY(A:A)",
    expected: '{"East",2;"007",1;"West",1}',
    expectedOnTheWeb: "#CALC!",
  },
  {
    assumption: "Only the web limits a result to 5 MB",
    formula: '=ROWS(SIFT.EXPANDRANGES("1-1000000"))',
    expected: "1000000",
    expectedOnTheWeb: "#VALUE!",
    needsExcel: true,
  },
  {
    assumption: "Two large results both arrive",
    formula: '=ROWS(SIFT.EXPANDRANGES("1-350000"))=ROWS(SIFT.EXPANDRANGES("2-350001"))',
    expected: "TRUE",
    needsExcel: true,
  },
  {
    assumption: "Long work does not restart the add-in",
    formula: '=ROWS(SIFT.FUZZYMATCH("x"&SEQUENCE(200000), "y"&SEQUENCE(200000)))',
    expected: "200000",
    skipsOnTheWeb: true,
    needsExcel: true,
  },
];
