/** The self-test's page: it asks, runs the checks, and shows their verdicts. */
import { Badge, Button, Caption1, makeStyles, Text } from "@fluentui/react-components";
import { useState } from "react";
import type { Workbook } from "../../workbook/workbook";
import { CopyBox } from "../controls/CopyBox";
import { JobStatus, Message } from "../controls/JobStatus";
import { useLayout } from "../controls/layout";
import { Question } from "../controls/Question";
import { useJob } from "../controls/useJob";
import { runSelfTest, selfTestReport, type Verdict } from "./runSelfTest";

const COLOURS = { Pass: "success", Fail: "danger", "Not run": "informative" } as const;

const useStyles = makeStyles({
  list: { display: "grid", gap: "6px", margin: 0, padding: 0 },
  verdict: { display: "grid", gridTemplateColumns: "60px minmax(0, 1fr)", gap: "0 8px", overflowWrap: "anywhere" },
  detail: { gridColumn: 2 },
});

export function SelfTest({ workbook }: { workbook: Workbook }) {
  const layout = useLayout();
  const styles = useStyles();
  const job = useJob();
  const [isAsking, setAsking] = useState(false);
  const [verdicts, setVerdicts] = useState<readonly Verdict[]>([]);

  function answer(choice: "run" | "cancel") {
    setAsking(false);
    if (choice === "cancel") return;
    setVerdicts([]);
    job.start(async (work) => {
      try {
        setVerdicts(await runSelfTest(workbook, work));
      } catch (error) {
        throw work.signal.aborted ? new Error("Stopped. You can delete the test's sheet.") : error;
      }
      return undefined;
    });
  }

  const count = (outcome: Verdict["outcome"]) => verdicts.filter((verdict) => verdict.outcome === outcome).length;
  return (
    <div className={layout.stack}>
      <Text>
        The self-test checks that Sheetsift's formulas work in this spreadsheet. Its report has none of your data.
      </Text>
      <div>
        <Button disabledFocusable={job.isBusy} onClick={() => setAsking(true)}>
          Run the self-test
        </Button>
      </div>
      {isAsking && (
        <Question<"run">
          question="The test adds a sheet to this workbook and takes up to a minute. You can delete the sheet afterwards."
          answers={{ run: "Add the sheet and run", cancel: "Cancel" }}
          answer={answer}
        />
      )}
      <JobStatus job={job} />
      {verdicts.length > 0 && (
        <>
          <Message
            intent={count("Fail") > 0 ? "error" : "success"}
          >{`${count("Pass")} passed, ${count("Fail")} failed, ${count("Not run")} not run here.`}</Message>
          <ul className={styles.list} aria-label="Results">
            {verdicts.map(({ assumption, outcome, detail }) => (
              <li key={assumption} className={styles.verdict}>
                <Badge color={COLOURS[outcome]}>{outcome}</Badge>
                <Caption1>{assumption}</Caption1>
                {detail && <Caption1 className={styles.detail}>{detail}</Caption1>}
              </li>
            ))}
          </ul>
          <CopyBox label="Report" text={selfTestReport(workbook.host, verdicts)} />
        </>
      )}
    </div>
  );
}
