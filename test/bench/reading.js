import { strict as assert } from "node:assert";
import { dateWriter } from "../support/locales";
import { column, times } from "../support/ranges";
import { call } from "./bundle";
import { asSent, medianTime, printHeader, printRow, whole } from "./measure";

const MILLION = 1_000_000;
const amount = (row) => ((row * 7919) % 100_000_003) / 100;
const moment = (row) => 40_000 + ((row * 7919) % 7_000_003) / 1440;
const day = (row) => Math.floor(moment(row));
const inCurrency = (locale, currency) => new Intl.NumberFormat(locale, { style: "currency", currency }).format;

/** For each column: its values, and how they are typed. */
const COLUMNS = {
  "$1,234.56, all distinct": [amount, inCurrency("en-US", "USD")],
  "1.234,56 €, all distinct": [amount, inCurrency("de-DE", "EUR")],
  "14/03/2024": [day, dateWriter("en-GB", { dateStyle: "short" })],
  "14. März 2024": [day, dateWriter("de-DE", { dateStyle: "long" })],
  "Mar 14, 2024, 3:04 PM, all distinct": [moment, dateWriter("en-US", { dateStyle: "medium", timeStyle: "short" })],
};

export async function measureReading(wanted) {
  printHeader("Reading a million typed cells", ["Typed as", "TIDY, ms"]);
  for (const [title, [valueAt, write]] of Object.entries(COLUMNS).filter(([title]) => wanted(title))) {
    const cells = asSent(column(times(MILLION, (row) => write(valueAt(row)))));
    const { result, ms } = await medianTime(() => call("TIDY", cells, "noheaders"));
    assert.ok(result.every(([value], row) => Math.abs(value - valueAt(row)) < 1e-6));
    printRow([title, whole(ms)]);
  }
}
