import { Button } from "@fluentui/react-components";
import type { Example } from "../../reference/model";
import { type Constant, showConstant } from "../../reference/notation";
import { type Area, columnLetters, firstCellOf } from "../../workbook/area";
import { GENERAL } from "../../workbook/formats";
import type { Workbook } from "../../workbook/workbook";
import { CellGrid } from "../controls/CellGrid";
import { JobStatus } from "../controls/JobStatus";
import { useLayout } from "../controls/layout";
import { useJob } from "../controls/useJob";
import type { InsertJob } from "../insert/claim";
import { insert, type Inserted, reportOf } from "../insert/insert";

interface Props {
  readonly workbook: Workbook;
  readonly label: string;
  readonly example: Example;
}

export function ExampleBox({ workbook, label, example }: Props) {
  const layout = useLayout();
  const job = useJob();
  const { sheet, formula, result } = example;
  const shown = (row: readonly Constant[]) =>
    row.map((cell) => ({ text: showConstant(cell), isNumber: typeof cell === "number" }));
  const letters = ["", ...(sheet[0] ?? []).map((_, column) => columnLetters(column))].map((text) => ({ text }));
  const numbered = sheet.map((row, at) => [{ text: String(at + 1), isContext: true }, ...shown(row)]);
  return (
    <>
      {sheet.length > 0 && <CellGrid label={`Sheet of ${label}`} rows={[letters, ...numbered]} hasHeader />}
      <code className={layout.code}>{formula}</code>
      <CellGrid label={`Result of ${label}`} rows={result.map(shown)} />
      <div>
        <Button
          size="small"
          disabledFocusable={job.isBusy}
          onClick={() => job.start((work) => insertExample(workbook, example, work).then(reportOf))}
        >
          {sheet.length > 0 ? "Try it on a new sheet" : "Insert example"}
        </Button>
      </div>
      <JobStatus job={job} />
    </>
  );
}

/** An example with cells of its own gets a sheet of its own. Any other goes at the selection. */
async function insertExample(
  workbook: Workbook,
  { sheet, formula, result }: Example,
  job: InsertJob,
): Promise<Inserted> {
  const plain = { hasHeader: false, formats: [GENERAL] };
  const newSheet = "Example";
  let cell: Area;
  if (sheet.length > 0) {
    const { area } = await insert(workbook, { ...plain, cells: sheet }, { cell: null, newSheet }, job);
    cell = { ...firstCellOf(area), left: area.columns + 1 };
  } else {
    cell = firstCellOf(await workbook.selection());
  }
  return insert(workbook, { ...plain, cells: result, formulaFor: () => formula }, { cell, newSheet }, job);
}
