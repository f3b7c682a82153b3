/** The icon of each kind of step. */
import {
  ArrowSort20Regular,
  Autosum20Regular,
  Braces20Regular,
  Broom20Regular,
  ColumnDoubleCompare20Regular,
  ColumnEdit20Regular,
  Copy20Regular,
  DataHistogram20Regular,
  Filter20Regular,
  type FluentIcon,
  Scales20Regular,
  TableInsertColumn20Regular,
  TableSearch20Regular,
  TableStackBelow20Regular,
  TableSwitch20Regular,
  Trophy20Regular,
} from "@fluentui/react-icons";
import type { StepKind } from "../../steps/form/wizard";

const ICONS: Readonly<Record<StepKind, FluentIcon>> = {
  group: Autosum20Regular,
  tally: DataHistogram20Regular,
  extremes: Trophy20Regular,
  lookUp: TableSearch20Regular,
  compare: ColumnDoubleCompare20Regular,
  reconcile: Scales20Regular,
  stack: TableStackBelow20Regular,
  clean: Broom20Regular,
  duplicates: Copy20Regular,
  filter: Filter20Regular,
  sort: ArrowSort20Regular,
  columns: ColumnEdit20Regular,
  addColumn: TableInsertColumn20Regular,
  reshape: TableSwitch20Regular,
  json: Braces20Regular,
};

/** 20 px square, in the colour of the text around it, and hidden from screen readers. */
export function WizardIcon({ kind, className }: { kind: StepKind; className?: string }) {
  const Icon = ICONS[kind];
  return <Icon className={className} />;
}
