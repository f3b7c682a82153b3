import type { Sample } from "./sample";

export const reshape: Sample = {
  name: "Reshape",
  tables: {
    A1: [
      ["Team", "Member 1", "Member 2", "Member 3"],
      ["Design", "Ana", "Bo", null],
      ["Sales", "Cy", null, "Di"],
      ["design ", "Eli", null, null],
      ["Support", "Bo", "Di", "Flo"],
    ],
    A14: [
      ["Field", "Value"],
      ["Name", "Ana Ruiz"],
      ["Desk", "007"],
      ["Name", "Bo Chen"],
      ["Phone", "+44 20 7946 0958"],
      ["name", "Cy Okafor"],
      ["Desk", "012"],
    ],
  },
  formulas: {
    A8: ["A column per team", '=SIFT.TRANSPOSEHASH(A1:D5, "columns", "headers")'],
    A23: ["Stacked fields as a table", '=SIFT.TRANSPOSEHASH(A14:B20, "records", "headers")'],
  },
  widths: { B: 130, C: 130, E: 30 },
};
