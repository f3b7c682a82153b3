import type { Sample } from "./sample";

export const tally: Sample = {
  name: "Tally",
  tables: {
    A1: [
      ["Commute", "Minutes"],
      ["Bike", 18],
      ["bus", 42],
      ["Train ", "55"],
      ["BIKE", 12],
      ["Car", 35],
      ["Bus", 28],
      ["bike", "25"],
      ["Walk", 9],
      ["Train", 64],
      [" Bike", 21],
      ["car", 30],
      ["Bus", 47],
    ],
    H1: [["Criterion"], ["<20"], [">=45"], [25]],
  },
  formulas: {
    D2: ["How people travel", '=SIFT.TALLY(A1:A99, "headers, percent")'],
    I2: ["Count", "=SIFT.TALLYIF(B2:B99, H2:H4)"],
    D10: ["Journey times", '=SIFT.TALLYBINS(B1:B99, {15,30,45}, "headers")'],
  },
  formats: { F3: [6, "0%"] },
  widths: { C: 30, G: 30 },
};
