import type { Sample } from "./sample";

export const text: Sample = {
  name: "Text",
  tables: {
    A1: [
      ["Payee"],
      ["KILN BAKERY LIMITED"],
      ["Cafe Harbour, The"],
      ["Marlowe's Deli"],
      ["Oak and Elm Furnitrue"],
      ["Unit 21 Storage"],
      ["Northwind Mfg"],
    ],
    G1: [
      ["Supplier"],
      ["The Harbour Café"],
      ["Oak & Elm Furniture Co."],
      ["Kiln Bakery Ltd"],
      ["Northwind Manufacturing"],
      ["Marlowes Delicatessen"],
      ["Unit 12 Storage"],
    ],
    A11: [["JSON"], ['{"id":1,"ship":{"city":"Oslo"},"total":42.5}'], ['{"id":2,"ship":{"city":"Lima"},"gift":true}']],
  },
  formulas: {
    C2: ["Closest supplier, score and position", "=SIFT.FUZZYMATCH(A2:A7, G2:G7)"],
    A16: ["As a table", "=SIFT.FROMJSON(A12:A13)"],
  },
  widths: { A: 190, B: 70, C: 190, F: 30, G: 190 },
};
