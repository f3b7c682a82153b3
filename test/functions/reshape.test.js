import { cases } from "../support/sift";

cases(`
// TRANSPOSEHASH
TRANSPOSEHASH({"a",,1;"b",,;"A ",2,}) → {"a","b";1,"";2,""}
TRANSPOSEHASH({"a",1,2}) → {"a";1;2}
TRANSPOSEHASH({"Key","V";"a",1},,"headers") → {"a";1}
TRANSPOSEHASH({"a",,"A";,,3;1,,},"rows") → {"a",1,3}
TRANSPOSEHASH({"x",1;,;"y",2;"X",3;"Y",4},"records") → {"x","y";1,"";3,2;"",4}
TRANSPOSEHASH({"x",1,2},"records") ✗ two columns
TRANSPOSEHASH({"x",1},"record") ✗ layout.*"records"
`);
