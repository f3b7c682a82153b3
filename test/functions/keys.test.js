import { entity } from "../support/arbitraries";
import { column } from "../support/ranges";
import { cases, sift } from "../support/sift";

cases(`
// case, spaces and composition do not count
TALLY({"Red Oak";" red\u00a0 OAK\t";"red\u200b oak";"\ufeffRed oak"}) → {"Red Oak",4}
TALLY({"e\u0301";"É";"e"}) → {"e\u0301",2;"e",1}
TALLY({"Straße";"STRASSE";"İzmir";"izmir";"ΟΔΟΣ";"οδος"}) → {"Straße",2;"İzmir",2;"ΟΔΟΣ",2}
TALLY({"a[";"a{";"a@";"a\`"}) → {"a[",1;"a{",1;"a@",1;"a\`",1}
// numbers and their spellings
TALLY({5;"5";" 5 ";"05";"5.0";"+5"}) → {5,3;"05",1;"5.0",1;"+5",1}
TALLY({0.30000000000000004;0.3;"0.3";-0;0;"-0"}) → {0.30000000000000004,3;-0,2;"-0",1}
TALLY({"0.0000001";1e-7;"1e-7";4100;"41E2"}) → {"0.0000001",2;"1e-7",1;4100,1;"41E2",1}
TALLY({"1000000000000000";1e15;"100000000000000";1e14}) → {"100000000000000",2;"1000000000000000",1;1e15,1}
TALLY({TRUE;1;"TRUE";#N/A;"#N/A";#N/A}) → {#N/A,2;TRUE,1;1,1;"TRUE",1;"#N/A",1}
// options
TALLY({"a";"A";"a "},"case") → {"a",2;"A",1}
TALLY({"a";"A";"a ";5;"5"},"exact") → {"a",1;"A",1;"a ",1;5,1;"5",1}
TALLY({"Łódź";"lodz";"か";"が"},"noaccents") → {"Łódź",2;"か",1;"が",1}
// a blank key beside content is a key
GROUPSUM({;"a";" "},{1;2;3}) → {"",4;"a",2}
`);

test("linked data types are compared by their text and kept whole", () => {
  const price = { type: "FormattedNumber", basicValue: 5, numberFormat: "$0" };
  expect(sift("TALLY", column([entity("Paris"), "paris", entity("Rome"), price, 5, { type: "Empty" }]))).toEqual([
    [entity("Paris"), 2],
    [price, 2],
    [entity("Rome"), 1],
  ]);
});
