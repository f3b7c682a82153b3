/** The step Group and summarise, on the model. */

import { GROUP_FIELD } from "../../steps/kinds/group";
import { type Period, periodOf, PERIODS } from "../model/calendar";
import { Field } from "../model/field";
import { type How, HOWS, idOfFigure, numberOf } from "../model/figures";
import { BLANK } from "../model/lexicon";
import { remembered } from "../model/maps";
import { type Rows, Table } from "../model/table";
import { type Advance, labelAt, labelsAt, type Move } from "./move";

/** Its keys are columns of a `Groupable`. */
export interface Grouping {
  readonly keys: readonly number[];
  /** None for a count of the rows. */
  readonly values: readonly number[];
  /** Each is worked out for each of the values. */
  readonly hows: readonly How[];
  readonly across?: number;
  /** A pivot shows 0 for a pair that does not occur. */
  readonly fillsZero?: boolean;
  readonly hasShares?: boolean;
  /** A figure is there only to choose groups by. */
  readonly needsNarrowing?: boolean;
}

/** A table with a further column for each period of each of its dates, which the step can group by too. */
export interface Groupable {
  readonly table: Table;
  readonly ownWidth: number;
  readonly periods: readonly { readonly column: number; readonly period: Period }[];
}

export const GROUP_COST = 10;

export function periodField(field: Field, period: Period): Field {
  const { lexicon } = field;
  const periodOfId = (id: number) =>
    lexicon.isNumber(id) ? lexicon.idOf(periodOf(lexicon.numbers[id], period, lexicon.is1904)) : BLANK;
  return field.mapped(lexicon.idOf(`${period} of ${lexicon.textOf(field.heading)}`), periodOfId);
}

const groupables = new WeakMap<Table, Groupable>();

export function groupableOf(own: Table): Groupable {
  return remembered(groupables, own, () => {
    const dates = own.columns.filter((at) => own.fields[at].isDate);
    const periods = dates.flatMap((column) => PERIODS.map((period) => ({ column, period })));
    const added = periods.map(({ column, period }) => periodField(own.fields[column], period));
    return { table: own.withFields([...own.fields, ...added]), ownWidth: own.fields.length, periods };
  });
}

/** The step on some of the table's `rows`, after the moves that chose them. */
export function grouped(
  groupable: Groupable,
  rows: Rows,
  grouping: Grouping,
  before: readonly Move[],
  cost = 0,
): Advance {
  const { table } = groupable;
  const { keys, across, values, hows } = grouping;
  const groups = inOrder(groupable, keys, rows);
  const firsts = groups.map(([first]) => first);
  const figures =
    across === undefined ? listed(table, groups, grouping) : pivoted(groupable, rows, groups, grouping, across);
  const fields = [...keys.map((at) => table.fields[at].at(firsts)), ...figures];
  const extra = hows.reduce((sum, how) => sum + HOWS[how], 0) + 0.3 * Math.max(0, values.length * hows.length - 1);
  return {
    moves: [...before, groupMove(groupable, grouping, GROUP_COST + extra + cost)],
    table: new Table(table.lexicon, fields, groups.length, table.hasHeader || across !== undefined),
  };
}

/** Periods come in order of time, and other groups as first seen. */
function inOrder({ table, ownWidth }: Groupable, keys: readonly number[], rows: Rows): number[][] {
  const groups = table.groups(keys, rows);
  if (keys.every((at) => at < ownWidth)) return groups;
  const orders = keys.map((at) => {
    const { ids, facts } = table.fields[at];
    const values = at < ownWidth ? facts.values : [...facts.values].sort((a, b) => table.lexicon.compare(a, b));
    const ranks = new Map(values.map((id, rank) => [id, rank]));
    return ([row]: Rows) => ranks.get(ids[row]) ?? values.length;
  });
  return groups.sort((a, b) => orders.reduce((order, rankOf) => order || rankOf(a) - rankOf(b), 0));
}

/** Undefined stands for a pair that does not occur. */
function figureFields(
  table: Table,
  groups: () => readonly (Rows | undefined)[],
  grouping: Grouping,
  prefix: string,
): Field[] {
  const { lexicon } = table;
  const { values, hows, fillsZero } = grouping;
  const isAlone = prefix !== "" && values.length * hows.length <= 1;
  const fieldOf = (name: string, figure: (rows: Rows) => number, isDate = false) => {
    const missing = fillsZero ? lexicon.idOfNumber(0) : BLANK;
    const make = () => groups().map((rows) => (rows ? figure(rows) : missing));
    return new Field(lexicon, lexicon.idOf(isAlone ? prefix : `${prefix} ${name}`), make, isDate);
  };
  if (values.length === 0) return [fieldOf("Count", (rows) => lexicon.idOfNumber(rows.length))];
  return values.flatMap((at) => {
    const field = table.fields[at];
    const name = lexicon.textOf(field.heading);
    return hows.map((how) =>
      fieldOf(
        how === "sum" ? name : `${how} ${name}`,
        (rows) => idOfFigure(how, field, rows),
        field.isDate && /max|min/.test(how),
      ),
    );
  });
}

function listed(table: Table, groups: readonly Rows[], grouping: Grouping): Field[] {
  const { lexicon } = table;
  const fields = figureFields(table, () => groups, grouping, "");
  if (!grouping.hasShares) return fields;
  const [first] = grouping.values;
  const parts = groups.map((rows) => (first === undefined ? rows.length : numberOf("sum", table.fields[first], rows)));
  const whole = parts.reduce((sum, part) => sum + part, 0);
  return [
    ...fields,
    new Field(lexicon, lexicon.idOf("Percent"), () => parts.map((part) => lexicon.idOfNumber(part / whole))),
  ];
}

function pivoted(
  groupable: Groupable,
  rows: Rows,
  groups: readonly Rows[],
  grouping: Grouping,
  across: number,
): Field[] {
  const { table } = groupable;
  const { ids } = table.fields[across];
  const cells = groups.map((group) => new Map(table.groups([across], group).map((cell) => [ids[cell[0]], cell])));
  return inOrder(groupable, [across], rows).flatMap(([first]) => {
    const column = () => cells.map((cell) => cell.get(ids[first]));
    return figureFields(table, column, grouping, table.lexicon.textOf(ids[first]));
  });
}

function groupMove({ table, ownWidth, periods }: Groupable, grouping: Grouping, cost: number): Move {
  const { keys, values, hows, across, fillsZero, hasShares } = grouping;
  const dated = (at: number) => (at < ownWidth ? undefined : periods[at - ownWidth]);
  const columnOf = (at: number) => dated(at)?.column ?? at;
  const period = [...keys, across ?? 0].map((at) => dated(at)?.period).find(Boolean);
  return {
    kind: "group",
    name: across === undefined ? "group" : "pivot",
    cost,
    needsNarrowing: grouping.needsNarrowing,
    answers: (own) => ({
      [GROUP_FIELD.keys]: labelsAt(own, keys.map(columnOf)),
      [GROUP_FIELD.values]: labelsAt(own, values),
      [GROUP_FIELD.how]: hows,
      [GROUP_FIELD.across]: across === undefined ? "" : labelAt(own, columnOf(across)),
      [GROUP_FIELD.period]: period ?? "exact",
      [GROUP_FIELD.separator]: table.lexicon.separator,
      [GROUP_FIELD.order]: "",
      [GROUP_FIELD.shares]: hasShares ?? false,
      [GROUP_FIELD.fill]: fillsZero ? "0" : "",
    }),
  };
}
