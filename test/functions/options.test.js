import { cases, failure, formula } from "../support/sift";

cases(`
// separators, letter case and quotes
TALLY({"k";"b";"a"},"HEADERS;Sort = KEY") → {"k","Count";"a",1;"b",1}
TALLY({"k";"b";"a"},{"headers","sort=key"}) → {"k","Count";"a",1;"b",1}
GROUPAGG({1;1},{"x";"y"},"JOIN","sep='; ', case") → {1,"x; y"}
GROUPAGG({1;1},{"x";"y"},"join","sep=''") → {1,"xy"}
GROUPAGG({1;1},{"x";"y"},"join","sep=''', '''") → {1,"x', 'y"}
GROUPAGG({1;1},{"x";"y"},"join","sep=‘ ’") → {1,"x y"}
// empty results
TALLY({;},"ifempty='No Rows'") → {"No Rows"}
TALLY({;},"ifempty=0") → {0}
TALLY({;},"ifempty='0'") → {"0"}
TALLY({"k";},"headers") → {"k","Count"}
// mistakes
TALLY({1},"precent") ✗ "precent".*did you mean percent
TALLY({1},"across") ✗ "across" is not an option
TALLY({1},"constructor") ✗ "constructor" is not an option
TALLY({1},"sort=kye") ✗ "kye".*"key"
TALLY({1},"sort") ✗ sort needs a value
TALLY({1},"percent=no") ✗ percent takes no value
TALLY({1},"sort=key sort=seen") ✗ two different values
TALLY({1},"headers noheaders") ✗ both headers and noheaders
TALLY({1},#REF!) ✗ options holds the error #REF!
GROUPAGG({1},{1},"join","sep=,") ✗ single quotes
GROUPAGG({1},{1},"join","sep='x") ✗ closing quote
GROUPAGG({1},{1},"avg") ✗ how cannot be "avg"; did you mean "average"
MINMAXBY({1},,,,,"n=0") ✗ n cannot be "0"
`);

test("a result without rows is #N/A with the way out", () => {
  expect(formula("TALLY({;})")).toEqual(failure("ifempty=", "#N/A"));
});
