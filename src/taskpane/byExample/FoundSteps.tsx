/** What a search came to: the suggestions and how they differ, or the cell that it could not explain. */

import { Caption1, Link, makeStyles } from "@fluentui/react-components";
import { withCommas } from "../../functions/forPane";
import { addressOf } from "../../workbook/area";
import type { Workbook } from "../../workbook/workbook";
import { Message } from "../controls/JobStatus";
import { useLayout } from "../controls/layout";
import type { Found } from "./exampleSession";
import { MARK, OfferCard } from "./OfferCard";
import type { Offer, Offers } from "./offers";

/** The search takes the typed rows for the first ones, so none can be skipped to reach a row further down. */
const ROWS_WORTH_TYPING = 20;

const useStyles = makeStyles({
  advice: { margin: "4px 0 0", paddingInlineStart: "16px" },
  link: { fontSize: "inherit" },
});

interface Props {
  readonly workbook: Workbook;
  readonly found: Found;
  readonly isBusy: boolean;
  readonly onChoose: (offer: Offer) => void;
}

export function FoundSteps({ workbook, found, isBusy, onChoose }: Props) {
  const layout = useLayout();
  const styles = useStyles();
  const { offers, difference, blame, blamed } = found;
  const card = { difference, isBusy, onChoose };
  if (offers.length > 0) {
    return (
      <>
        <Caption1 role="status" className={layout.message}>
          {verdictOn(found)}
        </Caption1>
        {offers.map((offer, at) => (
          <OfferCard key={at} {...card} title={`Suggestion ${at + 1}`} offer={offer} isBest={at === 0} />
        ))}
      </>
    );
  }
  if (blame && blamed) {
    return (
      <>
        <Message intent="warning">
          No steps explain{" "}
          <Link inline className={styles.link} onClick={() => void workbook.select(blamed.cell).catch(() => {})}>
            {addressOf(blamed.cell)}
          </Link>
          , which {blamed.text === "" ? "is empty" : `holds “${blamed.text}”`}.{" "}
          {blame.nearest && `The nearest steps ${inItsPlace(blame.found)}. `}A typo is the usual cause: correct it, and
          find the steps again.
        </Message>
        {blame.nearest && <OfferCard {...card} title="The nearest steps" offer={blame.nearest} isBest={false} />}
      </>
    );
  }
  return (
    <Message intent="warning">
      No steps were found that give these rows. You can:
      <ul className={styles.advice}>
        <li>Check that they are the first rows of the result, with exact figures.</li>
        <li>Head the columns as the data does.</li>
        <li>Add a second table, if some values come from one.</li>
        <li>Show fewer columns, and add the rest as steps afterwards.</li>
      </ul>
    </Message>
  );
}

function verdictOn({ offers, difference }: Offers): string {
  if (offers.length === 1) return "These steps give your rows. Choose them to edit or insert.";
  const all = offers.length === 2 ? "Both" : "All three";
  if (!difference)
    return `${all} give the same rows today. Choose the one that says what you mean, as new data may part them.`;
  const heading = difference.column === null ? "" : offers[0].header?.[difference.column]?.text;
  const place = `row ${withCommas(difference.row + 1)} of the result${heading ? `, under “${heading}”` : ""}`;
  const advice =
    difference.row < ROWS_WORTH_TYPING
      ? "Choose one, or settle it: type your example down to that row, and find the steps again."
      : "Choose by that row.";
  return `${all} fit your rows. They first differ in ${place}, marked ${MARK}. ${advice}`;
}

function inItsPlace(found: string | null): string {
  if (found === null) return "give no such cell";
  return found === "" ? "leave it empty" : `give “${found}” there`;
}
