import { cases } from "../support/sift";

cases(`
// typography
TALLY({"“a”";"""a""";"x—y";"x‑y";"x-y";"ｿﾆｰ";"ソニー"}) → {"x—y",3;"“a”",2;"ｿﾆｰ",2}
CLASSIFY({"O’Neil & Co";"（a）"},{"o'neil";"(a)"}) → {"o'neil";"(a)"}
CLASSIFY({"（a）";"a"},"（a）","yes","no","regex") → {"yes";"no"}
SIMILARITY("a’b","a'b") → 0.6666666666666667
TALLY({"ISPARTA";"ısparta";"İzmir";"izmir";"sıra";"sira"},"locale=tr") → {"ISPARTA",2;"İzmir",2;"sıra",1;"sira",1}
TALLY({"AYDIN";"Aydın"}) → {"AYDIN",1;"Aydın",1}
// dates
TALLY({"2024-03-14 08:00";45365.333333333336;"14.3.2024 8:00";"2024-03-14"}) → {"2024-03-14 08:00",3;"2024-03-14",1}
TALLY({"2024-03";"Mar 2024";"2024-03-01";45352}) → {"2024-03",2;"2024-03-01",2}
TALLY({"3/4/2024";"03/04/2024";"4/3/2024"}) → {"3/4/2024",2;"4/3/2024",1}
TALLY({"3/4/2024";45385}) ✗ two ways.*locale=
TALLY({"3/4/2024";45385},"locale=en-GB") → {"3/4/2024",2}
TALLY({"2024-03-14";45365},"exact") → {"2024-03-14",1;45365,1}
TALLY({"1.2.11";"01.02.11";"2011-02-01"}) → {"1.2.11",1;"01.02.11",1;"2011-02-01",1}
JOINBY({"3/4/2024",1},{"13/4/2024","x";"2024-04-03","y"}) → {"3/4/2024",1,"y"}
JOINBY({"3/4/2024",1;"13/4/2024",2},{"4/13/2024","x";"4/3/2024","y"}) → {"3/4/2024",1,"y";"13/4/2024",2,"x"}
JOINBY({"3/4/2024",1;"13/4/2024",2},{"4/13/2024","x";"3/4/2024","y"}) ✗ one day in column 1 of left and another
INBOTH({"2024-03-14";"x";"y"},{"2024-03-14";"2024-03-15"}) → {"2024-03-14"}
SORTLIKE({"2024-03-14";"2024-03-15"},45366) → {"2024-03-15";"2024-03-14"}
GROUPAGG({1;1},{"2024-03-14";45365},"distinct") → {1,1}
// typed numbers against real ones
INBOTH({"12.50";"1,200";"$3";"007";"41E2"},{12.5;1200;3;7;4100}) → {"12.50";"1,200";"$3"}
INBOTH({"1.1";"1.10";"1.20"},{1.1;1.2}) → {"1.1"}
INBOTH({"12.50"},{"12.5"},,"ifempty=none") → {"none"}
INBOTH({"12.500 €";"980 €"},{12500;980}) ✗ locale=
DIFFBY({"a",45365,2;"b",45366,3},{"a","14 Mar 2024","2.00";"b","14 Mar 2024","3.10"}) → {"b","changed",2,45366,"14 Mar 2024";"b","changed",3,3,"3.10"}
TALLY({"007";"07";7;"A007";"A7";"000";0},"nozeros") → {"007",3;"000",2;"A007",1;"A7",1}
// errors
ONLYIN({#N/A;1},{#N/A;1}) → {#N/A}
JOINBY({1,#N/A,"a"},{1,#N/A,"x"},{1,2},"full") → {1,#N/A,"a","";1,#N/A,"","x"}
`);

