import { cases } from "../support/sift";

cases(`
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
