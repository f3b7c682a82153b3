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
  },
  formulas: {
    A9: ["With the sheet Payments", '=SIFT.JOINBY(A1:C6, Payments!A1:B5, "Invoice", "full")'],
    A18: ["Not paid yet", '=SIFT.ONLYIN(A1:C6, Payments!A1:B5, "Invoice")'],
    A23: ["Customers billed twice", '=SIFT.DUPLICATES(A1:C6, "Customer")'],
  },
  widths: { B: 110 },
};

export const payments: Sample = {
  name: "Payments",
  tables: {
    A1: [
      ["Invoice", "Paid"],
      ["1002", 1180],
      ["1001 ", 400],
      ["1005", 760],
      ["1009", 55],
    ],
  },
  formulas: {},
};
