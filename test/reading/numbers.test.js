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
// rule "lettered codes" and rule "different initials"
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
// rule "beside hundreds", rule "comma currency" and rule "neighbouring mark"
GROUPSUM({1;1},{"12.500";980}) ✗ "12.500" could be thousands or decimals
GROUPSUM({1;1},{"12.500";98}) → {1,110.5}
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
// durations, and rule "under an hour"
SORTMIXED({"1:02:10";"58:45"}) → {"58:45";"1:02:10"}
GROUPSUM({1;1;1},{"25:10:00";"4:50";0.25}) → {1,1.5}
TONUMBER({"6:00";"-12:00";"36:00"}) → {0.25;-0.5;1.5}
SORTMIXED({"1:02:10";"10:00";"9:30"}) → {"1:02:10";"9:30";"10:00"}
SORTMIXED({"1:02.5";"0:59.9";"10:00:00"}) → {"0:59.9";"1:02.5";"10:00:00"}
GROUPSUM({1;1;2},{"6:00";"6:00";8}) → {1,0.5;2,#VALUE!}
GROUPSUM({1;1;2},{100;250;"1:30"}) → {1,350;2,#VALUE!}
TONUMBER({"16:9";"1:100";"1:75"}) → {#VALUE!;#VALUE!;#VALUE!}
// rule "digit codes"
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
// rule "dotted versions" and rule "extended version"
SORTMIXED({"1.10";"1.2.1";"1.2";"1.3"}) → {"1.2";"1.2.1";"1.3";"1.10"}
SORTMIXED({"1.10";"1.9.1";"1.2"}) → {"1.2";"1.9.1";"1.10"}
SORTMIXED({2.5;2.25;"555.123.4567"}) → {2.25;2.5;"555.123.4567"}
SORTMIXED({2.5;2.25;3.1;4.75;"9.1.2"}) → {2.25;2.5;3.1;4.75;"9.1.2"}
// rule "grouping slip"
TONUMBER({"12,000";"13,5000";"14,250"}) → {12000;#VALUE!;14250}
TONUMBER({"7,100";"09,380";"8,254"}) → {7100;#VALUE!;8254}
TONUMBER({12000;"13,5000";14250}) → {12000;#VALUE!;14250}
TONUMBER({"1,125";"1,0625"}) → {1.125;1.0625}
TONUMBER({"1,125";"2,375";"0,625"}) → {1.125;2.375;0.625}
TONUMBER({"1,125";"2,375";"3,125";"1,0625";"2,5"}) → {1.125;2.375;3.125;1.0625;2.5}
TONUMBER({"12,000";"13,5000";"14,250"},"locale=de-DE") → {12;13.5;14.25}
TIDY({"A","B";"1,200","12,000";"3,400","13,5000";"5,600","14,000"}) → {"A","B";1200,12000;3400,"13,5000";5600,14000}
// rule "proven grouping"
TONUMBER({"1,234,567";"2,500";"1234,567"}) → {1234567;2500;#VALUE!}
TONUMBER({"1,234,567";"12,50"}) ✗ different decimal marks
// rule "dropped digit"
TONUMBER({"12,000";"13,50";"14,250";"9,800"}) → {12000;#VALUE!;14250;9800}
TONUMBER({"1,250";"2,75";"3,125"}) → {1.25;2.75;3.125}
// rule "lone decimal"
TONUMBER({"1,125";"2,75";"3,375";"4,625"}) ✗ "2,75" could be mistyped.*locale=
TONUMBER({"1,125";"2,75";"3,375";"4,625";"1,25"}) → {1.125;2.75;3.375;4.625;1.25}
// rule "beside tenths"
SORTMIXED({"3:51.2";"3:50";"3:52"}) → {"3:50";"3:51.2";"3:52"}
SORTMIXED({"1:00:00.5";"3:50"}) → {"1:00:00.5";"3:50"}
// rule "minutes heading"
TIDY({"Time (mm:ss)";"22:30"}) → {"Time (mm:ss)";0.015625}
TIDY({"Minutes played";"45:00"}) → {"Minutes played";0.03125}
TIDY({"Hours and minutes";"6:00"}) → {"Hours and minutes";0.25}
TIDY({"Min";"6:00"}) → {"Min";0.25}
// rule "currency multiple"
TONUMBER({"$1.2M";"$950k";"-$3B";"($2.5bn)";"$4 million";"USD 7M"}) → {1200000;950000;-3000000000;-2500000000;4000000;7000000}
TONUMBER({"1,5 Mio. €";"20 k€"}) → {1500000;20000}
TONUMBER({"$5 Kg";"R2B";"5 Kč"}) → {#VALUE!;#VALUE!;5}
// rule "bare multiples"
TONUMBER({"950K";"1.2M";"3B"}) → {950000;1200000;3000000000}
TIDY({"Views";"950K";"2M";800}) → {"Views";950000;2000000;800}
TONUMBER({"14K";"12B"}) → {#VALUE!;#VALUE!}
TONUMBER({"1.5K";"2.5K"}) → {#VALUE!;#VALUE!}
TONUMBER({"14K";"12B";"3A";7}) → {#VALUE!;#VALUE!;#VALUE!;7}
// rule "compound quantity"
SORTMIXED({"3h 10m";"45m";"1d 2h";"2h";"1m 30s"},,,"number") → {"1m 30s";"45m";"2h";"3h 10m";"1d 2h"}
SORTMIXED({"6 ft";"5 ft 10 in";"5 ft 9 in"},,,"number") → {"5 ft 9 in";"5 ft 10 in";"6 ft"}
SORTMIXED({"2 cats 1 dog";"5 kg"},,,"number") → {"5 kg";"2 cats 1 dog"}
// rule "common fraction"
SORTMIXED({"1-1/2 in";"3/4 in";"1 in";"1¼ in";"1 ft"},,,"number") → {"3/4 in";"1 in";"1¼ in";"1-1/2 in";"1 ft"}
SORTMIXED({"1/0";"2009/10";5000;"-1/2"},,,"number") → {"-1/2";5000;"1/0";"2009/10"}
TIDY({"Size";"3/8";"1 1/4"}) → {"Size";"3/8";"1 1/4"}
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
  [`GROUPSUM({1;1;1},{"1,200";"13,5000";"2,400"})`, /"13,5000" is not grouped in thousands(?!.*skip)/],
  [`GROUPSUM({1;1},{2;"n/a"})`, /add the option skip/],
])("the message of %s advises skip only if no amount is lost", (call, message) => {
  expect(formula(call)).toEqual([[1, failure(message)]]);
});
