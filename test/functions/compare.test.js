import { cases } from "../support/sift";

cases(`
// duplicates
DUPLICATES({"a","b","A","a"},,"keep=first") → {"a"}
DEDUPE({"N","V";"a",1;"b",2;"A",3},"n","keep=last") → {"N","V";"b",2;"A",3}
// sets
ONLYIN({1,2,3},{2;9}) → {1,3}
ONLYIN({1,2},{1,2;3,4},,"ifempty=none") → {"none"}
ONLYIN({,"x";1,"y"},{,"z";1,"z"},1) → {"","x"}
ONLYIN({"x","y";1,2;3,4},{"Y","X";2,1},,"headers") → {"x","y";3,4}
INBOTH({1;1;1},{1;"1"},,"multiset") → {1;1}
INBOTH({1,2;3,4},{1;2}) ✗ key is 2 columns in a but 1 in b
INBOTH({1,2;3,4},{1;2},{1;1;1}) ✗ on has 3 rows
INEITHER({1,2},{2,3}) → {1,2,3}
INEITHER({"k","v";1,"a"},{"v","k";"b",2;"c",1},"k") → {"k","v";1,"a";2,"b"}
CONTAINSALL({1;1;1;2},{1;1;2},"sequence") → TRUE
CONTAINSALL({1;2;3},{1;3},"sequence") → FALSE
CONTAINSALL({1},{;}) → TRUE
ISCONSECUTIVE({"0.3",0.1,0.2},"anyorder step=-0.1") → TRUE
ISCONSECUTIVE({1;2;2;3},"anyorder") → FALSE
ISCONSECUTIVE({"90000000000000001";"90000000000000001"}) ✗ more than 15 digits
// JOINBY
JOINBY({,"l";1,"m"},{,"r";1,"s";1,"t"},,"full","fill=-") → {"","l","-";1,"m","s";1,"m","t";"","-","r"}
JOINBY({1,"l";2,"m"},{3,"r";2,"s"},,"right") → {2,"m","s";3,"","r"}
JOINBY({"a",,1},{"A",,2},{1,2}) → {"a","",1,2}
JOINBY({"Id","x";1,2},{"Ref","y";1,2},"Id") ✗ "Id", which is not in the header of right
JOINBY({1},{1},,"outer") ✗ kind cannot be "outer"
// MERGEBY
MERGEBY({"K","Note","Qty";"a",,1;"a","x",0.1},{"K","Qty","Note";"b","2","y";"A",0.2,"z"}) → {"K","Note","Qty";"a","x",1.3;"b","y",2}
MERGEBY({"a",5},{"b",2},,"subtract") → {"a",5;"b",-2}
MERGEBY({"a",5;"b",},{"a",2;"b",7},,"min") → {"a",2;"b",7}
MERGEBY({"a",1;"b",2},{"a","tbd";"b",1},,,"noheaders") → {"a",#VALUE!;"b",3}
MERGEBY({"K","V";"a",1},{"K","V"}) → {"K","V";"a",1}
MERGEBY({"a",1,2},{"a",1}) ✗ a has 3 columns and b has 2
// DIFFBY
DIFFBY({1,"x",5;1,"y",6},{1,"X","5";1,"y ",6;1,"z",7}) → {1,"changed",2,"x","X";1,"added","","",""}
DIFFBY({"k","a","b";1,2,3},{"c","b","k";9,3,1},,"headers") → {"k","Change","Column","Before","After";1,"changed","a",2,"";1,"changed","c","",9}
DIFFBY({1,0},{1,}) → {1,"changed",2,0,""}
`);

cases(`
// STACKBY
STACKBY({"Jan",;"Id","Qty";1,2},{"Qty","Id";3,4;"Qty","Id";5,6}) → {"Id","Qty";1,2;4,3;6,5}
STACKBY({"A";1},{"B";2}) → {"A","B";1,"";"",2}
STACKBY({"Id","Qty";1,2},{3,4}) → {"Id","Qty";1,2;3,4}
STACKBY({1},{2,3},"noheaders") → {1,"";2,3}
// cross joins
JOINBY({"Size";"S"},{"Colour","Hex";"red","f00"},,"cross","headers") → {"Size","Colour","Hex";"S","red","f00"}
JOINBY({1},{1},1,"cross") ✗ no key
// DIFFBY within
DIFFBY({"a","1.00";"b",1;"c","$5";"d","x"},{"a","1.004";"b",1.01;"c","€5";"d","y"},,"within=0.01") → {"b","changed",2,1,1.01;"c","changed",2,"$5","€5";"d","changed",2,"x","y"}
DIFFBY({"a","007"},{"a","008"},,"within=5") → {"a","changed",2,"007","008"}
DIFFBY({1},{1},,"within=-1") ✗ below 0
`);

cases(`
// like headings
JOINBY({"K","N";"a",1},{"K","n","M";"a",2,3},"K",,"suffix=' 2'") → {"K","N","n 2","M";"a",1,2,3}
`);

