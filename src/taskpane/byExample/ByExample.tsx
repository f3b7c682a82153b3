/** The screen on which the user shows the result they want, and chooses among the steps that give it. */

import { Button, Caption1, makeStyles, mergeClasses } from "@fluentui/react-components";
import { useEffect, useState, useSyncExternalStore } from "react";
import type { Workbook } from "../../workbook/workbook";
import { JobStatus } from "../controls/JobStatus";
import { useLayout } from "../controls/layout";
import { Page } from "../controls/Page";
import { useJob } from "../controls/useJob";
import type { Suggested } from "../editor/session";
import { BY_EXAMPLE } from "./entry";
import { ExampleSession } from "./exampleSession";
import { FoundSteps } from "./FoundSteps";
import { RolePicker } from "./RolePicker";
import { WorkerSearch } from "./workerSearch";

const useStyles = makeStyles({ roles: { gap: "4px" } });

interface Props {
  readonly workbook: Workbook;
  /** While a suggestion is being edited, the others wait here for Back. */
  readonly isHidden: boolean;
  readonly onChoose: (suggested: Suggested) => void;
  readonly onBack: () => void;
}

export function ByExample({ workbook, isHidden, onChoose, onBack }: Props) {
  const layout = useLayout();
  const styles = useStyles();
  const job = useJob();
  const { start, isBusy } = job;
  const [searcher] = useState(() => new WorkerSearch());
  const [session] = useState(() => new ExampleSession(workbook, searcher.search));
  const { data, second, example, found } = useSyncExternalStore(session.subscribe, () => session.state);

  useEffect(() => {
    const controller = new AbortController();
    searcher.prepare();
    start((work) => session.follow(controller.signal).then(() => session.open(work)));
    return () => {
      controller.abort();
      searcher.stop();
    };
  }, [searcher, session, start]);

  if (isHidden) return null;
  return (
    <Page title={BY_EXAMPLE.title} onBack={onBack}>
      {!found && <Caption1>Type the first rows of the result apart from the data, and select a cell in them.</Caption1>}
      <div className={mergeClasses(layout.stack, styles.roles)}>
        <RolePicker
          label="Data"
          area={data?.area}
          lack="select it, then"
          isBusy={isBusy}
          onTakeSelection={() => start((work) => session.pickData(work))}
        />
        <RolePicker
          label="Second table"
          area={second?.area}
          lack="none"
          isBusy={isBusy}
          onTakeSelection={() => start((work) => session.pickSecond(work))}
          onRemove={() => session.dropSecond()}
        />
        <RolePicker
          label="Example"
          area={example?.area}
          lack="none yet"
          isBusy={isBusy}
          onTakeSelection={() => start((work) => session.pickExample(work))}
        />
      </div>
      <Button
        appearance={found?.offers.length ? "secondary" : "primary"}
        disabledFocusable={isBusy}
        onClick={() => start((work) => session.find(work))}
      >
        Find the steps
      </Button>
      <JobStatus job={job} />
      {found && (
        <FoundSteps
          workbook={workbook}
          found={found}
          isBusy={isBusy}
          onChoose={(offer) => start(async (work) => onChoose(await session.chainOf(offer, work)))}
        />
      )}
    </Page>
  );
}
