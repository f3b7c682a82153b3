/** What stands in for the functions until their reference has loaded. */
import { Spinner } from "@fluentui/react-components";
import { Message } from "../controls/JobStatus";

export function ReferenceStatus({ status }: { status: "loading" | "failed" }) {
  if (status === "loading") return <Spinner size="tiny" label="Loading the functions" />;
  return <Message intent="error">The list of functions did not load. Close the pane and open it again.</Message>;
}
