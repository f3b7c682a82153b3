/** A column's values to tick, each with its count. */

import { Checkbox, Input, makeStyles, tokens } from "@fluentui/react-components";
import { useState } from "react";
import { withCommas } from "../../functions/forPane";
import { keyOf } from "../../steps/table/columns";
import type { ValueCount } from "../../steps/table/valueCounts";

/** A longer list gets a search box, and shows no more than `MOST_SHOWN` at once. */
const SHORT_LIST = 8;
const MOST_SHOWN = 60;

const useStyles = makeStyles({
  box: { display: "grid", flex: "1 0 100%", gap: "2px", minWidth: 0 },
  list: {
    maxHeight: "100px",
    overflowY: "auto",
    border: `1px solid ${tokens.colorNeutralStroke1}`,
    borderRadius: tokens.borderRadiusMedium,
    fontSize: tokens.fontSizeBase200,
  },
  line: { display: "flex", alignItems: "center", paddingInlineEnd: "8px" },
  tick: {
    flex: "1 1 0",
    minWidth: 0,
    maxWidth: "none",
    overflowWrap: "anywhere",
    "& label": { flexGrow: 1, paddingBlock: "4px", fontSize: "inherit" },
    "& .fui-Checkbox__indicator": { margin: "4px 4px 4px 6px" },
  },
  count: { color: tokens.colorNeutralForeground2, fontVariantNumeric: "tabular-nums" },
  rest: { padding: "4px 6px", color: tokens.colorNeutralForeground2 },
});

interface Props {
  readonly label: string;
  readonly values: readonly ValueCount[];
  readonly ticked: readonly string[];
  readonly onChange: (ticked: readonly string[]) => void;
}

export function TickList({ label, values, ticked, onChange }: Props) {
  const styles = useStyles();
  const [query, setQuery] = useState("");
  const keys = new Set(ticked.map(keyOf));
  const found = values.filter(({ text }) => keyOf(text).includes(keyOf(query)));
  const shown = found.filter(({ text }, at) => at < MOST_SHOWN || keys.has(keyOf(text)));

  function toggle(text: string) {
    onChange(keys.has(keyOf(text)) ? ticked.filter((other) => keyOf(other) !== keyOf(text)) : [...ticked, text]);
  }
  return (
    <div className={styles.box} role="group" aria-label={label}>
      {values.length > SHORT_LIST && (
        <Input
          size="small"
          aria-label="Find a value"
          placeholder="Find a value"
          value={query}
          onChange={(_, { value }) => setQuery(value)}
        />
      )}
      <div className={styles.list}>
        {shown.map(({ text, count }) => (
          <div key={text} className={styles.line}>
            <Checkbox
              className={styles.tick}
              label={text || "(blank)"}
              checked={keys.has(keyOf(text))}
              onChange={() => toggle(text)}
            />
            <span className={styles.count}>{withCommas(count)}</span>
          </div>
        ))}
        {found.length === 0 && <div className={styles.rest}>No value has that in it.</div>}
        {found.length > shown.length && (
          <div className={styles.rest}>Search to find the other {withCommas(found.length - shown.length)}.</div>
        )}
      </div>
    </div>
  );
}
