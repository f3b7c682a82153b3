import { cases } from "../support/sift";

cases(`
// natural order
SORTMIXED({#N/A;TRUE;"x10";FALSE;"X9";"$3";2;"41E2"}) → {2;"$3";"41E2";"X9";"x10";FALSE;TRUE;#N/A}
SORTMIXED({1,;2,#N/A;3,"a";4,9},2,"desc") → {3,"a";4,9;2,#N/A;1,""}
SORTMIXED({"b";"A";"B";"a"},,-1) → {"b";"B";"A";"a"}
SORTMIXED({"900000000000000012";"900000000000000011";5}) → {5;"900000000000000011";"900000000000000012"}
SORTMIXED({"10.0.0.12";"10.0.0.2";"9.255.0.1"}) → {"9.255.0.1";"10.0.0.2";"10.0.0.12"}
SORTMIXED({"1.200.300";"5";"2.000"}) → {"5";"2.000";"1.200.300"}
SORTMIXED({"z";"ä";"a"},,,,"locale=sv-SE") → {"a";"z";"ä"}
SORTMIXED({2;#N/A;1},,,,"skip") → {1;2}
// other modes
SORTMIXED({"b";"10";"9";3;TRUE},,,"text") → {3;"10";"9";"b";TRUE}
SORTMIXED({"x";"twenty-first";"3rd";10;"one hundredth"},,,"number") → {"3rd";10;"twenty-first";"one hundredth";"x"}
SORTMIXED({"1.0.0";"1.0.0-beta.11";"1.0.0-alpha.beta";"1.0.0-beta.2";"1.0.0-alpha.1";"1.0.0-alpha"},,,"version") → {"1.0.0-alpha";"1.0.0-alpha.1";"1.0.0-alpha.beta";"1.0.0-beta.2";"1.0.0-beta.11";"1.0.0"}
SORTMIXED({"next";"1.10";"v1.9+7";"1.9.0";1.2},,,"version") → {1.2;"v1.9+7";"1.9.0";"1.10";"next"}
SORTMIXED({"abc";"👨‍👩‍👧";"e\u0301e";1234},,,"length") → {"👨‍👩‍👧";"e\u0301e";"abc";1234}
SORTMIXED({"a";"b";"B";"c";"A"},,,"frequency") → {"c";"a";"A";"b";"B"}
// dates
SORTMIXED({"Mar 14, 2024 2:30 PM";"14.3.24";"2024-03-14T09:00:00Z";45365.5;"13-Mar-24";"soon"},,,"date") → {"13-Mar-24";"14.3.24";"2024-03-14T09:00:00Z";45365.5;"Mar 14, 2024 2:30 PM";"soon"}
SORTMIXED({"2024-01-01T01:00+02:00";"2023-12-31 23:30"},,,"date") → {"2024-01-01T01:00+02:00";"2023-12-31 23:30"}
SORTMIXED({"02/01/2024";"01/02/2024";"13/01/2024"},,,"date") → {"02/01/2024";"13/01/2024";"01/02/2024"}
SORTMIXED({"03/04/2025";"01/02/2024"},,,"date") → {"01/02/2024";"03/04/2025"}
SORTMIXED({"1. März 2024";"2. Januar 2024"},,,"date","locale=de-DE") → {"2. Januar 2024";"1. März 2024"}
SORTMIXED({"01/02/2024";"02/01/2024"},,,"date") ✗ two ways.*locale=
SORTMIXED({"13/02/2024";"02/13/2024"},,,"date") ✗ day first.*locale=
SORTMIXED({"02/13/2024";"01/01/2024"},,,"date","locale=en-GB") ✗ "02/13/2024" is not a date
// by
SORTMIXED({"Report",;,;"Name","Qty";"b",1;"a",2}," QTY ",-1) → {"Name","Qty";"a",2;"b",1}
SORTMIXED({"k",2024;"b",2;"a",1},2024,,,"headers") → {"k",2024;"a",1;"b",2}
SORTMIXED({"bb";;"a"},{2;0;1}) → {"a";"bb"}
SORTMIXED({"b","a"},{7}) → {"b","a"}
SORTMIXED({"a",2;"a",10;"b",1},,{1,-1},{"text","number"}) → {"a",10;"a",2;"b",1}
SORTMIXED({1,2;3,4},3) ✗ by asks for column 3, but data has 2 columns
SORTMIXED({"Qty","qty";3,4},"QTY") ✗ heading of 2 columns
SORTMIXED({1;2;3},{1;2}) ✗ data has 3 rows but by has 2 rows
SORTMIXED({1,2;3,4},1,{1,-1}) ✗ order has 2 values for 1 key
SORTMIXED({1;2},,0) ✗ order cannot be "0"
// across
SORTMIXED({3,,1,2}) → {1,2,3}
SORTMIXED({"b","a";1,2},,,,"across") → {"a","b";2,1}
SORTMIXED({"Name","b","a";"Qty",2,3},"Qty",-1,,"across") → {"Name","a","b";"Qty",3,2}
SORTMIXED({"x","y","z";1,2,3},{3,1,2},,,"across") → {"y","z","x";2,3,1}
// lowest and highest
MINMAXBY({3,1,"n/a",TRUE,3}) → {1,3,3}
MINMAXBY({7}) → {7;7}
MINMAXBY({"a",;"b",2},,"min") → {"b",2}
MINMAXBY({"a",9;"b",7;"c",7;"d",1},,"max",,,"n=2") → {"a",9;"b",7;"c",7}
MINMAXBY({"a",9;"b",7;"c",7;"d",1},,"max",,,"n=2 ties=first") → {"a",9;"b",7}
MINMAXBY({"a",9;"b",7;"c",7;"d",1},,"max",,,"n=2 ties=last") → {"a",9;"c",7}
MINMAXBY({"G","V";"x",1;"y",5;"X",3},"V",,,"G","label") → {"Label","G","V";"min","x",1;"max","X",3;"min","y",5;"max","y",5}
MINMAXBY({1,1;2,1;2,5},{1,2},"max") → {2,5}
MINMAXBY({"a";"b";"a";"c";"b"},,"max","frequency") → {"a";"b";"a";"b"}
MINMAXBY({1;#DIV/0!}) ✗ row 2 of data, #DIV/0!
MINMAXBY({1;#DIV/0!},,"max",,,"skip") → {1}
// SORTLIKE
SORTLIKE({"c","b","x","A"},{"a";;"B";"a"}) → {"A","b","c","x"}
SORTLIKE({"c";"b";"a"},{"a","b"},,"rest=drop") → {"a";"b"}
SORTLIKE({1,"x";1,"y";2,"x"},{2,"x";1,"y"},{1,2}) → {2,"x";1,"y";1,"x"}
SORTLIKE({1,"x";1,"y"},{1;2},{1,2}) ✗ list has 1 column but the key has 2
`);
