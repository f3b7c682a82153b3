import type { Sample } from "./sample";

export const group: Sample = {
  name: "Group",
  tables: {
    A1: [
      ["Region", "Product", "Sales", "Date"],
      ["East", "Desk", 1250, 46027],
      ["West", "Chair", "$310.50", 46027],
      ["east ", "Lamp", 89.9, 46028],
      ["North", "Desk", "1,180.00", 46029],
      ["EAST", "Chair", 295, 46031],
      ["West", "Lamp", "(45.00)", 46034],
      ["South", "Desk", 1320, 46034],
      ["north", "Chair", 640, 46035],
      ["West\u00a0", "Desk", "2,400", 46036],
      ["South", "Lamp", 120.1, 46038],
      ["East", "Desk", "990", 46041],
      ["North", "lamp", 75, 46042],
      ["south", "Chair", "415.25", 46043],
      ["West", "Chair", 330, 46045],
    ],
  },
  formulas: {
    A18: ["Sales by region", '=SIFT.GROUPSUM(A1:A15, C1:C15, "sort=-value, total")'],
    A26: ["Region by product", '=SIFT.PIVOT(A1:A15, B1:B15, C1:C15, "sum", "fill=0")'],
    A33: ["By product", '=SIFT.GROUPAGG(B1:B15, C1:C15, {"count","max"})'],
  },
  formats: { D2: [14, "yyyy-mm-dd"] },
  widths: { B: 110, C: 110, D: 100, E: 30 },
};
