/** Shares the pane's height between a step's fields and its preview. */

import { makeStyles, tokens } from "@fluentui/react-components";

/** Where there is the height, the fields and the preview scroll apart, so that some of each is always in sight. */
const TALL = "@media (min-height: 520px)";
const RULE = `1px solid ${tokens.colorNeutralStroke2}`;

export const useFrameStyles = makeStyles({
  frame: { display: "flex", flexDirection: "column", gap: "6px", [TALL]: { height: "100%" } },
  header: { gap: "4px" },
  fields: {
    padding: "2px",
    margin: "-2px",
    gap: "4px",
    "& > *": { flexShrink: 0 },
    [TALL]: { flex: "0 1 auto", minHeight: "70px", overflowY: "auto" },
  },
  preview: {
    paddingTop: "6px",
    borderTop: RULE,
    "& > *": { flexShrink: 0 },
    [TALL]: { flex: "1 0 min(250px, 40vh)", minHeight: 0, overflowY: "auto" },
  },
  footer: { paddingBlock: "6px", borderTop: RULE, gap: "4px" },
  controls: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 5fr) minmax(0, 6fr) auto",
    gap: "4px",
    "& select, & button": { minWidth: 0 },
  },
  more: {
    fontSize: tokens.fontSizeBase200,
    "& summary": { paddingBlock: "4px", cursor: "pointer" },
    "& > div": { marginBottom: "4px" },
  },
});
