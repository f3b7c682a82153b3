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
    A18: [["JSON"], ['{"id":1,"ship":{"city":"Oslo"},"total":42.5}'], ['{"id":2,"ship":{"city":"Lima"},"gift":true}']],
  },
  formulas: {
    A10: ["Closest supplier, score and position", "=SIFT.FUZZYMATCH(A2:A7, Suppliers!A2:A7)"],
    A23: ["As a table", "=SIFT.FROMJSON(A19:A20)"],
  },
  widths: { A: 300 },
};

export const suppliers: Sample = {
  name: "Suppliers",
  tables: {
    A1: [
      ["Payee", "Account"],
      ["The Harbour Café", "S-014"],
      ["Oak & Elm Furniture Co.", "S-022"],
      ["Kiln Bakery Ltd", "S-031"],
      ["Northwind Manufacturing", "S-040"],
      ["Marlowes Delicatessen", "S-047"],
      ["Unit 12 Storage", "S-053"],
    ],
  },
  formulas: {},
  widths: { A: 190 },
};
