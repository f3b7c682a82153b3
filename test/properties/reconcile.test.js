import { accuracyOf, generatedLedgers, groupsIn, LEDGER_COLUMNS } from "../support/ledgers";
import { seeded } from "../support/random";
import { sift } from "../support/sift";

const [AMOUNTS, ...OTHERS] = LEDGER_COLUMNS;
const run = (left, right, amounts = AMOUNTS, others = OTHERS) => sift("RECONCILE", left, right, amounts, ...others);
const total = (rows, column) => rows.slice(1).reduce((sum, row) => sum + Number(row[column]), 0);

/** Groups by what their rows say, so that identical rows can stand for each other. */
function described(result, left, right, mirror = (status) => status) {
  const looks = new Map([...left, ...right].map(([id, ...cells]) => [id, id[0] + cells.join()]));
  const describe = ({ status, ids }) => `${mirror(status)} ${ids.map((id) => looks.get(id)).sort()}`;
  return groupsIn(result, left[0].length).map(describe).sort();
}

describe.each([
  [1, {}, OTHERS],
  [2, {}, OTHERS],
  [3, {}, ["Date"]],
  [4, { sameAmount: true }, OTHERS],
])("generated ledgers %d %j by %j", (seed, settings, others) => {
  const { left, right } = generatedLedgers(seed, 300, settings);
  const reconciled = (a, b, amounts = AMOUNTS) => run(a, b, amounts, others);
  const withoutText = (rows) => (others.length > 1 ? rows : rows.map((row) => row.with(2, "")));
  const summary = (result, a = left, b = right, mirror = undefined) =>
    described(result, withoutText(a), withoutText(b), mirror);

  test("every row appears once, and the differences add up", () => {
    const result = reconciled(left, right);
    const ids = groupsIn(result, 4).flatMap((group) => group.ids);
    expect(ids.sort()).toEqual([...left.slice(1), ...right.slice(1)].map(([id]) => id).sort());
    expect(total(result, 2)).toBeCloseTo(total(left, 3) - total(right, 4) + total(right, 3), 5);
  });

  test("swapping the tables mirrors the result", () => {
    const mirror = (status) => ({ "left only": "right only", "right only": "left only" })[status] ?? status;
    expect(summary(reconciled(right, left, AMOUNTS.toReversed()), right, left, mirror)).toEqual(
      summary(reconciled(left, right)),
    );
  });

  test("shuffling the rows changes only which of two identical rows is taken", () => {
    const { below } = seeded(seed);
    const shuffled = ([header, ...rows]) => [
      header,
      ...rows
        .map((row) => [below(1e6), row])
        .sort(([a], [b]) => a - b)
        .map(([, row]) => row),
    ];
    expect(summary(reconciled(shuffled(left), shuffled(right)))).toEqual(summary(reconciled(left, right)));
  });

  test("a table against itself is all matched", () => {
    expect(
      new Set(
        reconciled(left, left, "Amount")
          .slice(1)
          .map(([status]) => status),
      ),
    ).toEqual(new Set(["matched"]));
  });
});

test.each([5, 6])("the true groups of generated ledgers %d are found", (seed) => {
  const ledgers = generatedLedgers(seed, 1000);
  const [matched, ...others] = accuracyOf(run(ledgers.left, ledgers.right), ledgers);
  expect(Math.min(matched.precision, matched.recall)).toBeGreaterThan(0.985);
  for (const { precision, recall } of others) expect(Math.min(precision, recall)).toBeGreaterThan(0.9);
});

test("long ledgers that have nothing to do with each other hardly match", () => {
  const { left } = generatedLedgers(7, 500);
  const right = generatedLedgers(8, 500).right.map((row) => row.with(2, row[2].replace(/\b1(?=\d{5})/, "7")));
  expect(
    groupsIn(run(left, right), 4).filter(({ status }) => ["matched", "batch"].includes(status)).length,
  ).toBeLessThan(4);
});
