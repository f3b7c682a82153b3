import { textOf } from "../../cells/cell";
import { SiftError } from "../../cells/errors";
import { indexesWhere } from "../../cells/indexes";
import { forEachIndex, type Task } from "../../cells/task";
import type { Column } from "../../reading/column/column";
import { type Dates, weighPlainDates } from "../../reading/column/dates/readDates";
import { weighWrittenDates } from "../../reading/column/dates/writtenDates";
import { weighNumbers } from "../../reading/column/numbers/readNumbers";
import { datesNamed, twoWaysError } from "../../reading/dates/criterionDates";
import { scanDate } from "../../reading/dates/dateText";
import { momentOf } from "../../reading/dates/serials";
import type { ReadingOptions } from "../../reading/knowledge/options";
import type { Operator } from "./criterion";
import type { SortedCells } from "./sortedCells";
import { span, type Spans, spansOf, stretchMeeting } from "./spans";

/** A column's dates and times under one reading, in order, each with its position among the sorted distinct values. */
interface Timeline {
  readonly moments: Float64Array;
  readonly positions: Int32Array;
}

const MONTH = 1;

/** Answers the criteria that are spelled as a date or a time, over real and typed ones alike. */
export class DateCriteria {
  /** Made when a criterion first needs it. */
  static *of(column: Column, sorted: SortedCells, asWritten: boolean): Task<DateCriteria> {
    const dates = yield* weighPlainDates(column);
    const read = yield* weighNumbers(column);
    const forms = new Uint8Array(sorted.numbers.length + sorted.texts.length);
    for (const { meaning, rows } of dates.uses) {
      if (meaning.form === "month") for (const row of rows) forms[sorted.positions[row]] = MONTH;
    }
    const isTyped = new Uint8Array(column.length);
    for (const { rows } of dates.uses) for (const row of rows) isTyped[row] = 1;
    const timelines: Timeline[] = [];
    const written =
      asWritten && dates.uses.some(({ meaning }) => meaning.clock) ? yield* weighWrittenDates(column) : null;
    const { serials: likely, doubt } = written ?? dates;
    for (const serials of doubt ? [likely, doubt.otherwise] : [likely]) {
      const moments = new Float64Array(forms.length).fill(NaN);
      yield* forEachIndex(column.length, (row) => {
        const position = sorted.positions[row];
        if (position < sorted.numbers.length) return;
        if (isTyped[row]) moments[position] = momentOf(serials[row]);
        else if (read.areDurations && textOf(column.at(row)).includes(":"))
          moments[position] = momentOf(read.numbers[row]);
      });
      const positions = indexesWhere(moments.length, (position) => !Number.isNaN(moments[position]));
      positions.sort((a, b) => moments[a] - moments[b]);
      timelines.push({ moments: Float64Array.from(positions, (position) => moments[position]), positions });
    }
    return new DateCriteria(sorted, timelines, forms, dates, column.options);
  }

  private constructor(
    private readonly sorted: SortedCells,
    private readonly timelines: readonly Timeline[],
    private readonly forms: Uint8Array,
    private readonly dates: Dates,
    private readonly options: ReadingOptions,
  ) {}

  /** `alike` is the position of the text that is spelled as the criterion is, or -1; it is always equal. */
  match(operator: Exclude<Operator, "<>">, text: string, alike: number, argument: string): Spans {
    const serials = datesNamed(text, this.options, this.dates.order);
    const form = scanDate(text, this.options)?.meaning.form === "month" ? MONTH : 0;
    // The month-first readings of criterion and column come first, and the day-first ones last.
    const [first, last] = [0, -1].map((end) =>
      this.spansUnder(operator, momentOf(serials.at(end) as number), this.timelines.at(end) as Timeline, form, alike),
    );
    if (first.length === last.length && first.every((bound, at) => bound === last[at])) return first;
    throw serials.length > 1 || !this.dates.doubt
      ? twoWaysError(text, argument)
      : new SiftError(this.dates.doubt.diagnosis);
  }

  private spansUnder(
    operator: Exclude<Operator, "<>">,
    moment: number,
    timeline: Timeline,
    form: number,
    alike: number,
  ): Spans {
    const { numbers } = this.sorted;
    const real = stretchMeeting(operator, numbers.length, (at) => momentOf(numbers[at]) - moment);
    const [from, to] = stretchMeeting(operator, timeline.moments.length, (at) => timeline.moments[at] - moment);
    let typed = timeline.positions.slice(from, to);
    if (operator === "=") {
      const equal = typed.filter((position) => this.forms[position] === form && position !== alike);
      typed = Int32Array.from(alike < 0 ? equal : [...equal, alike]);
    }
    return [...span(...real), ...spansOf(typed.sort())];
  }
}
