/** What the search box finds: jobs first, then functions. */
import { Button, Caption1, Link, makeStyles, mergeClasses, Text, tokens } from "@fluentui/react-components";
import { search } from "../../reference/search";
import type { Workbook } from "../../workbook/workbook";
import { useLayout } from "../controls/layout";
import { Section } from "../controls/Section";
import { FunctionList } from "../reference/FunctionList";
import { ReferenceStatus } from "../reference/ReferenceStatus";
import { useReference } from "../reference/useReference";
import { JobList } from "./JobList";
import { START_JOBS, type StartJob } from "./jobs";
import { searchJobs } from "./searchJobs";

const SUGGESTIONS = ["total", "vlookup", "duplicates", "month"];

const useStyles = makeStyles({
  count: { paddingInline: "4px", color: tokens.colorNeutralForeground3 },
  empty: { alignItems: "center", padding: "24px 8px", overflowWrap: "anywhere" },
  suggestions: { justifyContent: "center", gap: "4px", "& button": { minWidth: 0 } },
});

interface Props {
  readonly workbook: Workbook;
  readonly query: string;
  readonly onSearch: (query: string) => void;
  readonly onOpen: (job: StartJob) => void;
  readonly onAllFunctions: () => void;
}

export function SearchResults({ workbook, query, onSearch, onOpen, onAllFunctions }: Props) {
  const layout = useLayout();
  const styles = useStyles();
  const reference = useReference();
  const isLoaded = typeof reference !== "string";
  const jobs = searchJobs(START_JOBS, query);
  const functions = isLoaded ? search(reference.functions, query) : [];
  return (
    <>
      <Caption1 role="status" className={styles.count}>
        {isLoaded && `${counted(jobs.length, "job")} and ${counted(functions.length, "function")}`}
      </Caption1>
      {jobs.length > 0 && <JobList title="Jobs" jobs={jobs} onOpen={onOpen} />}
      {functions.length > 0 && (
        <Section title="Functions">
          <FunctionList workbook={workbook} functions={functions} />
        </Section>
      )}
      {!isLoaded && <ReferenceStatus status={reference} />}
      {isLoaded && jobs.length + functions.length === 0 && (
        <div className={mergeClasses(layout.stack, styles.empty)}>
          <Text align="center" weight="semibold">
            Nothing matches “{query.trim()}”
          </Text>
          <Caption1 align="center">
            Try fewer words, or the name of an Excel function that does something like it.
          </Caption1>
          <div className={mergeClasses(layout.row, styles.suggestions)}>
            {SUGGESTIONS.map((word) => (
              <Button key={word} size="small" shape="circular" onClick={() => onSearch(word)}>
                {word}
              </Button>
            ))}
          </div>
          <Link onClick={onAllFunctions}>See all functions</Link>
        </div>
      )}
    </>
  );
}

function counted(count: number, noun: string): string {
  return count === 1 ? `1 ${noun}` : `${count} ${noun}s`;
}
