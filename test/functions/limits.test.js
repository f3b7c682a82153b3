import { column, times } from "../support/ranges";
import { failure, sift } from "../support/sift";

const block = (rows, columns) => new Array(rows).fill(new Array(columns).fill(1));

test("more than 10 million input cells are refused", () => {
  expect(sift("GROUPSUM", block(1_000_000, 6), block(1_000_000, 5))).toEqual(failure("10 million"));
});

test("a result past 5 million cells or 16,384 columns is refused", () => {
  expect(sift("SORTMIXED", block(600_000, 9))).toEqual(failure("5 million"));
  expect(
    sift(
      "TRANSPOSEHASH",
      times(16_385, (key) => [key, 1]),
    ),
  ).toEqual(failure("16,384 columns"));
});

test("a text past 32,767 characters fails its own cell alone", () => {
  const long = "x".repeat(20_000);
  expect(sift("GROUPAGG", column([1, 1, 2]), column([long, long, "y"]), "join")).toEqual([
    [1, failure("32,767")],
    [2, "y"],
  ]);
});

describe("a result past 5 MB", () => {
  const texts = times(3000, (row) => [`${row} ${"é".repeat(1000)}`]);
  afterEach(() => delete globalThis.Office);

  test("is refused on the web, counted in bytes", () => {
    globalThis.Office = { context: { platform: "OfficeOnline" } };
    expect(sift("SORTMIXED", texts)).toEqual(failure("5 MB"));
    expect(sift("SORTMIXED", texts.slice(0, 2000))).toHaveLength(2000);
  });

  test.each([[{ context: { platform: "PC" } }], [{}]])("is returned when Office is %j", (office) => {
    globalThis.Office = office;
    expect(sift("SORTMIXED", texts)).toHaveLength(3000);
  });
});

test("a many-to-many join and a pivot on IDs are sized and refused", () => {
  const ids = column(times(100_000, (id) => id));
  expect(sift("JOINBY", block(100_000, 2), block(100_000, 2))).toEqual(failure("1,048,576 rows"));
  expect(sift("PIVOT", ids, ids, ids)).toEqual(failure("16,384 columns"));
  expect(
    sift(
      "PIVOT",
      ids,
      ids.map(([id]) => [id % 100]),
      ids,
    ),
  ).toEqual(failure("5 million"));
  expect(sift("CHUNK", ids, 10_000, 1)).toEqual(failure("5 million"));
  expect(sift("UNPIVOT", block(200_000, 7))).toEqual(failure("1,048,576 rows"));
  expect(sift("GROUPLIST", block(20_000, 1))).toEqual(failure("16,384 columns"));
});

test("past 10,000 failed cells, the errors share one message", () => {
  const result = sift("TONUMBER", column(times(10_002, (row) => `x${row}`)));
  expect(result.slice(-3).flat()).toEqual([
    failure('"x9999"'),
    failure("More than 10,000"),
    failure("More than 10,000"),
  ]);
});

test("a cross join and a split are sized and refused", () => {
  expect(sift("JOINBY", block(2000, 1), block(2000, 1), null, "cross")).toEqual(failure("1,048,576 rows"));
  expect(sift("SPLITROWS", column(times(100, () => "a,".repeat(11_000))))).toEqual(failure("1,048,576 rows"));
});