cases(`
// rule "id column": shows the first
MERGEBY({"Item","CustomerID";"pen",7},{"Item","CustomerID";"pen",9}) → {"Item","CustomerID";"pen",7}
MERGEBY({"Item","Invoice no.";"pen",310},{"Item","Invoice no.";"pen",422}) → {"Item","Invoice no.";"pen",310}
MERGEBY({"Item","Order #";"pen",5},{"Item","Order #";"pen",6},,"subtract") → {"Item","Order #";"pen",5}
MERGEBY({"Item","Kundennummer";"pen",310},{"Item","Kundennummer";"pen",422}) → {"Item","Kundennummer";"pen",310}
// rule "id column": leaves sums alone
MERGEBY({"Item","Number of orders";"pen",1001},{"Item","Number of orders";"pen",1002}) → {"Item","Number of orders";"pen",2003}
MERGEBY({"Item","Paid";"pen",1001},{"Item","Paid";"pen",1002}) → {"Item","Paid";"pen",2003}
MERGEBY({"Item","Lines of code";"pen",310},{"Item","Lines of code";"pen",422}) → {"Item","Lines of code";"pen",732}
MERGEBY({"Item","Order ID";"pen",1.5},{"Item","Order ID";"pen",2.25}) → {"Item","Order ID";"pen",3.75}
// rule "serial column": large numbers close together
MERGEBY({"Item","Invoice";"pen",4711},{"Item","Invoice";"pen",4713}) → {"Item","Invoice";"pen",4711}
// rule "serial column": leaves amounts and counts alone
MERGEBY({"Item","Invoice";"pen",4711},{"Item","Invoice";"pen",1250}) → {"Item","Invoice";"pen",5961}
MERGEBY({"Item","Number";"pen",4},{"Item","Number";"pen",5}) → {"Item","Number";"pen",9}
MERGEBY({"Item","Order";"pen",1000},{"Item","Order";"pen",1000}) → {"Item","Order";"pen",2000}
// rule "year column": shows the first
MERGEBY({"Item","Year built";"pen",1998},{"Item","Year built";"pen",2004}) → {"Item","Year built";"pen",1998}
MERGEBY({"Item","Year";"pen",2023},{"Item","Year";"pen",2024},,"max") → {"Item","Year";"pen",2024}
// rule "year column": leaves sums alone
MERGEBY({"Item","Year to date";"pen",2000},{"Item","Year to date";"pen",2010}) → {"Item","Year to date";"pen",4010}
MERGEBY({"Item","Sales last year";"pen",2000},{"Item","Sales last year";"pen",2010}) → {"Item","Sales last year";"pen",4010}
MERGEBY({"Item","Year";"pen",5},{"Item","Year";"pen",6}) → {"Item","Year";"pen",11}
MERGEBY({"Item","Qty";"pen",2023},{"Item","Qty";"pen",2024}) → {"Item","Qty";"pen",4047}
// rule "date column": shows the first
MERGEBY({"Item","Date of birth";"pen",25000},{"Item","Date of birth";"pen",31000}) → {"Item","Date of birth";"pen",25000}
MERGEBY({"Item","created_at";"pen",45000.5},{"Item","created_at";"pen",45001.25}) → {"Item","created_at";"pen",45000.5}
MERGEBY({"Item","Ship date";"pen",20240105},{"Item","Ship date";"pen",20240106}) → {"Item","Ship date";"pen",20240105}
// rule "date column": leaves sums alone
MERGEBY({"Item","Spent to date";"pen",45000},{"Item","Spent to date";"pen",45001}) → {"Item","Spent to date";"pen",90001}
MERGEBY({"Item","Amount due";"pen",45000},{"Item","Amount due";"pen",45001}) → {"Item","Amount due";"pen",90001}
MERGEBY({"Item","Due";"pen",120},{"Item","Due";"pen",80}) → {"Item","Due";"pen",200}
`);

cases(`
// DEDUPE keep=merged
DEDUPE({"List",,;"Mail","Name","Tel";"a",," ";"b","Ben",;"A ","Ana",0;"a","Anna",5},"Mail","keep=merged") → {"Mail","Name","Tel";"a","Ana",0;"b","Ben",""}
DEDUPE({1,#N/A;"1",2},1,"keep=merged") → {1,#N/A}
DEDUPE({1,#N/A;"1",2},1,"keep=merged, skip") → {1,2}
DEDUPE({,1,;,,2},1,"keep=merged, keepblanks") → {"",1,"";"","",2}
DEDUPE({"a","b","A"},,"keep=merged") → {"a","b"}
DEDUPE({1;1},,"keep=merge") ✗ did you mean "merged"
// DIFFBY values
DIFFBY({"Id","A","B";"a",1,;"b",,},{"Id","C","A";"c",0,#N/A},"Id","values") → {"Id","Change","Column","Before","After";"a","removed","A",1,"";"b","removed","","","";"c","added","A","",#N/A;"c","added","C","",0}
DIFFBY({"a",1,#N/A;"b",2,2},{"b","2",2;"c",,},1,"values, skip") → {"a","removed",2,1,"";"c","added","","",""}
DIFFBY({"a",1;"b",2},{"b",3;"c",4},1,"values, shared") → {"b","changed",2,2,3}
DIFFBY({"a",1},{"a",1},1,"values=1") ✗ takes no value
`);
