/** Every function, in its family. */
import { Caption1 } from "@fluentui/react-components";
import type { Workbook } from "../../workbook/workbook";
import { Section } from "../controls/Section";
import { FunctionList } from "./FunctionList";
import { ReferenceStatus } from "./ReferenceStatus";
import { useReference } from "./useReference";

export function FunctionReference({ workbook }: { workbook: Workbook }) {
  const reference = useReference();
  if (typeof reference === "string") return <ReferenceStatus status={reference} />;
  const { functions } = reference;
  const families = [...new Set(functions.map(({ family }) => family))];
  return (
    <>
      <Caption1>
        Type =SIFT. in a cell to use any of these {functions.length} functions. Choose one for an example.
      </Caption1>
      {families.map((family) => (
        <Section key={family} title={family} headingAs="h3">
          <FunctionList workbook={workbook} functions={functions.filter((entry) => entry.family === family)} />
        </Section>
      ))}
    </>
  );
}
