import { cases, formula } from "../support/sift";

cases(`
// TIDY
TIDY({" Town ","Took","Share";"a  b","1:30","12%";"n/a","-","tbd"}) → {"Town","Took","Share";"a b",0.0625,0.12;"n/a","",""}
TIDY({"1";"2"},"noheaders") → {1;2}
TIDY({"Qty";1;#N/A;2}) → {"Qty";1;#N/A;2}
TIDY({"Qty";1;#N/A;2},"skip") → {"Qty";1;2}
TIDY({"Who","Qty";"a",1;"b",2;"Total",3},"allrows") → {"Who","Qty";"a",1;"b",2;"Total",3}
TIDY({"Who";"o’neil";"O'Neil";"O'Neil ";"Bo"},"unify") → {"Who";"O'Neil";"O'Neil";"O'Neil";"Bo"}
TIDY({"Day";"2024-03-14"},"epoch=1904") → {"Day";43903}
`);

test("TIDY keeps line breaks", () => {
  expect(formula('TIDY({"To";"4 Mill Rd \n Ely"})')).toEqual([["To"], ["4 Mill Rd\nEly"]]);
});

const findings = (call) =>
  formula(call)
    .slice(1)
    .map((row) => row.slice(0, 4).join("|"));

test.each([
  [
    `{"Sales",;"K","V";"a",1;"K","V";"b",2;"b",2;"Total",5}`,
    ["1||title|1", "4||repeated header|1", "6||duplicate row|1", "7||total row|1"],
  ],
  [
    `{"Day","Amt";"2024-03-14","$5";"1/2/2024","€7";"31/02/2024","n/a"}`,
    [
      "2|Day|date as text|1",
      "2|Amt|number as text|1",
      "3|Day|ambiguous date|1",
      "3|Amt|mixed currencies|1",
      "4|Day|mixed kinds|1",
      "4|Amt|placeholder|1",
    ],
  ],
  [
    `{"A","B";"12.500 €","5 DR";"980 €",#REF!}`,
    ["2|A|ambiguous number|1", "2|B|ambiguous number|1", "3|A|number as text|1", "3|B|error|1"],
  ],
  [
    `{"Id","Town ";1,"ely";2,"Ely";3,"Ely";4," ELY";5,7;6,"null"}`,
    ["1|Town |stray spaces|2", "2|Town |spelling variants|1", "6|Town |mixed kinds|1", "7|Town |placeholder|1"],
  ],
  [`{"Qty";"1";"2"},"each"`, ["2|Qty|number as text|1", "3|Qty|number as text|1"]],
  [`{"1",2},"noheaders"`, ["1|1|number as text|1"]],
  [`{"Land","Zip","Build";"NA","02134","1.2.11";"None","90210","1.10.2"}`, []],
])("CHECK(%s)", (args, expected) => expect(findings(`CHECK(${args})`)).toEqual(expected));

test("CHECK's details quote the cell and say what to do", () => {
  const details = formula(`CHECK({"Day","When";"14.03.2024","1/2/2024"})`).map((row) => row[4]);
  expect(details[1]).toMatch(/"14.03.2024".*2024-03-14.*TIDY/);
  expect(details[2]).toMatch(/"1\/2\/2024".*locale=/);
});

cases(`
// TODATE
TODATE({"14.03.24";"20240315";20240316;"45368";"9:00"}) → {45365;45366;45367;45368;0.375}
TODATE({45365.99999999999;"2024-03-14 23:59"},"day") → {45366;45365}
TODATE({"2021-01-03";"2021-01-04";"2020-12-31"},"week") → {"2020-W53";"2021-W01";"2020-W53"}
TODATE({45365,45368,45369},"week","firstday") → {45362,45362,45369}
TODATE({"2024-09-30";"2024-10-01"},"year","fiscal=10") → {"FY2024";"FY2025"}
TODATE({"2024-01-15";"2024-02-01"},"quarter","fiscal=2 firstday") → {45231;45323}
TODATE({43903;"2024-03-14"},"month","epoch=1904 firstday") → {43890;43890}
TODATE({"02/04/2024";"03/01/2024"},"year") → {2024;2024}
TODATE({"Sales";;"Day";45365;"Day";45365;"Total"},"year") → {"Sales";"";"Day";2024;"Day";2024;"Total"}
TODATE({"n/a";"31/02/2024";45365;"2024";-1;TRUE;#REF!;"9:00";"1850-01-01"},"year") → {#VALUE!;#VALUE!;2024;2024;#VALUE!;#VALUE!;#VALUE!;#VALUE!;1850}
TODATE({45365;"soon";#N/A},,"skip") → {45365;"";""}
TODATE({"soon";45365},,"noheaders") → {#VALUE!;45365}
TODATE("soon") → #VALUE!
TODATE(45365,"monht") ✗ did you mean "month"
TODATE(45365,"year","fiscal=13") ✗ fiscal cannot be 13
TODATE(45365,,"firstday") ✗ need a period
`);

cases(`
// only leaving rows out
TIDY({"Report",;"K","V";"a ","1";"b","2";"Total",3},"astyped") → {"K","V";"a ","1";"b","2"}
TIDY({"K";"a"},"astyped unify") ✗ both astyped and unify
`);
