import { sift } from "../support/sift";

const DAY = 46_080;
/** Rows are written as "day|text|amount", with ; between them. */
function ledger(written) {
  const rows = written
    .split("; ")
    .filter(Boolean)
    .map((row) => row.split("|"));
  const numeric = (text) => (text === "" ? null : Number.isNaN(Number(text)) ? text : Number(text));
  return [
    ["Day", "Text", "Sum"],
    ...rows.map(([day, text, sum]) => [/^\d+$/.test(day) ? DAY + Number(day) : day, text, numeric(sum)]),
  ];
}
const run = (left, right, options) => sift("RECONCILE", ledger(left), ledger(right), "Sum", "Day", "Text", options);
const statuses = (...args) =>
  run(...args)
    .slice(1)
    .map(([status]) => status)
    .join(", ");

test.each([
  ["equal amounts go by their names", "1|Holt|50; 1|Kerr|50", "2|KERR|50", "", "left only, matched"],
  ["a cut name agrees", "1|Northwind|50; 1|Kerr|50", "2|FPI NORTHW|50", "", "matched, left only"],
  ["two cheques are not one", "1|chq 100101|50", "2|CHQ 100102|50", "signs=same", "left only, right only"],
  ["a short cheque number is the long one", "1|chq 389|50", "30|CHQ 100389|50", "", "check"],
  ["a week apart is in time", "1|Holt|50", "8|Holt|50", "", "matched"],
  ["a day more is late", "1|Holt|50", "9|Holt|50", "", "check"],
  ["days widens that", "1|Holt|50", "9|Holt|50", "days=8", "matched"],
  ["a cent is a difference", "1|Holt|50", "1|Holt|50.01", "", "check"],
  ["within allows it", "1|Holt|50", "1|Holt|50.01", "within=0.01", "matched"],
  ["swapped digits", "1|Window cleaner|52", "2|SO CLEARVIEW|25", "", "check"],
  ["currencies differ", "1|Holt|$50", "1|Holt|€50", "", "left only, right only"],
  ["a sign and its code agree", "1|Holt|$50", "1|Holt|USD 50", "", "matched"],
  [
    "a day's takings less fees",
    "1|Card sale|30; 1|Card sale|41; 1|Card fees|-1",
    "3|PAYLINE|70",
    "",
    "batch, batch, batch",
  ],
  ["a party's consecutive rows", "1|Holt|30; 3|Kerr|9; 5|Holt|41", "6|HOLT|71", "", "batch, batch, left only"],
  ["a payment names its invoices", "1|Inv 1041|30; 9|Inv 1077|41", "9|1041 1077|71", "", "batch, batch"],
  [
    "no open subset sum",
    "1|Holt|30; 2|Kerr|41; 3|Osei|9",
    "3|Deposit|71",
    "",
    "left only, left only, left only, right only",
  ],
  ["a batch less a fee", "1|Holt|30; 1|Holt|70", "2|HOLT|98", "", "check, check"],
  ["opposite signs show in a batch alone", "1|Slip 4471|30; 1|Slip 4471|41", "2|4471|-71", "", "batch, batch"],
  ["signs can be said", "1|Holt|50", "1|Holt|-50", "signs=same", "left only, right only"],
  ["a void", "1|Holt|50; 2|Void Holt|-50", "1|Fee|3", "", "reversed, reversed, right only"],
  ["strangers do not cancel", "1|Holt|50; 2|Kerr|-50", "", "", "left only, left only"],
  ["a row without an amount", "1|Holt|", "1|Holt|", "", "left only, right only"],
  ["a row without a date", "|Holt|50", "1|Holt|50", "", "check"],
  ["a total is left out", "1|Holt|50; 2|Kerr|7; Total||57", "1|Holt|50; 2|Kerr|7", "", "matched, matched"],
])("%s", (_, left, right, options, expected) => expect(statuses(left, right, options)).toBe(expected));

test("equal amounts are paired in the order of their dates", () => {
  const result = run("1||50; 8||50", "7||50; 14||50");
  expect(result.slice(1).map((row) => [row[6] - row[3], row.at(-1)])).toEqual([
    [6, "Only amount and date agree"],
    [6, "Only amount and date agree"],
  ]);
});

test("the difference is in the left's signs, and the reason names the slip", () => {
  const [, , row] = run("1|Rent|900; 1|INV 1042|540", "1|Rent|-900; 2|inv-1042|-450");
  expect([row[2], row.at(-1)]).toEqual([90, "Reference 1042, but two digits are swapped"]);
});

test("a column headed Currency keeps equal amounts apart", () => {
  const table = (code) => [
    ["Sum", "Currency"],
    [50, code],
  ];
  expect(sift("RECONCILE", table("EUR"), table("GBP"), "Sum")[1][0]).toBe("left only");
  expect(sift("RECONCILE", table("EUR"), table("eur"), "Sum")[1][0]).toBe("matched");
});

test("headings that are taken get a number that is free", () => {
  const table = [
    ["Status", "Sum", "Sum 2"],
    ["open", 1, 2],
  ];
  expect(sift("RECONCILE", table, table, "Sum")[0].join()).toBe(
    "Status,Match,Difference,Status 2,Sum,Sum 2,Status 3,Sum 3,Sum 2 2,Why",
  );
});

test.each([
  ["1|Holt|fifty", /"fifty" is not a number/],
  ["soon|Holt|50", /"soon" is not a date/],
  ["03/04/2026|Holt|50", /locale/],
])("%s is a message", (left, message) => expect(run(left, "1|Holt|50").message).toMatch(message));
