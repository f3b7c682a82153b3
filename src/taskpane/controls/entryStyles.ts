/** The look that jobs and functions share in a list: an icon, a title and a line about it. */
import { makeStyles, tokens } from "@fluentui/react-components";

export const useEntryStyles = makeStyles({
  button: { justifyContent: "start", gap: "7px", minHeight: 0, padding: "1px 0 1px 4px", border: "none" },
  icon: { flexShrink: 0, color: tokens.colorBrandForeground1 },
  words: { display: "flex", flexDirection: "column", minWidth: 0, textAlign: "start" },
  title: {
    color: tokens.colorNeutralForeground1,
    fontSize: "13px",
    fontWeight: tokens.fontWeightSemibold,
    lineHeight: "17px",
  },
  summary: {
    color: tokens.colorNeutralForeground3,
    fontSize: "11px",
    fontWeight: tokens.fontWeightRegular,
    lineHeight: "14px",
  },
});
