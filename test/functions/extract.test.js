import { cases, sift } from "../support/sift";

cases(String.raw`
// EXTRACT numbers
EXTRACT({"Order 12, paid $1,200.50 on 2024-03-14";"no figures"},"number") → {12;""}
EXTRACT("Order 12, paid $1,200.50 on 2024-03-14","number","all") → {12,1200.5}
EXTRACT("up 12.5% from 3 %","number","all") → {0.125,0.03}
EXTRACT("221B Baker Street, London NW1 6XE","number") → {221}
EXTRACT("Hauptstr.12, 10115 Berlin","number","all") → {12,10115}
EXTRACT("No.5 weighs .75 kg.","number","all") → {5,0.75}
EXTRACT("sizes 1,2,3","number","all") → {1,2,3}
EXTRACT("v1.2.3 and 2.10.4 on 192.168.100.200 fix 7 bugs","number","all") → {7}
EXTRACT("a1@x.example https://x.example/7 has 3","number","all") → {3}
EXTRACT("Rent March 2024 950","number","all") → {950}
EXTRACT("on 14 March, 5 may come","number","all") → {5}
EXTRACT("card 12345678901234567890","number") → {"12345678901234567890"}
EXTRACT({"1.200 Stück";"2,5 kg"},"number") → {1200;2.5}
EXTRACT("共30个","number") → {30}
EXTRACT({1.234;"x 2,5";;#N/A},"number","fill=0") → {1.234;2.5;"";#N/A}
// EXTRACT rule "minus in text"
EXTRACT("10-20 people, 5%-8%","number","all") → {10,20,0.05,0.08}
EXTRACT("low -5, then (−3.5); rent - 500","number","all") → {-5,-3.5,500}
EXTRACT("fee -$5, $-6, EUR -7, -8 €, $9.00- and $(4.00)","amount","all") → {-5,-6,-7,-8,-9,-4}
EXTRACT({"$10-$20";"($45.00)";"Lunch ($12.50)"},"amount","n=-1") → {20;-45;12.5}
// EXTRACT rule "number with unit"
EXTRACT("30cm, 3rd, 2-year, 10x20, 80m2, 1.5kg","number","all") → {30,3,2,10,20,80,1.5}
EXTRACT("30cm 3rd 10-20kg EUR50 A4","code","all") → {"A4"}
// EXTRACT rule "time or phone"
EXTRACT("at 10:30 or 3pm for 4","number","all") → {4}
EXTRACT("+44 20 7946 0958 or (555) 123-4567 or 555-123-4567 or 020 7946 0958, room 12","number","all") → {12}
EXTRACT("2024-03-14T10:30:00Z took 250 ms","number","all") → {250}
EXTRACT("1 000 000 000 €","amount") → {1000000000}
// EXTRACT rule "spaced thousands"
EXTRACT({"Loyer 1 200 €";"solde 12 345,67"},"number") → {1200;12345.67}
EXTRACT("rooms 12 250","number","all") → {12,250}
EXTRACT("12 250 pièces","number","locale=fr-FR") → {12250}
// EXTRACT rule "currency between"
EXTRACT({"2 $5 bills";"Order 12 EUR 50";"5 € 3 items";"9.50 USD 2 items"},"amount","all") → {5;50;5;9.5}
// EXTRACT amounts
EXTRACT({"Miete 1.200 EUR";"Strom 80,50 EUR"},"amount") → {1200;80.5}
EXTRACT("POS 4411 TESCO 14MAR24 GBP12.40","amount") → {12.4}
EXTRACT("raised $1.2M and €3 million, 20 dollars","amount","all") → {1200000,3000000,20}
EXTRACT("CHF 1'200.50, Rs. 1,20,000, Rs.500, US$7, 500円","amount","all") → {1200.5,120000,500,7,500}
EXTRACT({"TOP 10 of ALL 5";"paid TRY 45.50";"120,- €"},"amount") → {"";45.5;120}
EXTRACT({"$5.00 DR";"$6.00 CR"},"amount","negative=dr") → {-5;6}
EXTRACT("Miete 1.200 EUR","amount") ✗ locale=
EXTRACT("Miete 1.200 EUR","amount","locale=de-DE") → {1200}
EXTRACT("5 EUR of 1.200 EUR","amount") → {5}
// EXTRACT dates
EXTRACT({"due 02/04/2024";"sent on 25/03/2024, late"},"date") → {45384;45376}
EXTRACT({"Thursday, March 14th, 2024 at 3pm";"the 14th of March 2024.";"14-Mar-24 fee";"POS 14MAR24"},"date") → {45365;45365;45365;45365}
EXTRACT({"am 14. März 2024";"le 14 mars 2024";"el 14 de marzo de 2024";"от 14 марта 2024";"于2024年3月14日付款"},"date") → {45365;45365;45365;45365;45365}
EXTRACT({"12 paid 14 March 2024";"log 2024-03-14T10:30:00Z";"report_2024-03-14.pdf";"Rent March 2024"},"date") → {45365;45365;45365;45352}
EXTRACT("01/03/2024-31/03/2024","date","all") → {45352,45382}
EXTRACT({"INV-2024-03-14";"Pro 2000";"14 March 10:30";"sort code 20-45-77"},"date") → {"";"";"";""}
EXTRACT("due 31/02/2024","date") → {#VALUE!}
EXTRACT("due 02/04/2024","date") ✗ locale=
EXTRACT("sent 25/03/2024, due 02/04/2024","date","after=due") → {45384}
// EXTRACT rule "padded date"
EXTRACT({"vom 14.03.24";"release 1.2.11"},"date") → {45365;""}
// EXTRACT addresses and codes
EXTRACT("Ana Holt <ana@x.example>, cc 'o'neil+a@y.co.example'.","email","all") → {"ana@x.example","o'neil+a@y.co.example"}
EXTRACT("@ana, 3@4.50","email") → {""}
EXTRACT({"see (https://x.example/a?b=1).";"www.x.example/A_(b), ok";"[x](http://x.example)!"},"url") → {"https://x.example/a?b=1";"www.x.example/A_(b)";"http://x.example"}
EXTRACT({"paid INV-1042 twice";"cash";"PO/2024/17.";"1Z999AA10123456784";"#1042-AB"},"code","fill=none") → {"INV-1042";"none";"PO/2024/17";"1Z999AA10123456784";"1042-AB"}
// EXTRACT options
EXTRACT("Width: 30 cm; Height: 45 cm","number","after=height") → {45}
EXTRACT({"Holt, Ana (Sales)";"Ben"},"text","after='(', before=')'") → {"Sales";""}
EXTRACT("İİ to: x","text","after=TO:") → {"x"}
EXTRACT({"1 2";"3"},"number","n=2") → {2;""}
EXTRACT({"Memo";"1 2";;"3"},"number","all headers") → {"Memo","Memo 2";1,2;"","";3,""}
EXTRACT("ref 007/A","(\d+)/","regex") → {"007"}
EXTRACT("é nº café7","\b(\w+)7","regex") → {"café"}
EXTRACT("a 12 b 3","\d*","regex all") → {"12","3"}
EXTRACT("x","(","regex") ✗ not a valid regex
EXTRACT("x","nubmer") ✗ did you mean "number"
EXTRACT("x","number","n=0") ✗ n cannot be 0
EXTRACT("x","number","n=2 all") ✗ n and all
EXTRACT({1,2;3,4},"number","all") ✗ several columns
// COMMONPREFIX rows
COMMONPREFIX({"abc","abd";"xy","xz";,;"q",#N/A},,"rows") → {"ab";"x";"";#N/A}
COMMONPREFIX({"abc","abd"},1,"rows") ✗ leave out least
`);

test.each(["a", "1", "1,", "1.", "1 ", "1-", "a-", "a@", "a.", "@a.", "www.", "1x", "$", "1 May ", "(", "𝐀"])(
  "EXTRACT gets through a full cell of %j",
  (piece) => {
    const text = `${piece.repeat(Math.floor(32_000 / piece.length))}é1@`;
    for (const what of ["number", "date", "email"]) expect(sift("EXTRACT", text, what, "skip")).toHaveLength(1);
  },
);
