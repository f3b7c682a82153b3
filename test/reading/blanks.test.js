import { cases } from "../support/sift";

cases(`
// FILLDOWN
FILLDOWN({"N";"S";;}) → {"N";"S";"S";"S"}
FILLDOWN({"N",1;,2;,}) → {"N",1;"N",2;"",""}
FILLDOWN({"N",1;,2;,},"toend") → {"N",1;"N",2;"N",2}
FILLDOWN({"N","a","x";"N",,;"S",,;,"b",},"nested") → {"N","a","x";"N","a","x";"S","","";"S","b",""}
// blanks inside the data
TALLYIFS({"a",1;,;"b",2;,},{"=",}) → 1
DEAL({"a";;"b";"c";},2,,"blanks") → {"a","b";"","c"}
CHUNK({"a";#N/A;"b";"c"},2,,"blanks skip") → {"a","";"b","c"}
PIECES({;"a b";;"c";},"words","blanks") → {"","";"a","b";"","";"c",""}
FROMJSON({;"{""a"":1}";"{x";"[]";"{""a"":2}";},,"blanks skip") → {"a";"";1;"";"";2}
// blank keys
DUPLICATES({"a",;"b",;"c",1;"d",1},2,"keepblanks") → {"c",1;"d",1}
DEDUPE({"a",;"b",1;"c",;"d",1},2,"keepblanks keep=last") → {"a","";"c","";"d",1}
DEDUPE({"a",;"b",},2) → {"a",""}
`);
