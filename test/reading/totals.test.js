import { cases } from "../support/sift";

cases(`
// a total is left out where it would count twice or win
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
SORTMIXED({"N",3;"S",4;"Total",7;"Source: books",},2,-1) → {"S",4;"N",3;"Source: books","";"Total",7}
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
