import { runSelfTest } from "../../src/taskpane/selfTest/runSelfTest";
import { quietJob } from "../support/areas";
import { MemoryWorkbook } from "../support/memoryWorkbook";

// These need Microsoft's runtime, and the browser tests run them there.
jest.mock("../../src/taskpane/selfTest/checks", () => {
  const checks = jest.requireActual("../../src/taskpane/selfTest/checks");
  return { ...checks, CHECKS: checks.CHECKS.filter(({ needsExcel }) => !needsExcel) };
});

test("every check expects what the functions give", async () => {
  const verdicts = await runSelfTest(new MemoryWorkbook({ isWeb: true }), quietJob());
  // A workbook in memory has no file.
  expect(verdicts.filter(({ outcome }) => outcome !== "Pass")).toEqual([
    { assumption: expect.stringContaining("file"), outcome: "Fail", detail: "No xlsx file was given" },
  ]);
});
