import {
  EVERY_STEP,
  LATER_SALES,
  MANAGERS,
  MORE_STEPS,
  OTHER_SALES,
  SALES,
  SALES_HEADINGS,
  SALES_TOTAL,
} from "../support/everyStep";
import { filled, freshRun } from "../support/freshRun";
import { MemoryPane } from "../support/memoryPane";

const STEPS = { ...EVERY_STEP, ...MORE_STEPS };
const END = SALES.length + 1;

/** How the sales lie in the workbook, and how more are added. The sheet to start from is left showing. */
const LAYOUTS = {
  "plain cells": {
    lay: (pane) => pane.newSheet([SALES_HEADINGS, ...SALES], "Sales"),
    grow: (pane) => pane.type(`A${END + 1}`, LATER_SALES),
  },
  "cells above a Total that goes stale": {
    lay: (pane) => pane.newSheet([SALES_HEADINGS, ...SALES, SALES_TOTAL], "Sales"),
    grow(pane) {
      pane.insertRows(END + 1, LATER_SALES.length);
      pane.type(`A${END + 1}`, LATER_SALES);
    },
  },
  "a table": {
    lay(pane) {
      pane.newSheet([SALES_HEADINGS, ...SALES], "Sales");
      pane.makeTable(`A1:G${END}`);
    },
    grow: (pane) => pane.type(`A${END + 1}`, LATER_SALES),
  },
  "a spilled result": {
    async lay(pane) {
      pane.newSheet([SALES_HEADINGS, ...SALES], "Sales");
      await pane.open("A2", "sort", { "Sort by": "Qty" });
      await pane.insert();
    },
    grow: (pane) => pane.type(`A${END + 1}`, LATER_SALES),
  },
};

async function paneWith(layout, host) {
  const pane = new MemoryPane(host);
  pane.newSheet(MANAGERS, "Managers");
  pane.newSheet(OTHER_SALES, "More");
  await layout.lay(pane);
  return pane;
}

describe.each([
  ...Object.keys(LAYOUTS).map((layout) => [layout, "alone", {}]),
  ["cells above a Total that goes stale", "after another step", {}],
  ["plain cells", "after another step", { isLimited: true }],
  ["plain cells", "in blocks", {}],
])("over %s, %s, in a host %j", (layout, how, host) => {
  test.each(Object.keys(STEPS))("%s reopens, and follows new rows and a new column", async (name) => {
    const pane = await paneWith(LAYOUTS[layout], host);
    const sheet = pane.active.name;
    if (how === "alone") {
      await pane.open("A2", ...STEPS[name]);
    } else {
      await pane.open("A2", "sort", { "Sort by": "Date" });
      await pane.addStep(...STEPS[name]);
    }
    pane.session.choose(pane.session.state.chosen);
    const [before, words, { session }] = [filled(await pane.preview()), await pane.words(), pane];
    const cell = await pane.insert(how === "in blocks" ? "blocks" : "formula");
    expect(filled(pane.resultAt(cell))).toEqual(before);

    if (how !== "in blocks") {
      expect((await pane.reopen(cell)).isFaithful).toBe(true);
      expect(await pane.words()).toEqual(words);
    }

    pane.showSheet("Sales");
    LAYOUTS[layout].grow(pane);
    const grown = filled(pane.resultAt(cell));
    pane.insertColumns("D");
    pane.type("D1", [["Rep"], ["Kim"]]);
    expect(grown).not.toEqual(before);
    expect(filled(pane.resultAt(cell))).toEqual(await freshRun(pane, session, sheet));
  });
});
