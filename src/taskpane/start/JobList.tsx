/** Some jobs under a heading, each a button that opens it. */
import { Section } from "../controls/Section";
import { JobButton } from "./JobButton";
import type { StartJob } from "./jobs";

interface Props {
  readonly title: string;
  readonly jobs: readonly StartJob[];
  /** The job whose button takes the focus when the list appears. */
  readonly focused?: StartJob;
  readonly onOpen: (job: StartJob) => void;
}

export function JobList({ title, jobs, focused, onOpen }: Props) {
  return (
    <Section title={title}>
      {jobs.map((job) => (
        <JobButton key={job.kind} job={job} isFocused={job === focused} onOpen={onOpen} />
      ))}
    </Section>
  );
}
