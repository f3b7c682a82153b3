import type { Sample } from "./sample";

export const sort: Sample = {
  name: "Sort",
  tables: {
    A1: [
      ["Device", "Firmware", "Checked", "Faults"],
      ["pump10", "2.10.0", "14/03/2026", 3],
      ["Pump2", "2.9.1", "2 Feb 2026", "12"],
      ["fan 7", "v2.10.0-rc.1", "2026-01-30", 0],
      ["pump1", "1.16.4", "05/03/2026", 12],
      ["Fan 12", "2.9.12", "Mar 1, 2026", "n/a"],
      ["valve3", "1.8.0", "28.2.26", 7],
      ["Valve11", "2.10.1", "09/01/2026", 1],
    ],
  },
  formulas: {
    A11: ["By name", "=SIFT.SORTMIXED(A2:A8)"],
    B11: ["By version", "=SIFT.SORTMIXED(B2:B8)"],
    C11: ["By date", '=SIFT.SORTMIXED(C2:C8, , "asc", "date")'],
    A20: ["Most faults, with ties", '=SIFT.MINMAXBY(A1:D8, "Faults", "max")'],
  },
  widths: { B: 100, C: 100, E: 30 },
};
