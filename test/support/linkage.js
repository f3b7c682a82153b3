import { seeded } from "./random";
import { times } from "./ranges";

const list = (text) => text.trim().split(/\s+/);
const GIVEN =
  list(`James Mary Robert Linda Michael Susan William Elizabeth David Karen José Zoë Ahmed Fatima Wei Mei Priya
  Arjun Olga Ivan Chloé Søren Amara Kwame Yuki Hiro Thomas Margaret Daniel Laura Mark Marta Peter Paula Nina Noah Lucía Omar`);
const ONSETS = list("b br c ch d f g gr h j k l m n p r s sh st t v w z");
const RHYMES = list("a e i o u an en in on ar er or al el é ü");
const ENDINGS = list("son ton ez ski man ley berg ini ova ford well ard etti sen dale");
const TRADES =
  list(`Services Engineering Logistics Manufacturing Delicatessen Technologies Consulting International Bakery
  Pharmacy Associates Construction Laboratories Motors Foods Brewing Textiles Insurance Publishing Furniture`);
const FORMS = list("Ltd Limited Inc. LLC GmbH Corporation Company plc");
const WAYS = list("Street Road Avenue Lane Drive Boulevard Court Square");
const SHORT = new Map(
  list(`Services:Svcs Engineering:Eng Manufacturing:Mfg Delicatessen:Deli Technologies:Tech International:Int'l
  Associates:Assoc. Laboratories:Labs Construction:Constr. Insurance:Ins. Limited:Ltd. Corporation:Corp Company:Co. Street:St.
  Road:Rd Avenue:Ave Lane:Ln Drive:Dr. Boulevard:Blvd North:N. South:S &:and Robert:Bob Michael:Mike Elizabeth:Liz
  Daniel:Dan Peter:Pete`).map((pair) => pair.split(":")),
);

function makers(random, size) {
  const { below, chance, pick, skewed } = random;
  const coin = () =>
    (times(1 + below(2), () => pick(ONSETS) + pick(RHYMES)).join("") + pick(ENDINGS)).replace(/^./, (first) =>
      first.toUpperCase(),
    );
  const [surnames, streets, towns] = [size, size / 8, 30].map((count) => times(Math.ceil(count), coin));
  const company = () =>
    [
      skewed(surnames),
      ...(chance(0.3) ? ["&", skewed(surnames)] : []),
      skewed(TRADES),
      ...(chance(0.6) ? [pick(FORMS)] : []),
    ].join(" ");
  const person = () => `${skewed(GIVEN)} ${skewed(surnames)}`;
  const address = () =>
    `${chance(0.25) ? `Unit ${1 + below(30)}, ` : ""}${1 + below(120)} ${chance(0.2) ? `${pick(["North", "South"])} ` : ""}${skewed(streets)} ${skewed(WAYS)}`;
  return {
    companies: () => [company()],
    people: () => [person()],
    addresses: () => [`${address()}, ${skewed(towns)}`],
    records: () => [chance(0.5) ? company() : person(), address(), skewed(towns)],
  };
}

function spoilers({ below, pick }) {
  const inWord = (change) => (words) => {
    const long = words.filter((word) => /^\p{L}{4,}$/u.test(word));
    const chosen = long.length > 0 ? pick(long) : null;
    return words.map((word) => (word === chosen ? change(word, 1 + below(word.length - 2)) : word));
  };
  return [
    inWord((word, at) => word.slice(0, at) + word.slice(at + 1)),
    inWord((word, at) => word.slice(0, at) + word[at] + word.slice(at)),
    inWord((word, at) => word.slice(0, at) + pick("aeinrst") + word.slice(at + 1)),
    inWord((word, at) => word.slice(0, at) + word[at + 1] + word[at] + word.slice(at + 2)),
    inWord((word, at) => `${word.slice(0, at + 1)}-${word.slice(at + 1)}`),
    (words) => words.map((word) => SHORT.get(word) ?? word),
    (words) => words.map((word) => SHORT.get(word) ?? word),
    (words) =>
      words.map((word) =>
        word
          .normalize("NFD")
          .replace(/\p{M}|[.,]/gu, "")
          .toUpperCase(),
      ),
    (words) => (words.length > 1 ? [`${words.at(-1)},`, ...words.slice(0, -1)] : words),
    (words) => (FORMS.includes(words.at(-1)) ? ["The", ...words.slice(0, -1)] : words),
  ];
}

export const LINKAGE_KINDS = ["companies", "people", "addresses", "records"];

/**
 * `size` distinct candidates, and as many values. Four in five values are a candidate with one to three changes,
 * and `truth` has its position; the others are strangers made of the same words, and their truth is 0.
 */
export function linkageSet(kind, size, seed = 1) {
  const random = seeded(seed);
  const make = makers(random, size)[kind];
  const changes = spoilers(random);
  const taken = new Set();
  const fresh = () => {
    for (;;) {
      const record = make();
      const identity = record
        .join(" ")
        .split(" ")
        .filter((word) => !FORMS.includes(word))
        .sort()
        .join(" ");
      if (taken.size < taken.add(identity).size) return record;
    }
  };
  const spoil = (record) => {
    const at = random.below(record.length);
    return record.with(at, random.pick(changes)(record[at].split(" ")).join(" "));
  };
  const candidates = times(size, fresh);
  const truth = times(size, () => (random.chance(0.8) ? 1 + random.below(size) : 0));
  const values = truth.map((position) =>
    times(1 + random.below(3), () => spoil).reduce((record, step) => step(record), candidates[position - 1] ?? fresh()),
  );
  return { values, candidates, truth };
}

/** From a FUZZYMATCH result at threshold 0: how often the best is right, and precision and recall at 0.8. */
export function accuracy(result, truth) {
  const rows = result.map((row, at) => ({
    accepted: row.at(-2) >= 0.8,
    right: row.at(-1) === truth[at],
    findable: truth[at] > 0,
  }));
  const count = (test) => rows.filter(test).length;
  const found = count((row) => row.accepted && row.right);
  return {
    best: count((row) => row.right) / count((row) => row.findable),
    precision: found / count((row) => row.accepted),
    recall: found / count((row) => row.findable),
  };
}
