/** Learns from the groups so far how each ledger words the same thing, such as "Cash banked" and "Counter credit". */

import { addTo } from "../../cells/indexes";
import { forEachIndex, HEAVY_STEPS, type Task } from "../../cells/task";
import type { Books } from "./books";
import { type Entry, type Side, SIDES } from "./entry";

const LEAST_TIMES = 3;
/** Of the groups with either word, this share must have the other too. */
const LEAST_SHARE = 0.5;
const MOST_WORDS = 6;
const MOST_GROUPS = 2000;

/** Gives the habits that an entry shows. A left and a right entry that show the same one are of one kind. */
export type HabitsOf = (entry: Entry) => string[];

export function* learnHabits(books: Books): Task<HabitsOf> {
  const groups = books.groups.filter(({ status }) => status !== "reversed");
  const stride = Math.ceil(groups.length / MOST_GROUPS);
  const alone = [new Map<string, number>(), new Map<string, number>()];
  const together = new Map<string, number>();
  const count = (counts: Map<string, number>, key: string) => counts.set(key, (counts.get(key) ?? 0) + 1);
  const learn = (at: number) => {
    const { entries } = groups[at];
    if (entries.reduce((sum, { rank }) => sum + rank, 0) % stride > 0) return;
    const wordsOf = (side: Side) =>
      new Set(entries.flatMap((entry) => (entry.side === side ? entry.words.slice(0, MOST_WORDS) : [])));
    const words = SIDES.map((side) => [...wordsOf(side)].slice(0, 4 * MOST_WORDS));
    for (const side of SIDES) for (const word of words[side]) count(alone[side], word);
    for (const left of words[0]) for (const right of words[1]) count(together, `${left} ${right}`);
  };
  yield* forEachIndex(groups.length, learn, HEAVY_STEPS);

  const habits = [new Map<string, string[]>(), new Map<string, string[]>()];
  for (const [habit, times] of together) {
    const words = habit.split(" ");
    const most = Math.max(...SIDES.map((side) => alone[side].get(words[side]) ?? 0));
    if (times >= LEAST_TIMES && times >= LEAST_SHARE * most)
      for (const side of SIDES) addTo(habits[side], words[side], habit);
  }
  const known: string[][][] = books.sides.map(({ length }) => new Array<string[]>(length));
  return ({ side, rank, words }) => (known[side][rank] ??= words.flatMap((word) => habits[side].get(word) ?? []));
}

export function shareAHabit(a: Entry, b: Entry, habitsOf: HabitsOf): boolean {
  const habits = habitsOf(a);
  return habits.length > 0 && habitsOf(b).some((habit) => habits.includes(habit));
}
