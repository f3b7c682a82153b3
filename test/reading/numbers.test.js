import { cases, failure, formula } from "../support/sift";

cases(`
// no cents, and the accounting zero
TONUMBER({"Fr. 45.—";"2,--";"1'200.-";"1.200.-";"120:-";"Rs. 950/-";"-45.–";"€ 5,-"}) → {45;2;1200;1200;120;950;-45;5}
TONUMBER({"1.200";"120,-"}) → {1200;120}
TONUMBER({"12,50-";"30-"}) → {-12.5;-30}
TONUMBER({"- €";"CHF -";"$-";"-";"A-"}) → {0;0;0;#VALUE!;#VALUE!}
// currencies
TONUMBER({"500 KES";"RUB 500";"5 lei";"Rp 500";"S/ 5.00";"R 1,200.00";"₿5";"5 TL";"usd 5"}) → {500;500;5;500;5;1200;5;5;5}
TONUMBER({"Q1";"R2";"CAD101";"TOP 10";"500 ft";"1.50 M";"2.50 Kg";"PHP 7.4"}) → {#VALUE!;#VALUE!;#VALUE!;#VALUE!;#VALUE!;#VALUE!;#VALUE!;#VALUE!}
TONUMBER({"R2";"R1,200.50"}) → {2;1200.5}
TONUMBER({"CAD101";"CAD 12.50"}) → {101;12.5}
TONUMBER({"TOP 10";"TOP 1,200.00"}) → {10;1200}
TONUMBER("1.234,50 L","locale=ro-MD") → 1234.5
SORTMIXED({"CAD 101";"ART 200";"BIO 110"}) → {"ART 200";"BIO 110";"CAD 101"}
SORTMIXED({"L1.05";"K2.14";"E3.01"}) → {"E3.01";"K2.14";"L1.05"}
// credits and debits
TONUMBER({"5.00 CR";"7.00DR";"2.00 DB";"Dr 3";"1,000.00 Cr";4},"negative=DR") → {5;-7;-2;-3;1000;4}
GROUPSUM({1;1},{"5 DR";2},"skip") → {1,#VALUE!}
SORTMIXED({"5.00 DR";"2.00 CR"}) ✗ negative=
TIDY({"Amt";"5.00 DR"}) ✗ negative=
SORTMIXED({"Oak";"12 DR";"Elm"}) → {"12 DR";"Elm";"Oak"}
TONUMBER({"10 dB";"5 CRC"},"negative=cr") → {#VALUE!;5}
// different currencies are not added up
GROUPSUM({1;1;1},{"$5";"USD 2";"US$1"}) → {1,8}
GROUPSUM({1;1;1},{"$5";"USD 2";"CAD 1"}) → {1,#VALUE!}
GROUPSUM({1;2},{"$5";"€2"},"total skip") → {1,5;2,2;"Total",#VALUE!}
GROUPAGG({1;1},{"$5";"€2"},{"average","max"}) → {1,#VALUE!,5}
RUNNING({"$5";"$1";"€2";"$1"}) → {5;6;#VALUE!;#VALUE!}
MERGEBY({"a","$5";"b","£1"},{"a","€2";"b","GBP 2"}) → {"a",#VALUE!;"b",3}
SORTMIXED({"$5";"€2"}) → {"€2";"$5"}
TIDY({"Amt";"$5";"€2";"n/a"}) → {"Amt";"$5";"€2";"n/a"}
// the decimal mark
GROUPSUM({1;1},{"12.500";"980"}) ✗ "12.500" could be thousands or decimals.*locale=
GROUPSUM({1;1},{"R$ 12.500";"R$ 1.250"}) ✗ locale=
GROUPSUM({1;1},{"12.500 €";"980 €"},"locale=de-DE") → {1,13480}
MERGEBY({"a","1.200"},{"a","7,5"}) → {"a",1207.5}
SORTMIXED({"13.500 €";"12.500 €"}) → {"12.500 €";"13.500 €"}
SORTMIXED({"12.500 €";"980 €"}) ✗ locale=
GROUPSUM({1;1},{"$1.125";"$2.375"}) → {1,3.5}
GROUPSUM({1;1},{"1.125";"20"}) → {1,21.125}
GROUPSUM({1;1},{"1,200";"980"}) → {1,2180}
GROUPSUM({"1,3";"1,2,3"},{"1,200";"1,100"}) → {"1,3",1200;"1,2,3",1100}
// durations
GROUPSUM({1;1;1},{"25:10:00";"4:50";0.25}) → {1,1.5}
TONUMBER({"6:00";"-12:00";"36:00"}) → {0.25;-0.5;1.5}
SORTMIXED({"1:02:10";"10:00";"9:30"}) → {"1:02:10";"9:30";"10:00"}
SORTMIXED({"1:02.5";"0:59.9";"10:00:00"}) → {"0:59.9";"1:02.5";"10:00:00"}
GROUPSUM({1;1;2},{"6:00";"6:00";8}) → {1,0.5;2,#VALUE!}
GROUPSUM({1;1;2},{100;250;"1:30"}) → {1,350;2,#VALUE!}
TONUMBER({"16:9";"1:100";"1:75"}) → {#VALUE!;#VALUE!;#VALUE!}
// codes
TIDY({"Zip","Tel","Card";"02134","+15551234567","4111111111111111";"90210","+15559876543","5500000000000004"}) → {"Zip","Tel","Card";"02134","+15551234567","4111111111111111";"90210","+15559876543","5500000000000004"}
TIDY({"Phone","Postcode";"612 345 678","75001"}) → {"Phone","Postcode";"612 345 678","75001"}
TIDY({"Phone","Month";"45","01";"120","12"}) → {"Phone","Month";45,1;120,12}
GROUPSUM({1;1},{"007";"010"}) → {1,17}
// units
SORTMIXED({"2 kg";"500 g";"1.5 KG";"900 mg"},,,"number") → {"900 mg";"500 g";"1.5 KG";"2 kg"}
SORTMIXED({"1,5 km";"800 m";"90 cm"},,,"number") → {"90 cm";"800 m";"1,5 km"}
SORTMIXED({"2m";"900k";"1bn"},,,"number") → {"900k";"2m";"1bn"}
SORTMIXED({"10 items";"x";5;"9.5 items"},,,"number") → {5;"9.5 items";"10 items";"x"}
SORTMIXED({"2 kg";"500 g"}) → {"2 kg";"500 g"}
// versions
SORTMIXED({"1.10";"1.9.1";"1.2"}) → {"1.2";"1.9.1";"1.10"}
SORTMIXED({2.5;2.25;"555.123.4567"}) → {2.25;2.5;"555.123.4567"}
SORTMIXED({2.5;2.25;3.1;4.75;"9.1.2"}) → {2.25;2.5;3.1;4.75;"9.1.2"}
// numbers in text
PIECES("1,23,456 or 1’200.50 or 1\u202f200","numbers") → {123456,1200.5,1200}
PIECES("1 200,50 et 3","numbers","locale=fr-FR") → {1200.5,3}
PIECES("10 200,5","numbers","locale=de-DE") → {10,200.5}
PIECES("30- (5) 5'11","numbers") → {30,5,5,11}
`);

test.each([
  [`GROUPSUM({1;1},{"5 kg";2})`, /"5 kg" is not a number; correct it\.$/],
  [`GROUPSUM({1;1},{2;"5 DR"})`, /row 2.*negative=CR or negative=DR(?!.*skip)/],
  [`GROUPSUM({1;1},{2;"1.5"},"locale=de-DE")`, /"1.5" is not a number in that locale(?!.*skip)/],
  [`GROUPSUM({1;1;1},{2;3;"2024-03-14"})`, /is a date, not a number(?!.*skip)/],
  [`GROUPSUM({1;1},{"$5";"7 €"})`, /€ cannot be added to \$/],
  [`GROUPSUM({1;1},{2;"n/a"})`, /add the option skip/],
])("the message of %s advises skip only if no amount is lost", (call, message) => {
  expect(formula(call)).toEqual([[1, failure(message)]]);
});
