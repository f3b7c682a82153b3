import { scanPeriod } from "../../src/core/reading/dates/periodText";
import { findZone } from "../../src/core/reading/knowledge/targetZone";
import { cases, sift } from "../support/sift";

cases(`
// rule "mostly dates": half of a column is enough
TIDY({"Due";"2024-03-14";"call"}) → {"Due";45365;"call"}
TIDY({"Due";"2024-03-14";"call";"wait"}) → {"Due";"2024-03-14";"call";"wait"}
// rule "like a version" and rule "among fuller dates": short dotted dates need fuller ones
TIDY({"V";"1.2.11";"1.3.12"}) → {"V";"1.2.11";"1.3.12"}
TIDY({"Day";"14/03/24"}) → {"Day";45365}
TIDY({"Day";"14.03.2024";"15.03.2024";"16.03.24"}) → {"Day";45365;45366;45367}
// rule "like a product" and rule "another month": one month in capitals is a code
TIDY({"Part";"MAR-10";"MAR-11"}) → {"Part";"MAR-10";"MAR-11"}
TIDY({"Part";"MAR-24";"APR-24"}) → {"Part";45352;45383}
// rule "nearly all real": months must be months
TIDY({"Ref";"2024-03";"2024-47"}) → {"Ref";"2024-03";"2024-47"}
TIDY({"Ref";"2024-03";"2024-04"}) → {"Ref";45352;45383}
// rule "likely year": early dates are dates, but part numbers are not
SORTMIXED({"15/06/1215";"14/10/1066";1100}) → {"14/10/1066";1100;"15/06/1215"}
SORTMIXED({"2 May 1610";"30 January 1649";"4 July 1546"}) → {"4 July 1546";"2 May 1610";"30 January 1649"}
TIDY({"Part";"4410-03-14";"4411-03-14"}) → {"Part";"4410-03-14";"4411-03-14"}
CHECK({"Born";"03/04/1820";"05/06/1755"},"ifempty=clean") → "clean"
TIDY({"Born";"31 Dec 1899";"1 Jan 1900"}) → {"Born";"31 Dec 1899";1}
TODATE({"14 March 1850";"3 May 1702"},"month") → {"1850-03";"1702-05"}
TODATE("31 Dec 1899") → #VALUE!
// rule "day shown first" and rule "month shown first": one cell settles the order
TODATE({"01/02/2024";"13/02/2024"},"month") → {"2024-02";"2024-02"}
TODATE({"01/02/2024";"02/13/2024"},"month") → {"2024-01";"2024-02"}
TODATE({"01/02/2024";"13/02/2024";"02/13/2024"},"month") ✗ day first but
// rule "dotted dates": day first, and one slip does not turn the others round
TODATE({"01.02.2024";"03.04.2024"},"month") → {"2024-02";"2024-04"}
TODATE({"01.02.2024";"03.04.2024";"05.06.2024";"02.13.2024"},"month") ✗ two ways.*locale=
// rule "calendar names": not for people
SORTMIXED({"Mar";"Other";"Feb";"Jan"}) → {"Jan";"Feb";"Mar";"Other"}
SORTMIXED({"May";"June";"April";"Zoe"}) → {"April";"June";"May";"Zoe"}
// rule "season": stays as typed
TIDY({"S";"2003/04";"2004/05";2006}) → {"S";"2003/04";"2004/05";2006}
TIDY({"S";"2001–04";"2005–09"}) → {"S";"2001–04";"2005–09"}
GROUPAGG({1;1},{"2005-06";"2004-05"},"max") → {1,"2005-06"}
// rule "season": leaves months alone
TIDY({"S";"2011-12";"2012-01"}) → {"S";40878;40909}
TIDY({"Month";"2011-12"}) → {"Month";40878}
TIDY({"S";"2011-12";"2012-01-01";"2012-01-02"}) → {"S";40878;40909;40910}
TODATE("2011-12") → 40878
// rule "numbered terms": a few to a year
TIDY({"Term";"2023-1";"2023-2";"2024-1"}) → {"Term";"2023-1";"2023-2";"2024-1"}
TIDY({"When";"2023-12";"2024-1"}) → {"When";45261;45292}
// rule "span of days": no day of 2012
TIDY({"When";"May 8-12";"Jun 3 – 7";"14 Mar 2024";"15 Mar 2024"}) → {"When";"May 8-12";"Jun 3 – 7";45365;45366}
TIDY({"When";"Mar-14-24"}) → {"When";45365}
// rule "list of days": the second numbers are later days
TIDY({"When";"May 5, 12";"May 19, 26"}) → {"When";"May 5, 12";"May 19, 26"}
TIDY({"When";"Mar 14, 24";"Mar 15, 24"}) → {"When";45365;45366}
// rule "three scores": many are no date
TIDY({"Record";"20/2/14";"22/15/31";"40/13/20";"18/3/11"}) → {"Record";"20/2/14";"22/15/31";"40/13/20";"18/3/11"}
TIDY({"Day";"14/3/24";"31/2/24";"15/3/24"}) → {"Day";45365;"31/2/24";45366}
// rule "date with note": TIDY keeps the note
TIDY({"Opens";"14 March 2024 (planned)";"15 March 2024 (Friday)"}) → {"Opens";"14 March 2024 (planned)";45366}
TODATE("14 March 2024 (planned)") → 45365
// rule "year among dates": is that year
TIDY({"Built";"14 March 2024";1987;"15 March 2024"}) → {"Built";45365;"1987";45366}
SORTMIXED({1993;1989;"14 March 1990";1991}) → {1989;"14 March 1990";1991;1993}
TALLY({"1 Jan 1991";1991;"1991-01-01"}) → {"1 Jan 1991",2;1991,1}
TODATE({"5 June 1987";"1988"},"year") → {1987;1988}
TODATE({"14 March 2024";1988}) → {45365;#VALUE!}
TODATE({2023;2024}) → {44927;45292}
TODATE(2024,"quarter") → #VALUE!
TODATE(2024,"year","fiscal=4") → #VALUE!
// rule "year among dates": leaves real dates of 1905, and columns of years, alone
TODATE({900;1988;2900},"year") → {1902;1905;1907}
TIDY({"Built";1987;1988;"May 1990"}) → {"Built";1987;1988;"May 1990"}
// rule "zero date": is blank
TIDY({"Id","Paid";"a","2024-03-14";"b","0000-00-00 00:00:00"}) → {"Id","Paid";"a",45365;"b",""}
SORTMIXED({"15.01.2024";"00.00.0000";"14.03.2024"},,-1) → {"14.03.2024";"15.01.2024";"00.00.0000"}
GROUPAGG({1;1;1},{"15.01.2024";"14.03.2024";"00.00.0000"},"min") → {1,"15.01.2024"}
TODATE({"00000000";"00.00.2024"}) → {"";#VALUE!}
// rule "compact day": also against typed dates
TODATE({20240314;20241399},"month") → {"2024-03";#VALUE!}
LOOKUPBY("2024-03-14",{20240313,"a";20240314,"b"}) → "b"
TIDY({"Id";20240314;20240315}) → {"Id";20240314;20240315}
// rule "compact month": not week numbers
TODATE({"202403";202404;202413},"month") → {"2024-03";"2024-04";#VALUE!}
TODATE({202401;202437;202452},"month") → {#VALUE!;#VALUE!;#VALUE!}
// rule "compact time": not Unix times
TODATE({20240314120000;202403141800}) → {45365.5;45365.75}
TODATE({2000010100;2000017777;2000099999},"year") → {2033;2033;2033}
// rule "unix time": not one long number among dates
TODATE({1710417600;"1710439200000"}) → {45365.5;45365.75}
TODATE(1711940400,"month","zone=America/New_York") → "2024-03"
TODATE({45365;45366;1710417600}) → {45365;45366;#VALUE!}
// rule "day as written": for periods, unless zone= is given
TODATE({"2024-06-30 22:00 PDT";"2024-07-01T01:00+09:00"},"quarter") → {"2024-Q2";"2024-Q3"}
TODATE({"2024-06-30 22:00 PDT";"2024-06-30 22:00"},"quarter","zone=+02:00") → {"2024-Q3";"2024-Q2"}
TODATE({"2024-12-31 23:59:59.999999999";"9999-12-31 23:59:59.9999999";"2016-12-31 23:59:60"},"year") → {2024;9999;2016}
TODATE("2024-03-14T22:00-08:00") → 45366.25
TODATE("2024-03-14T18:00-08:00",,"zone=written") → 45365.75
TODATE({"2024-03-14T11:00Z";"2024-07-14T10:00Z"},,"zone=Europe/Paris") → {45365.5;45487.5}
TODATE("10:00 UTC",,"zone=Europe/Paris") → #VALUE!
TODATE(45365,,"zone=Europe/Atlantis") ✗ zone cannot be "Europe/Atlantis"
// rule "year first": by locale, but not an English one
TODATE("24/03/14",,"locale=sv-SE") → 45365
TODATE("24. 3. 14. 오후 6:00") → 45365.75
TODATE("14/03/24",,"locale=en-CA") → 45365
// rule "spaced dots": the year may be at either end
TIDY({"Day";"24. 3. 5.";"24. 3. 14."}) ✗ "24. 3. 5." can be read two ways.*locale=ko-KR
TIDY({"Day";"24. 3. 5.";"24. 3. 14."},"locale=ko-KR") → {"Day";45356;45365}
TIDY({"Day";"14. 3. 24."},"locale=hr") → {"Day";45365}
TIDY({"Day";"14. 3. 2024.";"5. 3. 24."}) → {"Day";45365;45356}
// rule "buddhist year": only in Thai dates
TODATE({"29 ก.พ. 2567";"14 มี.ค. 67";"14 มีนาคม พ.ศ. 2567";"14 มีนาคม 2024"}) → {45351;45365;45365;45365}
TODATE({"14/3/67";25670314;2567},"year","locale=th-TH") → {2024;2024;2024}
TODATE("14/3/67","year") → 1967
// rule "period names": sort by time, but codes do not
SORTMIXED({"H1 2024";"Other";"Q3 2023";"2023-W02"}) → {"2023-W02";"Q3 2023";"H1 2024";"Other"}
SORTMIXED({"Q1 FY25";"Q4 FY24"}) → {"Q4 FY24";"Q1 FY25"}
SORTMIXED({"1 May 2024";"Q2 2024";"1 March 2024"}) → {"1 March 2024";"Q2 2024";"1 May 2024"}
SORTMIXED({"H2-10";"H1-11"}) → {"H1-11";"H2-10"}
`);

