import { cases } from "../support/sift";

cases(`
// rule "labelled total" and rule "unlabelled total": a total is left out where it would count twice or win
GROUPSUM({"a";"b";"Summe"},{"1,5";"2,5";"4,0"},"total") → {"a",1.5;"b",2.5;"Total",4}
GROUPSUM({"a";"b";"合計"},{1;2;3},"total") → {"a",1;"b",2;"Total",3}
GROUPSUM({"a";"b";"Sub-total:";"c";"d";"Subtotal";"GRAND TOTAL"},{1;2;3;4;5;9;12},"total") → {"a",1;"b",2;"c",4;"d",5;"Total",12}
GROUPSUM({"E";"E total";"W";"W total"},{1;1;2;2},"total") → {"E",1;"W",2;"Total",3}
COLUMNSTATS({"z",9;"y",8;"Total",17;"a",1;"b",2;"Total x",3;"c",4;"Total y",4;"Total xy",7},"max","skip") → {1,"";2,9}
COLUMNSTATS({"Who","Qty","Price";"a",1,10;"b",2,20;"Total",3,15},"sum","skip") → {"Column","Sum";"Who",0;"Qty",3;"Price",30}
GROUPSUM({"a";"b";"c";"Total"},{333.33;333.33;333.33;1000},"total") → {"a",333.33;"b",333.33;"c",333.33;"Total",999.99}
PIVOT({"N";"S";"Total"},{"x";"y";},{1;2;3},,"total") → {"","x","y";"N",1,"";"S","",2;"Total",1,2}
TALLY({"a",1;"b",2;"Total",3},"percent") → {"a",1,1,0.5;"b",2,1,0.5}
MINMAXBY({"N";"S";"Total"},{3;4;7},"max") → {"S"}
MINMAXBY({"N",3;"S",4;"W",5;,12},2,"max") → {"W",5}
MINMAXBY({"N","1:30";"S","2:00";"Total","3:30"},2,"max") → {"S","2:00"}
// elsewhere it stays, and stays last
GROUPSUM({"N";"S";"Total"},{3;4;7}) → {"N",3;"S",4;"Total",7}
GROUPSUM({"N";"Z";"Total"},{3;4;7},"sort=-value") → {"Z",4;"N",3;"Total",7}
SORTMIXED({"Z",3;"A",4;"Total",7},1) → {"A",4;"Z",3;"Total",7}
SORTMIXED({"N",3;"S",4;"Total",7;"Source: books",},2,-1) → {"S",4;"N",3;"Total",7;"Source: books",""}
SORTLIKE({"N",3;"S",4;"Total",7},"S",1,"rest=first") → {"N",3;"S",4;"Total",7}
SORTMIXED({"N",3;"S",4;"Total",7},2,-1,,"allrows") → {"Total",7;"S",4;"N",3}
// innocent rows stay data
MINMAXBY({"Shell",3;"BP",4;"Total",9},2,"max") → {"Total",9}
MINMAXBY({"Shell",3,10;"BP",4,20;"Total",7,99},2,"max") → {"Total",7,99}
MINMAXBY({"a",3;"b",4;"c",7},2,"max") → {"c",7}
MINMAXBY({"a",3;"b",4;"Totally",7},2,"max") → {"Totally",7}
GROUPSUM({"a";"b";"Total"},{0;0;0},"total") → {"a",0;"b",0;"Total",0;"Total",0}
GROUPSUM({"Shell";"Total"},{3;3},"total") → {"Shell",3;"Total",3;"Total",6}
GROUPSUM({"a";"b";},{1;2;3},"total") → {"a",1;"b",2;"",3;"Total",6}
GROUPSUM({"a";;"b";},{1;2;3;6},"total") → {"a",1;"",8;"b",3;"Total",12}
COLUMNSTATS({1;2;3;6},"sum") → {1,12}
`);

