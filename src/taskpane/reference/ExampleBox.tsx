import { Button } from "@fluentui/react-components";
import type { Example } from "../../reference/model";
import { showConstant } from "../../reference/notation";
import { CellGrid } from "../CellGrid";
import { JobStatus } from "../frame/JobStatus";
import { useJob } from "../frame/useJob";
import { useLayout } from "../layout";
import { GENERAL } from "../model/columns";
import { insert, reportOf } from "../model/insert";
import { firstCellOf } from "../workbook/area";
import type { Workbook } from "../workbook/workbook";

interface Props {
  readonly workbook: Workbook;
  readonly label: string;
  readonly example: Example;
}

export function ExampleBox({ workbook, label, example: { formula, result } }: Props) {
  const layout = useLayout();
  const job = useJob();
  const insertAtSelection = () =>
    job.start(async (work) => {
      const insertion = { cells: result, hasHeader: false, formats: [GENERAL], formulaFor: () => formula };
      const cell = firstCellOf(await workbook.selection());
      return reportOf(await insert(workbook, insertion, { cell, newSheet: "Example" }, work));
    });
  const rows = result.map((row) =>
    row.map((cell) => ({ text: showConstant(cell), isNumber: typeof cell === "number" })),
  );
  return (
    <>
      <code className={layout.code}>{formula}</code>
      <CellGrid label={`Result of ${label}`} rows={rows} />
      <div>
        <Button size="small" disabledFocusable={job.isBusy} onClick={insertAtSelection}>
          Insert example
        </Button>
      </div>
      <JobStatus job={job} />
    </>
  );
}
