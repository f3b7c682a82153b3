import { cases } from "../support/sift";

const table = (...cells) => `{"Id","V";${cells.map((cell, at) => `${at + 1},${cell}`).join(";")}}`;
const EVENINGS = table(
  '"2024-02-29 22:10"',
  '"2024-03-01"',
  '"31 Mar 2024 11:59 PM"',
  '"2024-04-01 00:00"',
  "",
  '"n/a"',
);
const ZONED = table('"2024-03-31 23:30 -0400"', '"2024-04-01 00:30 +0200"', '"2024-03-31 23:59:59.999999"');

cases(`
// rule "whole period": a typed day, month, quarter or year is all of it
FILTERBY(${EVENINGS},{"V";"<=2024-03-31"},1) → {"Id";1;2;3}
FILTERBY(${EVENINGS},{"V";">29 Feb 2024"},1) → {"Id";2;3;4}
FILTERBY(${EVENINGS},{"V";"<2024-03"},1) → {"Id";1}
FILTERBY(${EVENINGS},{"V";"March 2024"},1) → {"Id";2;3}
FILTERBY(${EVENINGS},{"V";"<>2024-02"},1) → {"Id";2;3;4;5;6}
FILTERBY(${EVENINGS},{"V";"Q1 2024"},1) → {"Id";1;2;3}
FILTERBY(${EVENINGS},{"V";2024},1) → {"Id";1;2;3;4}
FILTERBY(${EVENINGS},{"V";">2024"},1) → {"Id"}
FILTERBY(${table(45657.7, 45658)},{"V";"<=Dec 2024"},1) → {"Id";1}
FILTERBY(${table(44195.7, 44196)},{"V";"<=Dec 2024"},1,"epoch=1904") → {"Id";1}
FILTERBY(${table(20240229, 20240301)},{"V";"2024-03"},1) → {"Id";2}
FILTERBY(${table('"14 May 1990"', 1991, '"2 May 1992"')},{"V";">=1991"},1) → {"Id";2;3}
FILTERBY(${ZONED},{"V";"2024-03"},1) → {"Id";1;3}
FILTERBY(${ZONED},{"V";"2024-03"},1,"zone=UTC") → {"Id";2;3}
TALLYIF({"2024-03-31 23:30 -0400";"2024-04-01 00:30 +0200";"2024-03-31 22:00 -0400"},"<2024-04-01") → 2
// rule "whole period": leaves moments, numbers and longer periods alone
FILTERBY(${EVENINGS},{"V";"<=2024-03-31 12:00"},1) → {"Id";1;2}
FILTERBY(${EVENINGS},{"V";">=45383"},1) → {"Id";4}
FILTERBY(${ZONED},{"V";">2024-04-01T00:30Z"},1) → {"Id";1}
FILTERBY(${table(2024, 45365)},{"V";2024},1) → {"Id";1}
FILTERBY(${table('"2024-03"', '"2024-03-01"')},{"V";"2024-03-01"},1) → {"Id";2}
FILTERBY(${table('"2009-10"', '"2010-11"', '"2011-12"')},{"V";"2010-11"},1) → {"Id";2}
FILTERBY(${table('"3/4/2024"', '"4/3/2024"')},{"V";"3/4/2024"},1) → {"Id";1}
FILTERBY(${table('"2024-03-14"', '"2024-03-14 09:00"')},{"V";"2024-03-14"},1,"exact") → {"Id";1}
// rule "time of day"
FILTERBY(${EVENINGS},{"V";">=10 pm"},1) → {"Id";1;3}
FILTERBY(${ZONED},{"V";"<1:00"},1) → {"Id";2}
FILTERBY(${table(45365.25, 45366.75, 45367.75)},{"V";"18:00"},1) → {"Id";2;3}
// rule "time of day": leaves durations whole
FILTERBY(${table(1.25, 0.5)},{"V";">17:00"},1) → {"Id";1}
FILTERBY(${table('"9:30"', '"18:00"')},{"V";">5 pm"},1) → {"Id";2}
// other spellings of operators
FILTERBY(${table(1, 2, 3)},{"V","V";"=>2","≠3"},1) → {"Id";2}
FILTERBY(${table(1, 2, 3)},{"V";"=<1";"==3"},1) → {"Id";1;3}
FILTERBY(${table(1, 2, 3)},{"V";"≤ 2"},1) → {"Id";1;2}
FILTERBY(${table('"a"', "")},{"V";"!="},1) → {"Id";1}
// rule "label with operator"
FILTERBY(${table('"<18"', '"18-64"', '"≥65"')},{"V";"=<18";"≥65"},1) → {"Id";1;3}
FILTERBY(${table('"<18"', '"18-64"')},{"V";"==<18"},1) → {"Id";1}
// logicals and errors by name
FILTERBY(${table("TRUE", '"true"', "FALSE", "#N/A", '"#N/A"')},{"V";"TRUE"},1) → {"Id";1;2}
FILTERBY(${table("TRUE", '"true"', "FALSE", "#N/A", '"#N/A"')},{"V";"!=#n/a"},1) → {"Id";1;2;3}
FILTERBY(${table("TRUE", '"TRUE"')},{"V";"TRUE"},1,"exact") → {"Id";2}
// rule "names in order"
FILTERBY(${table('"December"', '"feb"', '"Aug"')},{"V";"<Sep"},1) → {"Id";2;3}
FILTERBY(${table('"Fri"', '"Mon"', '"Sun"')},{"V";"<=Friday"},1) → {"Id";1;2}
FILTERBY(${table('"Q4 2023"', '"Q1 2024"', '"Q3 2024"')},{"V";"<2024-Q3"},1) → {"Id";1;2}
FILTERBY(${table('"Q4 2023"', '"Q1 2024"', '"Q3 2024"')},{"V";">=2024"},1) → {"Id";2;3}
// rule "names in order": leaves people in alphabetical order
FILTERBY(${table('"April"', '"Zoe"', '"Kim"', '"June"')},{"V";">May"},1) → {"Id";2}
// rule "units compared"
FILTERBY(${table('"800 g"', '"1.5 kg"', '"3 lb"')},{"V";">=1 kg"},1) → {"Id";2;3}
FILTERBY(${table('"12 kg"', '"5 kg"')},{"V";">10"},1) → {"Id";1}
FILTERBY(${table('"1 hr 5 min"', '"45 min"')},{"V";"<1h"},1) → {"Id";2}
FILTERBY(${table('"12 crates"', '"5 crates"')},{"V";"<6 crates"},1) → {"Id";2}
// rule "units compared": leaves codes in alphabetical order
FILTERBY(${table('"A10"', '"A9"', '"B1"')},{"V";">A9"},1) → {"Id";1;3}
// rule "unreadable digits"
FILTERBY(${table(10, '"2OO"', 300)},{"V";">100"},1) ✗ row 3 of column 2 of table, "2OO"
FILTERBY(${table('"2024-03-01"', '"2024-02-31"', '"2024-03-09"')},{"V";">2024-03-05"},1) ✗ not a real date
// rule "unreadable digits": passes over words, zero dates, footers and what is skipped
FILTERBY(${table(10, '"2OO"', 300)},{"V";">100"},1,"skip") → {"Id";3}
FILTERBY(${table(10, '"unpaid"', '"-"', 300)},{"V";">100"},1) → {"Id";4}
FILTERBY(${table('"14.03.2024"', '"00.00.0000"')},{"V";"<2025-01-01"},1) → {"Id";1}
FILTERBY({"Id","V";1,"a";2,"b";3,"c";"(3 rows)",},{"Id";">2"}) → {"Id","V";3,"c"}
// rule "no order": WINDOW gives no figure to a row that has no place
WINDOW({1;2;4},"previous",,{9;;5}) → {4;"";""}
WINDOW({1;2;4},"sum",,{9;#N/A;5},"last=2") → {5;#N/A;4}
WINDOW({1;2;4},"sum",,{9;#N/A;5},"last=2 skip") → {5;"";4}
WINDOW({"a";"b";"c"},"last",,{9;;5}) → {"a";"";"a"}
WINDOW({1;2;4},"previous",,{"05/01/2024";"01/05/2024";"06/05/2024"}) ✗ locale
// rule "no order": leaves alone what needs no order, or has one
WINDOW({1;2;4},"sum",,{9;;5}) → {7;7;7}
WINDOW({1;2;4},"number",,{1,;1,2;,3}) → {2;1;3}
WINDOW({1;2;4},"number",,{"03/05/2024";"01/05/2024";"02/05/2024"}) → {3;1;2}
`);