cases(`
// rule "one column adds": finds a total whose other figures are off
TIDY({"Item","Qty","Cost";"a",1,10;"b",2,20;"c",4,30;"TOTALS",7,99},"astyped") → {"Item","Qty","Cost";"a",1,10;"b",2,20;"c",4,30}
TIDY({"Item","Qty","Cost";"a",1,10;"b",2,20;"c",4,30;"East total",7,99;"d",1,1},"astyped") → {"Item","Qty","Cost";"a",1,10;"b",2,20;"c",4,30;"d",1,1}
TIDY({"Item","Qty";"a",30;"b","400";"c",50;"Total:",80},"astyped") → {"Item","Qty";"a",30;"b","400";"c",50}
// rule "one column adds": needs three rows, two terms and no record
TIDY({"Item","Qty","Cost";"a",1,10;"b",2,20;"Total",3,99},"astyped") → {"Item","Qty","Cost";"a",1,10;"b",2,20;"Total",3,99}
TIDY({"Item","Qty","Cost";"a",0,10;"b",0,20;"c",4,30;"Total",4,99},"astyped") → {"Item","Qty","Cost";"a",0,10;"b",0,20;"c",4,30;"Total",4,99}
TIDY({"Item","Qty";"a",30;"b","400";"c","20";"Total",30},"astyped") → {"Item","Qty";"a",30;"b","400";"c","20";"Total",30}
TIDY({"Film","By","Wins","Gross";"Up","Docter",1,70;"Heat","Mann",1,20;"Jaws","Spielberg",1,40;"Total Recall","Verhoeven",3,260},"astyped") → {"Film","By","Wins","Gross";"Up","Docter",1,70;"Heat","Mann",1,20;"Jaws","Spielberg",1,40;"Total Recall","Verhoeven",3,260}
// rule "total slightly off": a last total may be off by a tenth
TIDY({"Item","Qty";"a",30;"b",40;"c",50;"Total",108},"astyped") → {"Item","Qty";"a",30;"b",40;"c",50}
TIDY({"Item","Qty";"a",30;"b",40;"c",50;"Grand total",132},"astyped") → {"Item","Qty";"a",30;"b",40;"c",50}
TIDY({"Item","Qty";"a",30;"b",40;"c",50;"late",9;"Total",120;"Unaudited",},"astyped") → {"Item","Qty";"a",30;"b",40;"c",50;"late",9}
TIDY({"Item","Qty";"a",-30;"b",-40;"c",-50;"Total",-115},"astyped") → {"Item","Qty";"a",-30;"b",-40;"c",-50}
// rule "total slightly off": leaves other rows alone
TIDY({"Item","Qty";"a",30;"b",40;"c",50;"Total",107},"astyped") → {"Item","Qty";"a",30;"b",40;"c",50;"Total",107}
TIDY({"Item","Qty";"a",30;"b",40;"c",50;"Total",133},"astyped") → {"Item","Qty";"a",30;"b",40;"c",50;"Total",133}
TIDY({"Item","Qty";"a",30;"b",40;"c",50;"Total",115;"d",9},"astyped") → {"Item","Qty";"a",30;"b",40;"c",50;"Total",115;"d",9}
TIDY({"Item","Qty";"a",30;"b",40;"Total",69},"astyped") → {"Item","Qty";"a",30;"b",40;"Total",69}
TIDY({"Item","Qty";"a",100;"b",2;"c",3;"Total",98},"astyped") → {"Item","Qty";"a",100;"b",2;"c",3;"Total",98}
TIDY({"Firm","Land","Sales";"BP","UK",30;"Eni","Italy",20;"Shell","UK",40;"Total","France",85},"astyped") → {"Firm","Land","Sales";"BP","UK",30;"Eni","Italy",20;"Shell","UK",40;"Total","France",85}
// rule "total first": a first row may sum those below it
TIDY({"Item","Qty";"Total",7;"a",3;"b",4},"astyped") → {"Item","Qty";"a",3;"b",4}
TIDY({"Item","Qty";"Total",7;"a",3;"b",4;"Total",7},"astyped") → {"Item","Qty";"a",3;"b",4}
TIDY({"Item","Qty";"Total, all",10;"a",1;"b",2;"Subtotal",3;"c",3;"d",4;"Subtotal",7},"astyped") → {"Item","Qty";"a",1;"b",2;"c",3;"d",4}
SORTMIXED({"Total",7;"Z",3;"A",4},1) → {"Total",7;"A",4;"Z",3}
GROUPSUM({"Total";"Z";"A"},{7;3;4},"sort=key") → {"Total",7;"A",4;"Z",3}
// rule "total first": leaves a first row that is no sum
TIDY({"Item","Qty";"Total",8;"a",3;"b",4},"astyped") → {"Item","Qty";"Total",8;"a",3;"b",4}
TIDY({"Item","Qty";"Total",3;"a",3},"astyped") → {"Item","Qty";"Total",3;"a",3}
TIDY({"Item","Qty";"a",9;"Total",7;"b",3;"c",4},"astyped") → {"Item","Qty";"a",9;"Total",7;"b",3;"c",4}
// rule "total of run": a total may leave out an opening balance or a result
TIDY({"Item","Qty";"Opening",500;"a",40;"b",25;"Total paid",65;"Closing",435},"astyped") → {"Item","Qty";"Opening",500;"a",40;"b",25;"Closing",435}
TIDY({"Item","Qty";"Income",;"Sales",900;"Fees",100;"Total Income",1000;"Gross profit",1000;"Wages",300;"Rent",40;"Power",25;"Total premises",65;"Travel",;"Rail",12;"Total Travel",12;"Total Expenses",377;"Net",623},"astyped") → {"Item","Qty";"Income","";"Sales",900;"Fees",100;"Gross profit",1000;"Wages",300;"Rent",40;"Power",25;"Travel","";"Rail",12;"Net",623}
// rule "total of run": needs the word first, two terms, and a label that is no name
TIDY({"Item","Qty";"x",500;"a",40;"b",25;"Fresh Total",65},"astyped") → {"Item","Qty";"x",500;"a",40;"b",25;"Fresh Total",65}
TIDY({"Item","Qty";"x",500;"y",1;"a",0;"b",25;"Total",25},"astyped") → {"Item","Qty";"x",500;"y",1;"a",0;"b",25;"Total",25}
TIDY({"Item","Qty";"BP",9;"Eni",2;"BP",3;"Total",5;"BP",70;"Total",11;"Eni",40;"Total",13;"Total",17;"BP",8},"astyped") → {"Item","Qty";"BP",9;"Eni",2;"BP",3;"Total",5;"BP",70;"Total",11;"Eni",40;"Total",13;"Total",17;"BP",8}
// rule "run partly adds": one column of such a run is enough
TIDY({"Item","Qty","Cost";"Opening",500,9;"a",40,1;"b",25,2;"c",50,3;"Total paid",115,77},"astyped") → {"Item","Qty","Cost";"Opening",500,9;"a",40,1;"b",25,2;"c",50,3}
// rule "run partly adds": not where a small sum may be chance
TIDY({"Item","Qty","Cost";"x",500,9;"a",1,1;"b",1,2;"c",1,3;"Total Recall",3,77},"astyped") → {"Item","Qty","Cost";"x",500,9;"a",1,1;"b",1,2;"c",1,3;"Total Recall",3,77}
// rule "extreme total": a last Total may be the largest or the smallest
TIDY({"Item","Qty","Cost";"a",1,20;"b",5,10;"Total",5,20},"astyped") → {"Item","Qty","Cost";"a",1,20;"b",5,10}
TIDY({"Item","Qty","Cost";"a",1,20;"b",5,10;"Total",1,10},"astyped") → {"Item","Qty","Cost";"a",1,20;"b",5,10}
// rule "extreme total": in every column, and labelled just so
TIDY({"Item","Qty","Cost";"a",1,20;"b",5,10;"Total",5,12},"astyped") → {"Item","Qty","Cost";"a",1,20;"b",5,10;"Total",5,12}
TIDY({"Item","Qty";"a",1;"b",5;"Total Recall",5},"astyped") → {"Item","Qty";"a",1;"b",5;"Total Recall",5}
TIDY({"Item","Qty";"a",0;"b",5;"Total",0},"astyped") → {"Item","Qty";"a",0;"b",5;"Total",0}
TIDY({"Item","Qty";"Total",5;"b",1;"c",2;"Total",5},"astyped") → {"Item","Qty";"Total",5;"b",1;"c",2;"Total",5}
// rule "stale total": rows typed above a Total that was not updated are data, and it is not
TIDY({"Item","Qty";"a",10;"b",20;"c",30;"d",90;"Total",60},"astyped") → {"Item","Qty";"a",10;"b",20;"c",30;"d",90}
GROUPSUM({"a";"b";"a";"b";"a";"Total"},{10;20;30;90;5;60},"total") → {"a",45;"b",110;"Total",155}
CHECK({"Item","Qty";"a",10;"b",20;"c",30;"d",90;"Total",60}) → {"Row","Column","Finding","Count","Detail";6,"","total row",1,"""Total"" is the total of the rows above it, and is left out where it would count twice; add allrows if the row is data.";6,"Qty","total differs",1,"The total is 60, but its rows add up to 150; correct it, or add allrows if the row is data."}
TIDY({"Item","Qty";"a",10;"b",20;"c",30;"d",90;"Total",60;"e",5},"astyped") → {"Item","Qty";"a",10;"b",20;"c",30;"d",90;"e",5}
// rule "stale total": two rows prove nothing, nor does a small sum in a record
TIDY({"Firm","Qty";"BP",30;"Eni",20;"Shell",70;"Total",50},"astyped") → {"Firm","Qty";"BP",30;"Eni",20;"Shell",70;"Total",50}
TIDY({"Firm","Land","Qty";"BP","UK",1;"Eni","IT",2;"OMV","AT",3;"Shell","NL",9;"Total","FR",6},"astyped") → {"Firm","Land","Qty";"BP","UK",1;"Eni","IT",2;"OMV","AT",3;"Shell","NL",9;"Total","FR",6}
// rule "bare total": a last Total without the details of a record is one, whatever its figure
TIDY({"Item","Shop","Rep","Qty";"a","N","Al",10;"b","S","Bo",70;"c","N","Cy",30;"Total",,,85},"astyped") → {"Item","Shop","Rep","Qty";"a","N","Al",10;"b","S","Bo",70;"c","N","Cy",30}
// rule "bare total": one gap is not enough, nor are columns that others leave empty
TIDY({"Firm","Land","Qty";"BP","UK",10;"Eni","IT",70;"OMV","AT",30;"Total",,85},"astyped") → {"Firm","Land","Qty";"BP","UK",10;"Eni","IT",70;"OMV","AT",30;"Total","",85}
TIDY({"Firm","Land","Rep","Qty";"BP","UK",,10;"Eni",,"Bo",70;"OMV","AT","Cy",30;"Total",,,85},"astyped") → {"Firm","Land","Rep","Qty";"BP","UK","",10;"Eni","","Bo",70;"OMV","AT","Cy",30;"Total","","",85}
// rule "skipped subtotal": labelled rows that the final total does not count are totals
TIDY({"Item","Qty";"a",10;"b",20;"a",30;"b",45;"a total",40;"b total",65;"Total",105},"astyped") → {"Item","Qty";"a",10;"b",20;"a",30;"b",45}
// rule "skipped subtotal": one that it counts is data
TIDY({"Item","Qty";"a",10;"Fresh Total",25;"b",30;"Total",65},"astyped") → {"Item","Qty";"a",10;"Fresh Total",25;"b",30}
// rule "marked figure": a footnote mark hides no figure
TIDY({"Item","Qty";"a","30*";"b",40;"Total",70},"astyped") → {"Item","Qty";"a","30*";"b",40}
TIDY({"Item","Qty";"a",30;"b",40;"c",50;"Total","120[1]"},"astyped") → {"Item","Qty";"a",30;"b",40;"c",50}
// rule "marked figure": codes are no figures
TIDY({"Name","Seat";"a","1a";"b","2a";"Total","3a"},"astyped") → {"Name","Seat";"a","1a";"b","2a";"Total","3a"}
// rule "notes after total": finds them
TIDY({"Item","Qty";"a",30;"b",40;"c",50;"Total",120;"Unaudited",;"In thousands","In thousands"},"astyped") → {"Item","Qty";"a",30;"b",40;"c",50}
TIDY({"Item","Qty";"a",30;"b",40;"c",50;,120;"(4 rows)",},"astyped") → {"Item","Qty";"a",30;"b",40;"c",50}
// rule "notes after total": leaves records alone
TIDY({"Item","Qty";"a",30;"b",40;"c",50;"Total",120;"d",;"e",5},"astyped") → {"Item","Qty";"a",30;"b",40;"c",50;"d","";"e",5}
TIDY({"Item","Qty";"a",30;"b",40;"c",50;"Total",9;"Unaudited",},"astyped") → {"Item","Qty";"a",30;"b",40;"c",50;"Total",9;"Unaudited",""}
TIDY({"Item","Qty";"Total",7;"a",3;"b",4;"c",},"astyped") → {"Item","Qty";"a",3;"b",4;"c",""}
// rule "row count": finds them
TIDY({"Item","Qty";"a",30;"b",40;"c",50;"(3 rows affected)",},"astyped") → {"Item","Qty";"a",30;"b",40;"c",50}
TIDY({"Item","Qty";"a",30;"b",40;"c",50;"3 rows selected.",},"astyped") → {"Item","Qty";"a",30;"b",40;"c",50}
TIDY({"Item","Qty";"a",30;"b",40;"c",50;"Record count:",3},"astyped") → {"Item","Qty";"a",30;"b",40;"c",50}
TIDY({"Name";"a";"b";"(2 rows)"},"astyped") → {"Name";"a";"b"}
TIDY({"Item","Qty";"a",30;"b",40;"c",50;"d",;"(4 rows)",},"astyped") → {"Item","Qty";"a",30;"b",40;"c",50;"d",""}
// rule "row count": leaves values alone
TIDY({"Seating";"bench";"3 rows"},"astyped") → {"Seating";"bench";"3 rows"}
TIDY({"Item","Qty";"a",30;"b",40;"c",50;"(3 rows)",5},"astyped") → {"Item","Qty";"a",30;"b",40;"c",50;"(3 rows)",5}
// rule "end mark": finds it, and leaves a title alone
TIDY({"Item","Qty";"a",30;"b",40;"c",50;"*** END OF REPORT ***",},"astyped") → {"Item","Qty";"a",30;"b",40;"c",50}
TIDY({"Item","Qty";"a",30;"b",40;"c",50;"End of Days",},"astyped") → {"Item","Qty";"a",30;"b",40;"c",50;"End of Days",""}
// rule "source note": finds it, with the lines that continue it
TIDY({"Item","Qty";"a",30;"b",40;"c",50;"Source:","Census"},"astyped") → {"Item","Qty";"a",30;"b",40;"c",50}
TIDY({"Item","Qty";"a",30;"b",40;"c",50;"Source: Census",;"All figures are rounded to tens",},"astyped") → {"Item","Qty";"a",30;"b",40;"c",50}
// rule "source note": leaves records alone
TIDY({"Item","Qty";"a",30;"b",40;"c",50;"Source Code",},"astyped") → {"Item","Qty";"a",30;"b",40;"c",50;"Source Code",""}
TIDY({"Item","Qty";"a",30;"b",40;"c",50;"Source: ads",5},"astyped") → {"Item","Qty";"a",30;"b",40;"c",50;"Source: ads",5}
TIDY({"Item","Qty";"Source: ads",5;"Source: mail",},"astyped") → {"Item","Qty";"Source: ads",5;"Source: mail",""}
TIDY({"Tag";"Source: ads";"Source: mail"},"astyped") → {"Tag";"Source: ads";"Source: mail"}
TIDY({"Item","Qty";"a",30;"b",40;"c",50;"Source: Census",;"d",},"astyped") → {"Item","Qty";"a",30;"b",40;"c",50;"Source: Census","";"d",""}
// rule "print stamp": finds it, and leaves a product alone
TIDY({"Item","Qty";"a",30;"b",40;"c",50;"Printed on 2024-03-14","Page 1 of 1"},"astyped") → {"Item","Qty";"a",30;"b",40;"c",50}
TIDY({"Item","Qty";"a",30;"b",40;"c",50;"Printed mugs",},"astyped") → {"Item","Qty";"a",30;"b",40;"c",50;"Printed mugs",""}
TIDY({"Step";"Wrote it";"Updated: the logo"},"astyped") → {"Step";"Wrote it";"Updated: the logo"}
// rule "footnote": finds it, and leaves a name alone
TIDY({"Item","Qty";"a",30;"b",40;"c",50;"* provisional",;"Note: rounded",},"astyped") → {"Item","Qty";"a",30;"b",40;"c",50}
TIDY({"Item","Qty";"a",30;"b",40;"c",50;"*NSYNC",},"astyped") → {"Item","Qty";"a",30;"b",40;"c",50;"*NSYNC",""}
TIDY({"To do";"Shop";"Note: call Ann"},"astyped") → {"To do";"Shop";"Note: call Ann"}
// footers are treated as totals are
SORTMIXED({"Z",3;"A",4;"Source: books",;"(2 rows)",},1) → {"A",4;"Z",3;"Source: books","";"(2 rows)",""}
SORTLIKE({"N",3;"S",4;"(2 rows)",},"S",1,"rest=first") → {"N",3;"S",4;"(2 rows)",""}
GROUPSUM({"a";"b";"End of report"},{1;2;},"total") → {"a",1;"b",2;"Total",3}
TALLY({"a";"b";"(2 rows)"},"percent") → {"a",1,0.5;"b",1,0.5}
TIDY({"K","V";"a",1;"(1 row)",},"allrows") → {"K","V";"a",1;"(1 row)",""}
// a lookup of many rows counts no total beside its rows
LOOKUPBY({"N";"Total"},{"N","a",1;"N","b",2;"N","Total",3;"S","a",4;"S","b",5;"S","Total",9;"Total",,12},1,3,"many=sum") → {3;12}
LOOKUPBY("S",{"N","a",1;"N","b",2;"N","Total",3;"S","a",4;"S","b",5;"S","Total",9;"Total",,12},1,2,"many=join") → {"a, b"}
LOOKUPBY("N",{"N","a",1;"N","b",2;"N","Total",3;"S","a",4;"S","b",5;"S","Total",9;"Total",,12},1,3,"many=sum, allrows") → {6}
// CHECK reports what is left out, and a total that is off
CHECK({"Item","Qty";"a",30;"b",40;"c",50;"Total",115;"Unaudited",}) → {"Row","Column","Finding","Count","Detail";5,"","total row",1,"""Total"" is the total of the rows above it, and is left out where it would count twice; add allrows if the row is data.";5,"Qty","total differs",1,"The total is 115, but its rows add up to 120; correct it, or add allrows if the row is data.";6,"","footer",1,"""Unaudited"" is a note under the table, and is left out where totals are; add allrows if the row is data."}
CHECK({"Party","Votes","%";"a",10,17;"b",20,33;"c",31,51;"Total",61,100}) → {"Row","Column","Finding","Count","Detail";5,"","total row",1,"""Total"" sums the rows above it, and is left out where it would count twice; add allrows if the row is data."}
`);
