import {
  Button,
  Caption1,
  makeStyles,
  mergeClasses,
  Spinner,
  Text,
  ToggleButton,
  tokens,
} from "@fluentui/react-components";
import { useEffect, useState } from "react";
import { textOf, withCommas } from "../../functions/forPane";
import { decisionsHeaded, decisionsIn, keyOfRow } from "../../steps/expression/decisions";
import type { Review } from "../../steps/plan/review";
import { messageOf } from "../../workbook/problems";
import type { CellValue, Workbook } from "../../workbook/workbook";
import { Message } from "../controls/JobStatus";
import { useLayout } from "../controls/layout";
import { saveDecisions } from "../source/decisionSheets";
import type { LiveSources } from "../source/liveSources";
import { decide, type ReviewItem, reviewItems } from "./reviewItems";

const PAGE = 20;

const useStyles = makeStyles({
  list: { margin: 0, padding: 0, listStyle: "none" },
  item: {
    display: "grid",
    paddingBlock: "4px",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    overflowWrap: "anywhere",
  },
  buttons: { gap: "4px" },
});

interface Props {
  readonly workbook: Workbook;
  readonly review: Review;
  readonly shared: readonly string[];
  readonly live: LiveSources;
}

/** Each fuzzy match beside its value, to accept or reject. */
export function ReviewList({ workbook, review, shared, live }: Props) {
  const layout = useLayout();
  const styles = useStyles();
  const items = useReviewItems(review, shared);
  const [count, setCount] = useState(PAGE);
  const [problem, setProblem] = useState("");
  if (!items) return <Spinner size="tiny" label="Finding the matches to review" />;
  if (typeof items === "string") return <Message intent="error">{items}</Message>;

  const isOneList = review.candidates === null;
  const decided = new Map(decisionsIn(review.sheet).map(({ value, sameAs }) => [keyOfRow(value), keyOfRow(sameAs)]));
  function save(item: ReviewItem, sameAs: readonly CellValue[] | null) {
    const saving = live.changeDecisions((sheets) => {
      const sheet = decisionsHeaded(review.headings, sheets);
      return saveDecisions(workbook, { ...review, sheet }, decide(decisionsIn(sheet), item, sameAs, isOneList));
    });
    saving.then(
      () => setProblem(""),
      (error) => setProblem(messageOf(error)),
    );
  }

  return (
    <section aria-label="Review">
      <Text weight="semibold">
        {items.length === 0 ? "No doubtful matches" : `${withCommas(items.length)} to review, doubtful first`}
      </Text>
      {items.length > 0 && (
        <Caption1 block>Your decisions are kept on the sheet {review.sheet?.area.sheet ?? "Decisions"}.</Caption1>
      )}
      {problem && <Message intent="error">{problem}</Message>}
      <ul className={styles.list}>
        {items.slice(0, count).map((item) => {
          const { value, match, runnerUp, isTaken } = item;
          const decision = decided.get(keyOfRow(value));
          const button = (label: string, sameAs: readonly CellValue[]) => {
            const isChosen = decision === keyOfRow(sameAs);
            return (
              <ToggleButton
                size="small"
                appearance={isChosen ? "primary" : "secondary"}
                checked={isChosen}
                onClick={() => save(item, isChosen ? null : sameAs)}
              >
                {label}
              </ToggleButton>
            );
          };
          const state = isTaken ? "Used" : "Not used";
          return (
            <li key={keyOfRow(value)} className={styles.item} aria-label={spelled(value)}>
              <Caption1>
                <b>{spelled(value)}</b>
              </Caption1>
              <Caption1>
                Match: {spelled(match.row)} ({shownScore(match.score)})
              </Caption1>
              {runnerUp && (
                <Caption1>
                  Runner-up: {spelled(runnerUp.row)} ({shownScore(runnerUp.score)})
                </Caption1>
              )}
              <div className={mergeClasses(layout.row, styles.buttons)}>
                {button("Accept", match.row)}
                {button("Reject", isOneList ? value : value.map(() => null))}
                {runnerUp && button("Runner-up", runnerUp.row)}
                <Caption1>{decision === undefined ? state : "Decided"}</Caption1>
              </div>
            </li>
          );
        })}
      </ul>
      {items.length > count && (
        <Button size="small" onClick={() => setCount(count + 5 * PAGE)}>
          Show more
        </Button>
      )}
    </section>
  );
}

/** Only an exact match shows as 1.00. */
function shownScore(score: number): string {
  return (score < 1 ? Math.min(score, 0.99) : score).toFixed(2);
}

function spelled(row: readonly CellValue[]): string {
  return row.map(textOf).filter(Boolean).join(", ");
}

/** The items, a message if they failed, or null while they are being found. A decision does not change them. */
function useReviewItems(review: Review, shared: readonly string[]): readonly ReviewItem[] | string | null {
  const [asked, setAsked] = useState({ review, shared });
  const [found, setFound] = useState<{ asked: unknown; items: readonly ReviewItem[] | string }>();
  const partsOf = (question: typeof asked) => [
    question.review.threshold,
    question.shared.join(),
    ...question.review.values,
    null,
    ...(question.review.candidates ?? []),
  ];
  const [before, now] = [partsOf(asked), partsOf({ review, shared })];
  if (before.length !== now.length || before.some((part, at) => part !== now[at])) setAsked({ review, shared });

  useEffect(() => {
    const controller = new AbortController();
    void reviewItems(asked.review, asked.shared, controller.signal)
      .catch(messageOf)
      .then((items) => controller.signal.aborted || setFound({ asked, items }));
    return () => controller.abort();
  }, [asked]);
  return found?.asked === asked ? found.items : null;
}
