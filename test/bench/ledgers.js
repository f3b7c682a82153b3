import { RECONCILE } from "../../src/functions";
import { accuracyOf, generatedLedgers, LEDGER_COLUMNS } from "../support/ledgers";
import { printHeader, printRow, whole } from "./measure";

const asRange = (argument) => (Array.isArray(argument) ? argument : [[argument]]);

export async function measureLedgers(wanted) {
  printHeader("RECONCILE on generated ledgers", ["Ledgers", "ms", "Precision and recall"]);
  for (const size of [10_000, 100_000]) {
    for (const [kind, sameAmount, columns] of [
      ["usual", false, 3],
      ["one amount", true, 3],
      ["one amount, no text", true, 2],
    ]) {
      const title = `${whole(size)} rows, ${kind}`;
      if (!wanted(title)) continue;
      const ledgers = generatedLedgers(1, size, { sameAmount });
      const [amount, date, text = null] = LEDGER_COLUMNS.slice(0, columns).map(asRange);
      const start = performance.now();
      const result = await RECONCILE(ledgers.left, ledgers.right, amount, date, text, null, {});
      const time = whole(performance.now() - start);
      const shares = accuracyOf(result, ledgers).filter(({ recall }) => recall >= 0);
      printRow([
        title,
        time,
        shares
          .map(({ status, precision, recall }) => `${status} ${precision.toFixed(3)} ${recall.toFixed(3)}`)
          .join(", "),
      ]);
    }
  }
}
