import { cases } from "../support/sift";

cases(`
// titles and preambles are left out
TIDY({"Orders",,;"as of May",,;,,;"Who","What","Much";"a","x",1}) → {"Who","What","Much";"a","x",1}
TIDY({"Exported",45365;"Item","Qty";"b",2;"a",1}) → {"Item","Qty";"b",2;"a",1}
TIDY({"Exported","2024-03-14";"Name","Team";"Zoe","x"}) → {"Name","Team";"Zoe","x"}
TIDY({"Account:","12-3456";"Holder:","A. Ng";"Wer","Was";"b",2;"a",1}) → {"Wer","Was";"b",2;"a",1}
TIDY({"Kontoauszug",,;"IBAN","DE89 3704",;"Saldo","1.200,00",;,,;"Buchung","Text","Betrag";"14.03.2024","Miete","-900,00"}) → {"Buchung","Text","Betrag";45365,"Miete",-900}
TIDY({,"Quarterly report",;"Shop","Q1","Q2";"a",1,2}) → {"Shop","Q1","Q2";"a",1,2}
TIDY({"Report";;"Widgets";1;2}) → {"Widgets";1;2}
TIDY({"Staff list",;"Name","Note";"Zoe",;"Bob","vip";"Al",}) → {"Name","Note";"Zoe","";"Bob","vip";"Al",""}
TIDY({"Crew",;"Who","Job";"Zoe","x";"Adam",;"Cy","y"}) → {"Who","Job";"Zoe","x";"Adam","";"Cy","y"}
TIDY({"Monthly sales",;"Outlet","Takings";"a",1;"b",}) → {"Outlet","Takings";"a",1;"b",""}
TIDY({"Report",;"Who","Bonus";"Zoe",;"Bob",5;"Al",}) → {"Who","Bonus";"Zoe","";"Bob",5;"Al",""}
TIDY({"Report",,;,"Q1","Q2";"a",1,2}) → {"","Q1","Q2";"a",1,2}
UNPIVOT({"Report",,;"Outlet",2023,2024;"b",1,2}) → {"Outlet","Attribute","Value";"b",2023,1;"b",2024,2}
UNPIVOT({"Report",,,;"Outlet",1,2,3;"b",7,,}) → {"Outlet","Attribute","Value";"b",1,7}
UNPIVOT({"Report",,;"Outlet","Jan-24","Feb-24";"b",1,}) → {"Outlet","Attribute","Value";"b","Jan-24",1}
GROUPSUM({"Opening balance";"Payee";"a"},{100;"Amount";2}) → {"Payee","Amount";"a",2}
GROUPSUM({"Sales";"Printed";;"Zone";"a"},{;"14/03/2024";;"Takings";2}) → {"Zone","Takings";"a",2}
// data is not taken for a preamble
TIDY({"Guest",;"Zoe",;"Al",;"Bob","vip";"Cy",}) → {"Guest","";"Zoe","";"Al","";"Bob","vip";"Cy",""}
TIDY({"Guest",;"Bob","vip";"Zoe",}) → {"Guest","";"Bob","vip";"Zoe",""}
TIDY({"Task",;"Call customer",;"Send invoice","due date";"File",}) → {"Task","";"Call customer","";"Send invoice","due date";"File",""}
TIDY({"Guest",;"Zoe",;"Bob","vip"}) → {"Guest","";"Zoe","";"Bob","vip"}
TIDY({"Contact",;"a@x.org",;"c@x.org","bounced";"d@x.org","ok"}) → {"Contact","";"a@x.org","";"c@x.org","bounced";"d@x.org","ok"}
TIDY({"Part",;101,;102,"late";103,"ok"}) → {"Part","";101,"";102,"late";103,"ok"}
TIDY({"Name",;"Zoe",;"Bob","vip";"Al","x"}) → {"Name","";"Zoe","";"Bob","vip";"Al","x"}
TIDY({,"Mon","Tue";"Ann","x","y";"Bo","z","w"}) → {"","Mon","Tue";"Ann","x","y";"Bo","z","w"}
TIDY({"Who","Job",;"Zoe","x","a";"Adam","y","b"}) → {"Who","Job","";"Zoe","x","a";"Adam","y","b"}
TIDY({"Who","Much";"b","absent";"a",1;"c",2}) → {"Who","Much";"b","absent";"a",1;"c",2}
TIDY({"Who",2024;"b","absent";"a",1;"c",2}) → {"Who",2024;"b","absent";"a",1;"c",2}
TIDY({"Report","Pages";"Export","many";"a",1;"c",2}) → {"Report","Pages";"Export","many";"a",1;"c",2}
TIDY({"Doc","Words",,;"memo","to","be","or";"note","be",,}) → {"Doc","Words","","";"memo","to","be","or";"note","be","",""}
TIDY({"Fruit";"Date";"Fig"}) → {"Fruit";"Date";"Fig"}
TIDY({"Field","Type";"Name","Text";"Age","Number"}) → {"Field","Type";"Name","Text";"Age","Number"}
TIDY({"Cost",;"Rent",2024;"Food",100}) → {"Cost","";"Rent",2024;"Food",100}
GROUPSUM({"a";"b";"a"},{;"absent";3}) → {"a",3;"b",#VALUE!}
// rule "named row": a named column finds its header
SORTMIXED({"Bank","ACME";"Holder","Jo";"Payee","Memo";"b","x";"a","y"},"Payee") → {"Payee","Memo";"a","y";"b","x"}
SORTMIXED({"Date","2024-03-14",;"Date","Item","Amt";45367,"b",1;45366,"a",2},"Date") → {"Date","Item","Amt";45366,"a",2;45367,"b",1}
SORTMIXED({"Crew";;"Who";"b";"a"},"Who") → {"Who";"a";"b"}
SORTMIXED({"Name","Team";"Zoe","x";"Adam","y"},"Zoe") ✗ "Zoe", which is not in the header
SORTMIXED({"Fruit";"fig";"plum"},"fig") ✗ "fig", which is not in the header
SORTMIXED({"Who",2023,2024;"a",5,3;"b",4,2},"2024") → {"Who",2023,2024;"b",4,2;"a",5,3}
SORTMIXED({"a",2024;"b",1},2024) ✗ data has 2 columns
// rule "labels over numbers": a guessed header is no placeholder or amount
GROUPSUM({"a";"b"},{"NA";5},"skip") → {"a",0;"b",5}
GROUPSUM({"a";"b"},{"null","tbd";5,6},"skip") → {"a",0,0;"b",5,6}
GROUPSUM({"a";"b"},{"12 kg";5}) → {"a",#VALUE!;"b",5}
GROUPSUM({"a";"b"},{"~100";5}) → {"a",#VALUE!;"b",5}
GROUPSUM({"a";"b"},{"'1200";5}) → {"a",#VALUE!;"b",5}
GROUPSUM({"a";"b"},{"1 1/2";5}) → {"a",#VALUE!;"b",5}
GROUPSUM({"a";"b"},{"2½";5}) → {"a",#VALUE!;"b",5}
GROUPSUM({"a";"b"},{"1,2,3";5}) → {"a",#VALUE!;"b",5}
GROUPSUM({"a";"b"},{"500 Ft";5}) → {"a",500;"b",5}
COLUMNSTATS({"a","n/a";"b",5},"max","skip") → {1,"";2,5}
GROUPAGG({"a";"a"},{"2024-01-15";45000},"max") → {"a","2024-01-15"}
// but may look a little like one
GROUPSUM({"Depot";"b"},{"'23","'24";5,6}) → {"Depot","'23","'24";"b",5,6}
GROUPSUM({"Depot";"b"},{"2023/24";5}) → {"Depot","2023/24";"b",5}
GROUPSUM({"Market";"b"},{"NA","EU";5,6}) → {"Market","NA","EU";"b",5,6}
GROUPSUM({"Zone";"b"},{"2024 Sales";5}) → {"Zone","2024 Sales";"b",5}
GROUPSUM({"Customer";"b"},{"30 days",">90";5,6}) → {"Customer","30 days",">90";"b",5,6}
GROUPSUM({"Outlet";"b"},{"Jan-24","Feb-24";5,6}) → {"Outlet","Jan-24","Feb-24";"b",5,6}
GROUPAGG({"Who";"a"},{"Seen";"2024-01-15"},"max") → {"Who","Seen";"a","2024-01-15"}
GROUPAGG({"Who";"a";"b"},{"Much";"n/a";2},"count") → {"Who","Much";"a",1;"b",1}
// rule "years over numbers"
GROUPSUM({"Outlet";"N"},{"2024","2023";10,20}) → {"Outlet","2024","2023";"N",10,20}
GROUPSUM({"Outlet";"N"},{2023,2024,"Both";10,20,30},"total") → {"Outlet",2023,2024,"Both";"N",10,20,30;"Total",10,20,30}
GROUPSUM({"a";"a"},{2020,2024;10,20}) → {"a",2030,2044}
GROUPSUM({"a";"a"},{2023,2024;1800,2300}) → {"a",3823,4324}
// rule "repeated header"
TALLY({"Item","Qty";"pen",2;"item ","QTY";"pen",2},"headers") → {"Item","Qty","Count";"pen",2,2}
TALLY({"Item","Qty";"Item","Qty"},"headers allrows") → {"Item","Qty","Count";"Item","Qty",1}
TALLY({"Item";"pen";"Item"},"headers") → {"Item","Count";"pen",1;"Item",1}
TIDY({"Page 1",;"Item","Qty";"pen",2;,;"Page 2",;"Item","Qty";"ink",3}) → {"Item","Qty";"pen",2;"ink",3}
RUNNING({"Qty";1;"Qty";2},,{"Item";"a";"Item";"a"}) → {"Qty";1;"Qty";3}
FILLDOWN({"Zone","Qty";"N",1;"Zone","Qty";,2},"headers") → {"Zone","Qty";"N",1;"Zone","Qty";"N",2}
// rule "starts with data": two ranges
INBOTH({"a";"b"},{"Mail";"b";"a"},,"headers") → {"a";"b"}
INBOTH({"Mail";"a";"b"},{"a";"b"},,"headers=first") → {"Mail";"a";"b"}
JOINBY({1,"x"},{"Id","Town";1,"Ely"},,,"headers=second") → {"","","Town";1,"x","Ely"}
JOINBY({"Id","N";1,"a"},{2,"x";1,"y"},1,"full","headers") → {"Id","N","";1,"a","y";2,"","x"}
CONTAINSALL({"Fruit";"a";"b"},{"a","z"},"headers") → FALSE
CONTAINSALL({"Fruit";"a"},"fruit","headers") → TRUE
ONLYIN({"Billed";"a";"b"},{"Paid";"a"},,"headers") → {"Billed";"b"}
FUZZYMATCH({"Who";"ann"},{"Ann";"Bo"},,"headers=first") → {"","Score","Position";"Ann",1,1}
TALLY({1},"headers=first") ✗ headers takes no value
// rule "lists across"
GROUPAGG({"a","b","a"},{1,"2",3},"max") → {"a",3;"b",2}
GROUPSUM({"Zone","E","W","E"},{"Sales",1,2,3}) → {"Zone","Sales";"E",4;"W",2}
PIVOT({"a","b","a"},{"x","x","y"},{1,2,3}) → {"","x","y";"a",1,3;"b",2,""}
SORTMIXED({"x","y","z"},{30,10,20}) → {"y","z","x"}
GROUPSUM({"a","b","c"},{1,2,3}) → {"a","b","c",1,2,3}
GROUPSUM({"a","a"},{1,2}) → {"a","a",1,2}
SORTMIXED({"x","y","z"},{3,1,2}) → {"x","y","z"}
// INEITHER
INEITHER({"Id","Price";1,10},{"Id","Weight";1,99},,"headers") → {"Id","Price","Weight";1,10,"";1,"",99}
INEITHER({"Id","P";1,10},{"W","P","Ref";5,20,2},{"Id";"Ref"}) → {"Id","P","W";1,10,"";2,20,5}
INEITHER({"Id","P";1,10},{"Ref","Cost";2,20},{"Id";"Ref"}) → {"Id","P";1,10;2,20}
`);
