import type { Sample } from "./sample";

export const clean: Sample = {
  name: "Check",
  tables: {
    A1: [["Account statement"], ["Exported", "31.03.2026"]],
    A4: [
      ["Date", "Payee", "Amount"],
      ["02.03.2026", "Kiln Bakery", "CHF 45.–"],
      ["09.03.2026", "KILN BAKERY", "CHF 12.50"],
      ["14.03.2026", " Oak & Elm", "CHF 1'180.00"],
      ["Date", "Payee", "Amount"],
      ["23.03.2026", "Kiln Bakery", "n/a"],
      ["30.03.2026", "Harbour Cafe", "CHF 8.20"],
      ["Total", null, "CHF 1'245.70"],
    ],
  },
  formulas: {
    A14: ["The data alone, with real values", '=SIFT.TIDY(A1:C11, "unify")'],
    A22: ["What the reader found", "=SIFT.CHECK(A1:C11)"],
  },
  formats: { A15: [5, "yyyy-mm-dd"], C15: [5, "#,##0.00"] },
  widths: { A: 130, B: 110, C: 120, D: 50 },
};
