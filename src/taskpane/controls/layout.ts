import { makeStyles, tokens } from "@fluentui/react-components";

/** The few arrangements that the whole pane shares. */
export const useLayout = makeStyles({
  stack: { display: "flex", flexDirection: "column", gap: tokens.spacingVerticalS, minWidth: 0 },
  row: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: tokens.spacingHorizontalS },
  grow: { flex: "1 1 0", minWidth: 0 },
  heading: { margin: 0, outline: "none" },
  field: { gridTemplateColumns: "34% minmax(0, 1fr)", "& select, & input": { minWidth: 0, textOverflow: "ellipsis" } },
  message: { overflowWrap: "anywhere" },
  code: {
    padding: tokens.spacingHorizontalS,
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
    fontFamily: tokens.fontFamilyMonospace,
    fontSize: tokens.fontSizeBase200,
    whiteSpace: "pre-wrap",
    overflowWrap: "anywhere",
  },
});
