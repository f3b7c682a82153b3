/** The page that lists the workbook's results, and makes a copy of it to send. */
import { Button, Caption1, makeStyles, mergeClasses, Spinner, Text, tokens } from "@fluentui/react-components";
import { ArrowClockwise16Regular, ArrowDownload20Regular, Share20Regular } from "@fluentui/react-icons";
import { useState } from "react";
import { plural } from "../../functions/forPane";
import { firstCellOf, fullAddressOf } from "../../workbook/area";
import type { Job } from "../../workbook/blocks";
import { isProblem } from "../../workbook/problems";
import type { Workbook } from "../../workbook/workbook";
import { download } from "../controls/download";
import { JobStatus, Message } from "../controls/JobStatus";
import { useLayout } from "../controls/layout";
import { useJob } from "../controls/useJob";
import { reopenAt, type Reopened } from "../source/reopen";
import type { Result } from "./findResults";
import { freezeInPlace } from "./freezeInPlace";
import { freezeInWorker } from "./freezeInWorker";
import { ResultCard } from "./ResultCard";
import { makeSharedCopy, type SharedCopy } from "./sharedCopy";
import { useConfirm } from "./useConfirm";
import { useResults } from "./useResults";

const AFTERWARDS =
  "will no longer follow the data, and a chart or drop-down list that refers to it with # will need its range.";
const NO_FILE = `This Excel does not give add-ins the workbook's file, so no copy was made. Make one yourself (File > Save a Copy) and turn its results into values there. Or do that in this workbook: each result ${AFTERWARDS}`;

const useStyles = makeStyles({
  list: { margin: 0, padding: 0 },
  // A question or a message must be seen from any card of a long list.
  status: {
    position: "sticky",
    top: 0,
    zIndex: 1,
    paddingBlock: "4px",
    backgroundColor: tokens.colorNeutralBackground1,
    ":empty": { display: "none" },
  },
});

interface Props {
  readonly workbook: Workbook;
  readonly onEdit: (reopened: Reopened) => void;
}

export function ThisWorkbook({ workbook, onEdit }: Props) {
  const layout = useLayout();
  const styles = useStyles();
  const job = useJob();
  const [question, confirm] = useConfirm();
  const [{ results, inspections, failure }, refresh] = useResults(workbook);
  const [copy, setCopy] = useState<SharedCopy | null>(null);

  async function share(work: Job) {
    setCopy(null);
    const made = await makeSharedCopy(workbook, freezeInWorker, confirm, work);
    if (!made) {
      await confirm(NO_FILE, "Turn all into values here");
      const count = await freezeInPlace(workbook, null, confirm, work);
      refresh();
      return `Turned ${plural(count, "result")} into values.`;
    }
    if (workbook.host.isPlayground) {
      download(made.bytes, made.name);
      return `Saved ${made.name} to your downloads.`;
    }
    setCopy(made);
    return made.isOpen
      ? "The copy is opening as a new workbook. Save it, and send that. If it does not appear, download it."
      : "The copy is ready, but this Excel could not open it. Download it instead.";
  }

  async function visit({ area, isHidden }: Result) {
    if (isHidden) throw new Error(`${area.sheet} is hidden. Right-click a sheet's tab and choose Unhide to see it.`);
    await workbook.select(firstCellOf(area));
  }

  async function edit(result: Result, work: Job) {
    try {
      onEdit(await reopenAt(workbook, firstCellOf(result.area), work));
    } catch (error) {
      // The message sends the user to the formula bar.
      if (isProblem(error, "foreignFormula")) await visit(result);
      throw error;
    }
  }

  async function freeze({ area }: Result, work: Job) {
    await confirm(`Turn ${fullAddressOf(area)} into values? It ${AFTERWARDS}`, "Turn into values");
    await freezeInPlace(workbook, firstCellOf(area), confirm, work);
    refresh();
    return `Turned ${fullAddressOf(area)} into values.`;
  }

  return (
    <div className={layout.stack}>
      <Caption1>
        People without Sheetsift cannot calculate its formulas. A copy for sharing has their values instead, and leaves
        this workbook as it is.
      </Caption1>
      <div className={layout.row}>
        <Button
          appearance="primary"
          icon={<Share20Regular />}
          disabledFocusable={job.isBusy}
          onClick={() => job.start(share)}
        >
          Make a copy for sharing
        </Button>
        {copy && (
          <Button icon={<ArrowDownload20Regular />} onClick={() => download(copy.bytes, copy.name)}>
            Download the copy
          </Button>
        )}
      </div>
      <div className={styles.status}>{question ?? <JobStatus job={job} />}</div>
      <div className={layout.row}>
        <Text className={layout.grow} weight="semibold">
          {results ? plural(results.length, "Sheetsift result") : "Sheetsift results"}
        </Text>
        <Button appearance="subtle" size="small" icon={<ArrowClockwise16Regular />} onClick={refresh}>
          Refresh
        </Button>
      </div>
      {failure && <Message intent="error">{failure}</Message>}
      {!results && !failure && <Spinner size="tiny" label="Looking through the sheets…" />}
      {results?.length === 0 && <Caption1>No cell has a Sheetsift formula, so anyone can open this workbook.</Caption1>}
      <ul className={mergeClasses(layout.stack, styles.list)} aria-label="Results">
        {results?.map((result, at) => (
          <ResultCard
            key={fullAddressOf(result.area)}
            result={result}
            inspection={inspections[at]}
            isBusy={job.isBusy}
            onVisit={() => job.start(() => visit(result))}
            onEdit={() => job.start((work) => edit(result, work))}
            onFreeze={() => job.start((work) => freeze(result, work))}
          />
        ))}
      </ul>
    </div>
  );
}
