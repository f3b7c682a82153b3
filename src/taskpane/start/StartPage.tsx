/** The pane's first page: one search box, the jobs in their groups, and the way to help. */
import { Button, Caption1, Input, makeStyles, mergeClasses, Subtitle2, tokens } from "@fluentui/react-components";
import { Edit16Regular, Search16Regular, Share20Regular } from "@fluentui/react-icons";
import { useEffect, useEffectEvent, useRef, useState } from "react";
import { WIZARD_GROUPS, wizardOf } from "../../steps/kinds";
import { group } from "../../steps/kinds/group";
import type { Workbook } from "../../workbook/workbook";
import { BY_EXAMPLE } from "../byExample/entry";
import { JobStatus } from "../controls/JobStatus";
import { useLayout } from "../controls/layout";
import { useJob } from "../controls/useJob";
import { type Reopened, reopenSelection } from "../source/reopen";
import { addSampleSheet } from "./addSampleSheet";
import { HelpMenu, type HelpPage } from "./HelpMenu";
import { JobButton } from "./JobButton";
import { JobList } from "./JobList";
import type { StartJob } from "./jobs";
import { SearchResults } from "./SearchResults";
import type { Welcome } from "./useWelcome";
import { WelcomeCard } from "./WelcomeCard";

const useStyles = makeStyles({
  page: { gap: "4px" },
  name: { paddingInlineStart: "4px" },
  hint: { paddingInlineStart: "4px", color: tokens.colorNeutralForeground3 },
  edit: { paddingInline: "4px", color: tokens.colorBrandForeground1 },
  tightRow: { columnGap: 0 },
});

interface Props {
  readonly workbook: Workbook;
  readonly welcome: Welcome;
  /** What the user has just left. The button that leads there gets the focus back. */
  readonly cameFrom?: StartJob | "help" | "workbook";
  /** Does at once what "Edit the selected result" does. */
  readonly editsSelection?: boolean;
  readonly onOpen: (job: StartJob, reopened?: Reopened) => void;
  readonly onPage: (page: HelpPage | "workbook") => void;
}

export function StartPage({ workbook, welcome, cameFrom, editsSelection, onOpen, onPage }: Props) {
  const layout = useLayout();
  const styles = useStyles();
  const job = useJob();
  const searchBox = useRef<HTMLInputElement>(null);
  // Null until the user types: the jobs that come back after a search must not take the focus from the box.
  const [query, setQuery] = useState<string | null>(null);
  const focusedJob = query === null && typeof cameFrom === "object" ? cameFrom : undefined;

  function reopen() {
    job.start(async (work) => {
      const reopened = await reopenSelection(workbook, work);
      onOpen(wizardOf(reopened.steps[0].kind), reopened);
    });
  }

  const reopenAtOnce = useEffectEvent(reopen);
  useEffect(() => {
    if (editsSelection) reopenAtOnce();
  }, [editsSelection]);

  function trySample() {
    job.start(async (work) => {
      await addSampleSheet(workbook, work);
      welcome.end();
      onOpen(group);
    });
  }

  function dismissWelcome() {
    welcome.end();
    searchBox.current?.focus();
  }

  function searchFor(suggestion: string) {
    setQuery(suggestion);
    searchBox.current?.focus();
  }

  return (
    <div className={mergeClasses(layout.stack, styles.page)}>
      <div className={mergeClasses(layout.row, styles.tightRow)}>
        <Subtitle2 className={mergeClasses(layout.grow, styles.name)} aria-hidden>
          Sheetsift
        </Subtitle2>
        <Button
          appearance="subtle"
          size="small"
          icon={<Share20Regular />}
          autoFocus={cameFrom === "workbook"}
          onClick={() => onPage("workbook")}
        >
          This workbook
        </Button>
        <HelpMenu autoFocus={cameFrom === "help"} onPage={onPage} onSample={trySample} />
      </div>
      <Input
        ref={searchBox}
        type="search"
        aria-label="Search jobs and functions"
        placeholder="Search jobs and functions"
        contentBefore={<Search16Regular />}
        value={query ?? ""}
        onChange={(_, { value }) => setQuery(value)}
      />
      <JobStatus job={job} />
      {query?.trim() ? (
        <SearchResults
          workbook={workbook}
          query={query}
          onSearch={searchFor}
          onOpen={onOpen}
          onAllFunctions={() => onPage("functions")}
        />
      ) : (
        <>
          {welcome.isDue && <WelcomeCard isBusy={job.isBusy} onSample={trySample} onDismiss={dismissWelcome} />}
          <div className={mergeClasses(layout.row, styles.tightRow)}>
            <Caption1 className={mergeClasses(layout.grow, styles.hint)}>Select your data first.</Caption1>
            <Button
              appearance="subtle"
              size="small"
              className={styles.edit}
              icon={<Edit16Regular />}
              disabledFocusable={job.isBusy}
              onClick={reopen}
            >
              Edit the selected result
            </Button>
          </div>
          <JobButton job={BY_EXAMPLE} isFocused={focusedJob === BY_EXAMPLE} onOpen={onOpen} />
          {Object.entries(WIZARD_GROUPS).map(([purpose, wizards]) => (
            <JobList key={purpose} title={purpose} jobs={wizards} focused={focusedJob} onOpen={onOpen} />
          ))}
        </>
      )}
    </div>
  );
}
