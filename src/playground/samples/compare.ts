import type { Sample } from "./sample";

export const compare: Sample = {
  name: "Compare",
  tables: {
    A1: [
      ["Invoice", "Customer", "Billed"],
      [1001, "Harbour Cafe", 420],
      [1002, "Oak & Elm", 1180],
      [1003, "Blue Diner", 95.5],
      [1004, "harbour cafe ", 310],
      [1005, "Kiln Bakery", 760],
    ],
    E1: [
      ["Invoice", "Paid"],
      ["1002", 1180],
      ["1001 ", 400],
      ["1005", 760],
      ["1009", 55],
    ],
  },
  formulas: {
    A10: ["Invoices with their payments", '=SIFT.JOINBY(A1:C7, E1:F7, "Invoice", "full")'],
    H2: ["Not paid yet", '=SIFT.ONLYIN(A1:C7, E1:F7, "Invoice")'],
    H10: ["Customers billed twice", '=SIFT.DUPLICATES(A1:C7, "Customer")'],
  },
  widths: { B: 110, G: 30, I: 110 },
};
