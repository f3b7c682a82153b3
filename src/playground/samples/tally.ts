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
  },
  formulas: {
    A16: ["How people travel", '=SIFT.TALLY(A1:A13, "headers, percent")'],
    A24: ["Journey times", '=SIFT.TALLYBINS(B1:B13, {15,30,45}, "headers")'],
  },
  formats: { C17: [5, "0%"] },
};
