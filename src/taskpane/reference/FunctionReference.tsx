import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  Caption1,
  Input,
  Spinner,
  Text,
} from "@fluentui/react-components";
import { useEffect, useState } from "react";
import type { Reference } from "../../reference/model";
import { search } from "../../reference/search";
import type { Workbook } from "../../workbook/workbook";
import { useLayout } from "../controls/layout";
import { FunctionHelp } from "./FunctionHelp";

export function FunctionReference({ workbook }: { workbook: Workbook }) {
  const layout = useLayout();
  const [reference, setReference] = useState<Reference | "failed">();
  const [query, setQuery] = useState("");
  useEffect(() => {
    fetch("reference.json")
      .then((response) => response.json() as Promise<Reference>)
      .then(setReference, () => setReference("failed"));
  }, []);

  if (!reference) return <Spinner label="Loading the functions" />;
  if (reference === "failed")
    return <Text role="alert">The reference did not load. Close the pane and open it again.</Text>;
  const found = search(reference.functions, query);
  return (
    <div className={layout.stack}>
      <Input
        type="search"
        aria-label="Search the functions"
        placeholder="Search: vlookup, month, trim…"
        value={query}
        onChange={(_, { value }) => setQuery(value)}
      />
      <Caption1 role="status">
        {found.length} of {reference.functions.length} functions
      </Caption1>
      <Accordion collapsible>
        {found.map((entry) => (
          <AccordionItem key={entry.name} value={entry.name}>
            <AccordionHeader as="h2" expandIconPosition="end">
              <span className={layout.titled}>
                <Text weight="semibold">{entry.name}</Text>
                <Caption1>{entry.task}</Caption1>
              </span>
            </AccordionHeader>
            <AccordionPanel>
              <FunctionHelp workbook={workbook} entry={entry} />
            </AccordionPanel>
          </AccordionItem>
        ))}
      </Accordion>
    </div>
  );
}
