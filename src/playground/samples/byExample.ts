import type { Sample } from "./sample";

export const byExample: Sample = {
  name: "By example",
  tables: {
    A1: [
      ["Trip", "Team", "Cost", "Status"],
      ["Leeds", "Sales", 240, "Approved"],
      ["Paris", "Design", "$610.50", "approved"],
      ["York", "sales ", 95, "Approved"],
      ["Oslo", "Support", "1,180.00", "Rejected"],
      ["Bath", "SALES", 130, "Rejected"],
      ["Rome", "Design", 720, "Approved "],
      ["Hull", "Support", 85.5, "Approved"],
      ["Cork", "Finance", "415", "APPROVED"],
      ["Bern", "design", 560, "Rejected"],
      ["Lyon", "Sales", "$380.00", "Approved"],
      ["Ely", "support", 60, "Approved"],
      ["Graz", "Finance", 505, "Rejected"],
      ["Riga", "Legal", 450, "Approved"],
      ["Kent", "Finance\u00a0", 110, "Approved"],
    ],
    F3: [
      ["Team", "Approved cost"],
      ["Sales", 715],
      ["Design", 1330.5],
      ["Support", 145.5],
    ],
  },
  notes: { F1: "Select a cell below, and choose “Show the result you want”." },
  formulas: {},
  widths: { E: 30, G: 120 },
};