test.each([
  ["Q4 2023", { first: 45200, end: 45292 }],
  ["2023-Q4", { first: 45200, end: 45292 }],
  ["4Q23", { first: 45200, end: 45292 }],
  ["H1 2024", { first: 45292, end: 45474 }],
  ["2024-W11", { first: 45362, end: 45369 }],
  ["Week 1, 2025", { first: 45656, end: 45663 }],
  ...["Q5 2023", "H3 2024", "2024-W54", "Q1", "Q1 4410"].map((text) => [text, null]),
])("%s is the span %j", (text, span) => expect(scanPeriod(text)).toEqual(span));

test.each([
  ["Europe/Berlin", "2024-03-31T00:59:59Z", 1],
  ["Europe/Berlin", "2024-03-31T01:00:00Z", 2],
  ["Australia/Adelaide", "2024-04-06T16:29:59Z", 10.5],
  ["Australia/Adelaide", "2024-04-06T16:30:00Z", 9.5],
  ["America/Los_Angeles", "2024-01-07T01:00:00Z", -8],
  ["UTC-03:30", "2024-01-07T01:00:00Z", -3.5],
])("%s at %s is %d hours ahead", (name, moment, hours) => {
  expect(findZone(name).aheadAt(Date.parse(moment) / 1000)).toBe(3600 * hours);
});

test("a year that has no month says so", () => {
  expect(sift("TODATE", [["14 March 1990"], [1991]], "month")[1][0].message).toMatch(/1991 is a year without a month/);
});
