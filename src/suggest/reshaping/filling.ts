/** Proposes the steps that hand a value down to the rows under it. */

import { RESHAPE_FIELD } from "../../steps/kinds/reshaping";
import { Field } from "../model/field";
import { BLANK } from "../model/lexicon";
import { Table } from "../model/table";
import { type Advance, labelAt } from "../moves/move";
import { reshapeMove, reshaping } from "./reshapeMove";

const fillingDown = reshaping({
  notAfter: ["fill", "sections", "group", "pivot", "records", "list", "unpivot", "fold", "join"],
  mayKeepRows: true,
  isCalledFor: ({ table }) => table.fields.some(({ facts }) => facts.blanks > 0),
  *propose({ table }) {
    if (table.fields.every(({ facts }) => facts.blanks === 0 || facts.values.length === 0)) return;
    const fields = table.fields.map((field) => {
      let above = BLANK;
      const make = () => field.ids.map((id) => (above = id === BLANK ? above : id));
      return field.facts.blanks === 0 ? field : new Field(table.lexicon, field.heading, make, field.isDate);
    });
    yield { moves: [reshapeMove("fill", -1)], table: table.withFields(fields) };
  },
});

const liftingHeadings = reshaping({
  notAfter: ["fill", "sections", "group", "pivot", "records", "list", "unpivot", "fold", "join"],
  isCalledFor: ({ table }) => table.size > 0 && table.cellsOf(0).at(-1) === BLANK,
  *propose({ table }) {
    // The first row is a heading, so it is blank in the column that tells them apart.
    const blankAtTop = table.columns.filter(
      (at) => table.fields[at].ids[0] === BLANK && table.fields[at].facts.values.length > 0,
    );
    for (const column of blankAtTop.slice(-2)) yield lifted(table, column);
  },
});

function lifted(table: Table, column: number): Advance {
  const { lexicon } = table;
  const { ids } = table.fields[column];
  const [rows, sections] = [[] as number[], [] as number[][]];
  let section: number[] = [];
  for (const row of table.rows) {
    if (ids[row] === BLANK) {
      if (rows.at(-1) === row - 1) section = [];
      section.push(...table.cellsOf(row).filter((id) => id !== BLANK));
    } else {
      rows.push(row);
      sections.push(section);
    }
  }
  const fields = [...Table.ofRows(lexicon, sections, null).fields, ...table.at(rows).fields];
  const move = reshapeMove("sections", 1, (own) => ({ [RESHAPE_FIELD.sectionColumn]: labelAt(own, column) }));
  return { moves: [move], table: new Table(lexicon, fields, rows.length, table.hasHeader) };
}

export const FILLINGS = [fillingDown, liftingHeadings];
