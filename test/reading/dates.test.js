import { cases, sift } from "../support/sift";

test.each([
  ["Thu, 14 Mar 2024 12:00:00 GMT", 45365.5],
  ["Thu Mar 14 2024 13:00:00 GMT+0100 (Central European Standard Time)", 45365.5],
  ["Thu Mar 14 13:00:00 CET 2024", 45365.5],
  ["14/Mar/2024:07:00:00 -0500", 45365.5],
  ["2024-03-14T17:30:00.000+05:30", 45365.5],
  ["2024-03-14 04:00 PST", 45365.5],
  ["2024-03-14 12:00:00,000", 45365.5],
  ["3/14/24 12:00 PM GMT-0", 45365.5],
  ["March 14th, 2024 at 6 pm", 45365.75],
  ["14.03.24 18:00", 45365.75],
  ["Thursday, the 14th", null],
  ["mar. 12 mars 2024", 45363],
  ["Do., 14.03.2024", 45365],
  ["14MAR2024", 45365],
  ["1er aout 2024", 45505],
  ["Sept. 1, 2024", 45536],
  ["2024年3月14日(木)", 45365],
  ["Mar-24", 45352],
  ["März 2024", 45352],
  ["03/2024", 45352],
  ["31/12/9999", 2958465],
  ["1 Jan 1900", 1],
  ["6:00 AM", 0.25],
  ...[
    "1.2.11",
    "12-34-56",
    "10-11-12",
    "PO 2024-03-14",
    "2024-03-14-A",
    "V 1.2.2024",
    "GEN-10",
    "MAR-10",
    "Pro 2000",
  ].map((text) => [text, null]),
  ...["1001-02", "2023-24", "555-12-1234", "06 12 2024", "May", "Q3 2024", "Mar 14", "9:00-10:00", "31/02/2024"].map(
    (text) => [text, null],
  ),
])("%s is the date %d", (text, serial) => expect(sift("TIDY", text, "noheaders")).toEqual([[serial ?? text]]));

cases(`
// day and month
TIDY({"Day";"01.02.2024"}) → {"Day";45323}
TIDY({"Day";"01.02.2024";"02.13.2024"}) → {"Day";45293;45335}
TIDY({"Day";"01.02.2024"},"locale=en-US") → {"Day";45293}
TIDY({"Day";"01/02/2024"},"locale=ja-JP") → {"Day";45323}
TIDY({"Day";"13/02/2024";"02/13/2024"}) ✗ day first but "02/13/2024" the month(?!.*skip)
TIDY({"Day";"13/02/2024"},"locale=en-US") ✗ not a date in that locale
SORTMIXED({"1/2/2024";"2/1/2023";"3/1/2024"}) ✗ two ways.*locale=
SORTMIXED({"2/1/2024";"1/2/2024"}) → {"1/2/2024";"2/1/2024"}
GROUPAGG({1;1},{"2/1/2024";"1/2/2024"},"max") ✗ locale=
GROUPAGG({1;1},{"2/1/2025";"1/2/2024"},{"min","max"}) → {1,"1/2/2024","2/1/2025"}
// month names in other languages
TIDY({"Day";"3 listopada 2024"}) ✗ different months.*locale=
TIDY({"Day";"3 listopada 2024";"3 stycznia 2024"}) → {"Day";45599;45294}
TIDY({"Day";"3. listopada 2024."},"locale=hr") → {"Day";45568}
TIDY({"Month";"set-24";"ott-24"}) → {"Month";45536;45566}
// the column decides
TIDY({"Day";"14.03.2024";"15.03.2024";"16.03.24"}) → {"Day";45365;45366;45367}
TIDY({"Season";"2010-11";"2012-13"}) → {"Season";"2010-11";"2012-13"}
TIDY({"Note";"2024-03-14";"call";"wait"}) → {"Note";"2024-03-14";"call";"wait"}
SORTMIXED({"soon";"1 Feb 2024";45000;"5 Jan 2024"}) → {45000;"5 Jan 2024";"1 Feb 2024";"soon"}
SORTMIXED({"1:00 PM";"9:00 AM"}) → {"9:00 AM";"1:00 PM"}
MINMAXBY({"pending";"1 Feb 2024";"5 Jan 2024"},,"max") → {"1 Feb 2024"}
GROUPAGG({1;1;2},{"5 Jan 2024";45000;"soon"},"min") → {1,45000;2,#VALUE!}
MERGEBY({"a","5 Jan 2024";"b","1 Jan 2024"},{"a","1 Feb 2024";"b",45000},,"max") → {"a","1 Feb 2024";"b","1 Jan 2024"}
// mode date
SORTMIXED({"2.1.10";"1.2.11"},,,"date") → {"2.1.10";"1.2.11"}
SORTMIXED({"Q3 2024";"20240301";"03/2023"},,,"date") → {"03/2023";"20240301";"Q3 2024"}
SORTMIXED({"2024-13-01";"2024-01-01"},,,"date") ✗ "2024-13-01" is not a real date(?!.*skip)
SORTMIXED({"31/02/2024";"2024-01-01"},,,"date","skip") → {"2024-01-01";"31/02/2024"}
SORTMIXED({"1 Mar";"2 Jan"},,,"date") ✗ has no year
// names by the calendar
SORTMIXED({"Wed";"Sunday";"mon";"Tues"}) → {"mon";"Tues";"Wed";"Sunday"}
SORTMIXED({"März";"Januar";"Dezember"}) → {"Januar";"März";"Dezember"}
SORTMIXED({"Other";"Mar";"Jan";"Feb"}) → {"Jan";"Feb";"Mar";"Other"}
TALLY({"Feb";"Jan";"Apr"},"sort=key") → {"Jan",1;"Feb",1;"Apr",1}
SORTMIXED({"May";"June";"April";"Zoe"}) → {"April";"June";"May";"Zoe"}
SORTMIXED({"Set";"Out"}) → {"Out";"Set"}
SORTMIXED({"Mar";"Jan";"Feb"},,,"text") → {"Feb";"Jan";"Mar"}
// criteria
TALLYIF({45365;"15/03/2024";"2024-03-16";"x"},{">14.03.2024","<=15 März 2024","2024-03-15","<>14/03/2024"}) → {2,2,1,3}
TALLYIF({"3/4/2024";"3/4/2024";"4/3/2024"},{"3/4/2024","<>3/4/2024"}) → {2,1}
TALLYIF({45365;45400},">3/4/2024") ✗ two ways.*locale=
TALLYIF({45365;45400},">3/4/2024","locale=en-GB") → 1
TALLYIF({45000;45900},">3/4/2024") → 1
TALLYIF({0.375;"9:00";"09:00:00";0.75},{"9:00","<5:00 PM"}) → {3,3}
TALLYIF({43903},"2024-03-14","epoch=1904") → 1
TALLYIF({"1.2.11";40575},"1.2.11") → 1
TALLYIF({"Mar 2024";"2024-03-01";"2024-03"},"2024-03") → 2
`);