cases(`
// rule "near decimal": a remainder of arithmetic is the decimal beside it
LOOKUPBY(12.299999999999955,{12.3,"x"}) → {"x"}
TALLY({-12.299999999999955;-12.3;"-12.3"}) → {-12.299999999999955,3}
INBOTH({"12.30";"7.10"},{12.299999999999955;7}) → {"12.30"}
DIFFBY({"a",12.3},{"a",12.299999999999955},,"ifempty=same") → {"same"}
RUNS({12.3;12.299999999999955;12.4}) → {12.3,2;12.4,1}
ISCONSECUTIVE({0.3;1.299999999999955;2.3}) → TRUE
LOOKUPBY(12.299999999999955,{10,"low";12.3,"high"},,,"match=before") → {"high"}
// rule "near decimal": leaves real differences alone
TALLY({12.299999999999955;12.3},"exact") → {12.299999999999955,1;12.3,1}
TALLY({45000.500000011574;45000.5}) → {45000.500000011574,1;45000.5,1}
TALLY({0.000000000001;0;0.0010000001;0.001}) → {0.000000000001,1;0,1;0.0010000001,1;0.001,1}
// variants of a character
TALLY({"ok ❤\ufe0f";"ok ❤";"ok ❤ \ufe0e";"葛\u{e0100}";"葛"}) → {"ok ❤\ufe0f",3;"葛\u{e0100}",2}
TALLY({"کریم";"كريم"}) → {"کریم",2}
TALLY({"کریم";"كريم"},"exact") → {"کریم",1;"كريم",1}
TALLY({"إِيمَان";"ايمان";"שָׁלוֹם";"שלום"},"noaccents") → {"إِيمَان",2;"שָׁלוֹם",2}
TALLY({"إيمان";"ايمان"}) → {"إيمان",1;"ايمان",1}
TODATE({"14 أبريل 2024";"14 ابريل 2024";"14 ژانویه 2024"},"month") → {"2024-04";"2024-04";"2024-01"}
// rule "repeated placeholder": pairs no strangers
JOINBY({"NULL",1;"null",2},{"NULL","x";"NULL","y"},,"full") → {"NULL",1,"";"null",2,"";"NULL","","x";"NULL","","y"}
JOINBY({"-",1;"-",2;"a",3},{"-","x";"-","y";"a","z"},,"right") → {"a",3,"z";"-","","x";"-","","y"}
INBOTH({7;8;"NA";"NA"},{7;9;"NA";"NA"}) → {7}
ONLYIN({"n/a";"n/a";"a"},{"n/a";"n/a";"a"}) → {"n/a";"n/a"}
LOOKUPBY({"tbd";"tbd";"a"},{"tbd",1;"tbd",2;"a",3},,,"many=sum") → {#N/A;#N/A;3}
LOOKUPBY({"tbd";"tbd";"a"},{"tbd",1;"tbd",2;"a",3},,,"fill=none") → {"none";"none";3}
// rule "repeated placeholder": leaves codes, names and fuller keys alone
JOINBY({"n/a",1;"n/a",2},{"n/a","unasked"}) → {"n/a",1,"unasked";"n/a",2,"unasked"}
INBOTH({"NA";"NA";"ZA";"Nat";"Nat"},{"NA";"NA";"BW";"Nat";"Nat"}) → {"NA";"NA";"Nat";"Nat"}
INBOTH({"n/a",1;"n/a",1},{"n/a",1;"n/a",1}) → {"n/a",1;"n/a",1}
INBOTH({"n/a";"n/a"},{"n/a";"n/a"},,"exact") → {"n/a";"n/a"}
// keepblanks covers placeholders
DEDUPE({"n/a",1;"N/A",2;"NA",3;"NA",4;,5;,6},1,"keepblanks") → {"n/a",1;"N/A",2;"NA",3;"",5;"",6}
DUPLICATES({"n/a",1;"n/a",2;"a",3;"a",4},1,"keepblanks") → {"a",3;"a",4}
DEDUPE({"n/a",1;"N/A",2},1) → {"n/a",1}
// runs compare neighbours as keys
RUNS({"a b";"A  B ";"5";5;"05";"x"}) → {"a b",2;"5",2;"05",1;"x",1}
RUNS({"05";"5";"x"},"nozeros") → {"05",2;"x",1}
RUNS({"2024-03-14";"14 Mar 2024";"2024-03-15"}) → {"2024-03-14",2;"2024-03-15",1}
RUNS({"3/4/2024";45385}) ✗ locale=
`);
