import type { Sample } from "./sample";

const MARCH = 46_081;

export const reconcile: Sample = {
  name: "Reconcile",
  tables: {
    A1: [
      ["Date", "Cash book", "Amount"],
      [MARCH + 2, "Rent for March, Holt Estates", -950],
      [MARCH + 2, "Card sale 2201", 46.8],
      [MARCH + 2, "Card sale 2202", 112.5],
      [MARCH + 2, "Card sale 2203", 18.2],
      [MARCH + 3, "Kiln Flour Mills, chq 412", -318.44],
      [MARCH + 5, "Harbour Cafe, invoice 1041", 240],
      [MARCH + 5, "Lantern House, invoice 1042", 240],
      [MARCH + 9, "Card sale 2204", 64],
      [MARCH + 9, "Card sale 2205", 27.35],
      [MARCH + 10, "Northwind Packaging", -86.4],
      [MARCH + 12, "Oak & Elm Repairs, chq 413", -175],
      [MARCH + 13, "Wages to 13 March", -1240],
      [MARCH + 16, "Cheque 413 cancelled", 175],
      [MARCH + 17, "Cash banked, slip 5071", 420],
      [MARCH + 20, "Brightwater Energy", -132.17],
      [MARCH + 24, "Apex Dental, invoice 1043", 96],
      [MARCH + 27, "Kiln Flour Mills, chq 414", -287.9],
      [MARCH + 31, "Cash banked, slip 5072", 365],
    ],
    E1: [
      ["Date", "Bank statement", "Paid out", "Paid in"],
      ["02/03/2026", "SO HOLT ESTATES", "950.00", null],
      ["04/03/2026", "CARD SETTLEMENT 88120", null, "177.50"],
      ["06/03/2026", "FPI LANTERN HOU INV1042", null, "240.00"],
      ["09/03/2026", "CHQ 100412", "318.44", null],
      ["09/03/2026", "FPI HARBOUR CAF", null, "240.00"],
      ["11/03/2026", "CARD SETTLEMENT 88347", null, "91.35"],
      ["11/03/2026", "POS NORTHWIND PACK", "68.40", null],
      ["13/03/2026", "BACS WAGES A KERR", "660.00", null],
      ["13/03/2026", "BACS WAGES B OSEI", "580.00", null],
      ["18/03/2026", "COUNTER CREDIT 5071", null, "420.00"],
      ["23/03/2026", "DD BRIGHTWATER", "132.17", null],
      ["25/03/2026", "FPI APEX DENTAL 1043", null, "96.00"],
      ["31/03/2026", "ACCOUNT FEE", "8.50", null],
    ],
  },
  formulas: {
    A22: [
      "Why the two differ",
      '=SIFT.RECONCILE(A1:C19, E1:H19, {"Amount","";"Paid in","Paid out"}, "Date", {"Cash book";"Bank statement"}, "summary")',
    ],
    A31: [
      "Row by row",
      '=SIFT.RECONCILE(A1:C19, E1:H19, {"Amount","";"Paid in","Paid out"}, "Date", {"Cash book";"Bank statement"})',
    ],
  },
  formats: {
    A2: [18, "yyyy-mm-dd"],
    C2: [18, "#,##0.00"],
    D23: [6, "#,##0.00"],
    C32: [30, "#,##0.00"],
    D32: [30, "yyyy-mm-dd"],
  },
  widths: { B: 210, E: 200, F: 190, H: 190, K: 380 },
};
