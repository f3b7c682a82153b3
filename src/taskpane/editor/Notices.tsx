import { Link, makeStyles, tokens } from "@fluentui/react-components";
import type { Notice, Remedy } from "../../steps/evaluation/notice";
import type { FormField } from "../../steps/form/form";
import { addressOf } from "../../workbook/area";
import type { Workbook } from "../../workbook/workbook";
import { FormFields, type OnAnswers } from "./FormFields";

/** What a notice can offer. */
export interface NoticeActions {
  readonly fields: readonly FormField[];
  readonly onAnswers: OnAnswers;
  readonly apply: (remedy: Remedy) => void;
}

const useStyles = makeStyles({
  list: {
    display: "grid",
    gap: "4px",
    margin: 0,
    paddingInlineStart: "16px",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    overflowWrap: "anywhere",
  },
  link: { marginInlineStart: "6px", fontSize: "inherit" },
});

interface Props {
  readonly workbook: Workbook;
  readonly notices: readonly Notice[];
  readonly actions: NoticeActions;
  /** The field that an error has offered already. */
  readonly offered?: string;
}

export function Notices({ workbook, notices, actions, offered }: Props) {
  const styles = useStyles();
  const isFirstWithField = ({ field }: Notice, at: number) =>
    field !== offered && notices.findIndex((other) => other.field === field) === at;
  return (
    <ul className={styles.list} aria-label="Noticed in the data">
      {notices.map((notice, at) => (
        <li key={at}>
          <span>{notice.text}</span>
          <NoticeControls
            workbook={workbook}
            notice={isFirstWithField(notice, at) ? notice : { ...notice, field: undefined }}
            actions={actions}
          />
        </li>
      ))}
    </ul>
  );
}

export function NoticeControls({
  workbook,
  notice: { cell, remedy, field },
  actions,
}: {
  workbook: Workbook;
  notice: Notice;
  actions: NoticeActions;
}) {
  const styles = useStyles();
  const fields = actions.fields.filter(({ label }) => label === field);
  return (
    <>
      {cell && (
        <Link inline className={styles.link} onClick={() => void workbook.select(cell).catch(() => {})}>
          Go to {addressOf(cell)}
        </Link>
      )}
      {remedy && (
        <Link inline className={styles.link} onClick={() => actions.apply(remedy)}>
          {remedy.label}
        </Link>
      )}
      {fields.length > 0 && <FormFields fields={fields} onAnswers={actions.onAnswers} />}
    </>
  );
}
