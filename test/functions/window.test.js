import { times } from "../support/ranges";
import { cases, sift } from "../support/sift";

cases(`
// days=
WINDOW({8;1;2;4},"sum",,{45372;45365.9;45365.1;45371},"days=7") → {12;3;3;7}
WINDOW({"$1";2;;4},"sum",,{"13/03/2024";"14/03/2024 18:00";45365;45366},"days=2") → {1;3;"";6}
WINDOW({1;2;4},"sum",,{20240229;20240301;20240303},"days=2") → {1;3;4}
WINDOW({1;2;4},"sum",,{"45365";"45366";45368},"days=2") → {1;3;4}
WINDOW({1;2;4},"sum",{"a";"b";"a"},{45365;45365;45365},"days=1") → {5;2;5}
WINDOW({1;2;4;8;16},"sum",,{45365;;#N/A;"soon";45366},"days=7") → {1;"";#N/A;#VALUE!;17}
WINDOW({1;2;4},"sum",,{45365;"soon";45366},"days=7, skip") → {1;"";5}
WINDOW({1;#N/A;4;8},"sum",,{45365;45365;45366;45367},"days=2") → {#N/A;#N/A;#N/A;12}
WINDOW({"Sales";1;2;4;7},"sum",,{"Day";45365;45366;45367;"Total"},"days=2") → {"Sales";1;3;6;""}
WINDOW({1;2},"sum",,{"03/04/2024";"04/04/2024"},"days=2") ✗ locale=
WINDOW({1;2},"sum",,,"days=2") ✗ days needs order
WINDOW({1;2},"sum",,{1,1;2,2},"days=2") ✗ one column
WINDOW({1;2},"rank",,{1;2},"days=2") ✗ days makes a summary rolling
WINDOW({1;2},"sum",,{1;2},"days=2, last=2") ✗ both last and days
WINDOW({1;2},"sum",,{1;2},"days=0") ✗ whole number
// last=all
WINDOW({1;"2";;4;8},"sum",{"a";"a";"a";"b";"A"},,"last=ALL") → {1;3;"";4;11}
WINDOW({"a";#N/A;"b";"c"},"join",{1;1;1;2},,"last=all") → {"a";#N/A;#N/A;"c"}
WINDOW({1;2},"run",,,"last=all") ✗ not a summary
WINDOW({1;2},"sum",,,"last=every") ✗ last cannot be
// run
WINDOW({"on";"ON ";;"on";5;"5";#N/A},"run") → {1;1;"";1;2;2;3}
WINDOW({"on";"ON"},"run",,,"case") → {1;2}
WINDOW({"x";"y";"x";"y"},"run",{1;1;1;2},{1;3;2;4}) → {1;2;1;1}
`);

test.each(["sum", "average", "median", "min", "max", "count", "distinct"])(
  "the %s over days is that of the rows in each window",
  (how) => {
    const days = times(60, (row) => [45_000 + ((row * row * 7) % 41)]);
    const values = times(60, (row) => [(row * 13) % 17]);
    const results = sift("WINDOW", values, how, null, days, "days=5");
    days.forEach(([day], row) => {
      const inWindow = values.filter((_, other) => days[other][0] <= day && days[other][0] > day - 5);
      expect(results[row][0]).toBeCloseTo(sift("WINDOW", inWindow, how)[0][0], 9);
    });
  },
);
