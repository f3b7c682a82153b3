import { cases } from "../support/sift";

cases(`
// PICKCOLS
PICKCOLS({"Stock",,;"Sku","Name","Qty";1,"pen",5;,,;2,,7;"Sku","Name","Qty";3,"ink",},{"qty";"Name"}) → {"Qty","Name";5,"pen";7,"";"","ink"}
PICKCOLS({"Sku","Name";1,"pen";2,;3,"ink"},"Name") → {"Name";"pen";"";"ink"}
PICKCOLS({"Sku","Name";1,"pen"},{2,1,2},{"What",,"Again"}) → {"What","Sku","Again";"pen",1,"pen"}
PICKCOLS({"Shop",2024,2025;"a",1,2},2025) → {2025;2}
PICKCOLS({"Sku","Name","Qty";1,"pen",5},{"Qty","Sku"},"What","not") → {"What";"pen"}
PICKCOLS({"Name","Qty";"a",5;"b",7;"Total",12},"Qty") → {"Qty";5;7;12}
PICKCOLS({"Name","Qty";"a",5;"b",7;"Total",12;"(2 rows)",},"Name",,"values") → {"a";"b"}
PICKCOLS({1,2;3,4},2,,"noheaders") → {2;4}
PICKCOLS({1,2;3,4},{2,1},"B","noheaders") → {"B","Column 2";2,1;4,3}
PICKCOLS({"Sku","Name"},"Name") → {"Name"}
PICKCOLS({"Sku","Name";1,"pen"},"Nmae") ✗ did you mean "Name"
PICKCOLS({"Sku","Name";1,"pen"},"Name",{"A","B"}) ✗ 2 names for 1 column
PICKCOLS({"Sku","Name";1,"pen"},{1,2},,"not") ✗ names every column
PICKCOLS({"Sku","Sku";1,2},"Sku") ✗ heading of 2 columns
// ADDCOLS lines up by height
ADDCOLS({"Stock",;"Sku","Qty";"a",1;,;,;"b",2},{;"More";10;0;0;20}) → {"Sku","Qty","More";"a",1,10;"b",2,20}
ADDCOLS({"Stock",;"Sku","Qty";"a",1;,;,;"b",2},{10;0;0;20}) → {"Sku","Qty","Column 3";"a",1,10;"b",2,20}
ADDCOLS({"Stock",;"Sku","Qty";"a",1;,;,;"b",2},{"More";10;20}) → {"Sku","Qty","More";"a",1,10;"b",2,20}
ADDCOLS({"Sku","Qty";"a",1;"b",2;"Total",3},{10;20},"More") → {"Sku","Qty","More";"a",1,10;"b",2,20;"Total",3,""}
ADDCOLS({"Sku";"a";"b"},{"May",2026},{"Month","Year"}) → {"Sku","Month","Year";"a","May",2026;"b","May",2026}
ADDCOLS({"Sku";"a";;"b"},{1;0;2},"N") → {"Sku","N";"a",1;"b",2}
ADDCOLS({"Sku";"a";;"b"},{"x";"y";"z"}) ✗ may or may not start with a header
ADDCOLS({"Sku";"a";"b";"c"},{1;2}) ✗ 2 rows, but table has 3 of data
ADDCOLS({"Sku"},{"Kind"}) → {"Sku","Kind"}
ADDCOLS({"Sku"},#N/A,"Kind") → {"Sku","Kind"}
ADDCOLS({1;2},{3;4},,"noheaders") → {1,3;2,4}
// ADDCOLS names and replaces
ADDCOLS({"Sku","Qty";"a","1"},{"QTY","Price";1,9}) → {"Sku","Qty","Price";"a",1,9}
ADDCOLS({"Sku";"a"},{#VALUE!;#DIV/0!}) → {"Sku","Column 2";"a",#DIV/0!}
ADDCOLS({"Sku";"a"},{"N","n";1,2}) ✗ Two of columns are named "N"
ADDCOLS({"N","N";1,2},5,"N") ✗ heading of 2 columns
ADDCOLS({"Sku";"a";"b"},#VALUE!,"N") ✗ earlier step failed
// SUMMARY
SUMMARY({"Shop","Qty";" a",1;"B",2;"A ",3;"A","4";"Total",10;"Source: till",},"Shop","Qty") → {"Shop","Qty";"A",8;"B",2}
SUMMARY({"Shop","Item";"a","Pen";"b","pen";"b","pen"},{"Shop","Item"},,,,"percent") → {"Shop","Item","Count","Percent";"a","pen",1,0.3333333333333333;"b","pen",2,0.6666666666666666}
SUMMARY({"Shop","Qty";"a",1;"b",3}) → {"Count";2}
SUMMARY({"Shop","Qty"},,"Qty") → {"Qty";0}
SUMMARY({"Shop","Qty"},"Shop","Qty",,"Shop") → {"Shop"}
SUMMARY({"Shop","Qty";#N/A,1;"a",2},"Shop","Qty",,,"skip") → {"Shop","Qty";"a",2}
SUMMARY({"a",1;"a",2},1,2,,,"noheaders") → {"a",3}
// SUMMARY by periods
SUMMARY({"Shop","Day";"b","2024-04-02";"a","2024-03-05";"b","2024-03-09"},{"Shop","MONTH OF day"}) → {"Shop","Month of Day","Count";"b","2024-03",1;"b","2024-04",1;"a","2024-03",1}
SUMMARY({"Day";"2024-04-02";"2024-03-05"},"month of Day",,,,"sort=seen") → {"Month of Day","Count";"2024-04",1;"2024-03",1}
SUMMARY({"Day";45368;45367;45361},"week of Day",,,,"weekstart=sun") → {"Week of Day","Count";45361,2;45368,1}
SUMMARY({"Day";45383;45382},"quarter of Day",,,,"fiscal=4") → {"Quarter of Day","Count";"FY2024-Q4",1;"FY2025-Q1",1}
SUMMARY({"Day of birth","Birth";"Mon",45365},"day of birth") → {"Day of birth","Count";"Mon",1}
SUMMARY({"Day";45365;"31/02/2024"},"month of Day") → {"Month of Day","Count";"2024-03",1;#VALUE!,1}
SUMMARY({"Day";"01/02/2024";"02/01/2024"},"month of Day") ✗ locale
SUMMARY({"Day";45365},"month of Dya") ✗ did you mean "Day"
// SUMMARY as a cross table
SUMMARY({"Shop","M","Qty","Cost";"a","Jan",1,9;"b","Feb",2,8},"Shop",{"Qty","Cost"},,"M","total rowtotal fill=0") → {"Shop","Jan Qty","Jan Cost","Feb Qty","Feb Cost","Total Qty","Total Cost";"a",1,9,0,0,1,9;"b",0,0,2,8,2,8;"Total",1,9,2,8,3,17}
SUMMARY({"Day","Qty";45400,1;45365,2},,"Qty",,"month of Day") → {"2024-03","2024-04";2,1}
SUMMARY({"Shop";"a"},"Shop",,"sum") ✗ values is blank
SUMMARY({"Shop";"a"},"Shop",,,,"rowtotal") ✗ need across
SUMMARY({"Shop";"a"},"Shop",,,"Shop","subtotals") ✗ no subtotals
SUMMARY({"Shop";"a"},"Shop",,,,"weekstart=sun") ✗ needs the period week
// UNPIVOT keeps the columns up to a name
UNPIVOT({"Region","Shop","Jan";"N","a",1},"shop") → {"Region","Shop","Attribute","Value";"N","a","Jan",1}
UNPIVOT({"Region","Shop","Jan";"N","a",1},"Shpo") ✗ did you mean "Shop"
// unify
GROUPSUM({"east ";"East";" East"},{1;2;3},"unify") → {"East",6}
GROUPSUM({"east ";"East";" East"},{1;2;3}) → {"east ",6}
TALLY({"b ";"A";"a"},"unify") → {"A",2;"b",1}
PIVOT({"n";"N";"N"},{"jan";"Jan";"Jan"},{1;2;3},,"unify") → {"","Jan";"N",6}
// weekstart
TODATE({45366;45367;45368},"week","weekstart=sat") → {45360;45367;45367}
TODATE(43906,"week","weekstart=sun epoch=1904") → {43906}
TODATE(45366,"month","weekstart=sun") ✗ needs the period week
// a lone #N/A is an empty list, unless a header is needed
INEITHER({1;2},#N/A) → {1;2}
LOOKUPBY({1;2},#N/A,,,"fill=0") → {0;0}
JOINBY({"Id";1},#N/A,"Id") ✗ right is #N/A, so an earlier step failed or gave no rows
ONLYIN({"Id";1},#N/A,,"headers") ✗ earlier step
ONLYIN({"Id";1},#N/A,,"headers=first") → {"Id";1}
GROUPSUM(#N/A,#N/A,"ifempty=none") → {"none"}
DEDUPE({1;1},#N/A) ✗ by is #N/A
TIDY(#N/A) ✗ earlier step
// skip, counting and working cell by cell take a lone error as a value
ONLYIN({1;2},#VALUE!,,"skip") → {1;2}
TALLYIF(#VALUE!,"#VALUE!") → {1}
TONUMBER(#DIV/0!) → {#DIV/0!}
`);

cases(`
// JOINCOLS
JOINCOLS({"a",,1.5;,,;TRUE," ","b"}) → {"a 1.5";"";"TRUE b"}
JOINCOLS({"a","b"},"") → {"ab"}
JOINCOLS({"a",#N/A;"b","c"},", ") → {#N/A;"b, c"}
JOINCOLS({"a",#N/A},,"skip") → {"a"}
JOINCOLS({"a","b"},{"-","+"}) ✗ separator has 2 texts
`);
