/** Finds the time zone that the option `zone=` names, with its daylight saving. */

/** The zone that times with a zone of their own are converted to. */
export interface TargetZone {
  /** Seconds ahead of UTC at a Unix time in seconds; null where each clock time is kept as written. */
  readonly aheadAt: ((moment: number) => number) | null;
}

export const UTC: TargetZone = { aheadAt: () => 0 };
export const AS_WRITTEN: TargetZone = { aheadAt: null };

const DAY_SECONDS = 86_400;
const OFFSET = /^(?:utc|gmt)?([-+])(0?\d|1[0-4])(?::?([0-5]\d))?$/;
/** Browsers differ on most short names, and some take BST for Bangladesh. */
const PLACE_NAME = /^(?:[a-z][\w/+-]{4,}|[cew]et)$/;
const MOST_REMEMBERED_DAYS = 100_000;

const zones = new Map<string, TargetZone>([
  ["utc", UTC],
  ["written", AS_WRITTEN],
]);

/** Null for a name that is no zone. */
export function findZone(typed: string): TargetZone | null {
  const name = typed.trim().toLowerCase().replace("−", "-").replaceAll(" ", "_");
  const zone = zones.get(name) ?? fixedZone(name) ?? zoneOfPlace(name);
  if (zone) zones.set(name, zone);
  return zone;
}

function fixedZone(name: string): TargetZone | null {
  if (name === "z" || name === "gmt") return UTC;
  const match = OFFSET.exec(name);
  if (!match) return null;
  const [, sign, hours, minutes = "0"] = match;
  const ahead = (sign === "-" ? -60 : 60) * (60 * Number(hours) + Number(minutes));
  return { aheadAt: () => ahead };
}

function zoneOfPlace(timeZone: string): TargetZone | null {
  if (!PLACE_NAME.test(timeZone)) return null;
  try {
    const fields = { weekday: "short", hour: "numeric", minute: "numeric", second: "numeric" } as const;
    const format = new Intl.DateTimeFormat("en-US", { ...fields, hourCycle: "h23", timeZone });
    return { aheadAt: rememberedByDay((moment) => secondsAhead(format, moment)) };
  } catch {
    return null;
  }
}

const WEEKDAYS = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];

function secondsAhead(format: Intl.DateTimeFormat, moment: number): number {
  const date = new Date(1000 * moment);
  const text = format.format(date);
  const [hour, minute, second] = (text.match(/\d+/g) ?? []).map(Number);
  const days = ((WEEKDAYS.indexOf(text.slice(0, 3)) - date.getUTCDay() + 8) % 7) - 1;
  const hours = 24 * days + hour - date.getUTCHours();
  return 60 * (60 * hours + minute - date.getUTCMinutes()) + second - date.getUTCSeconds();
}

/** A day's offsets. Clocks change at most once in a day. */
interface Day {
  readonly before: number;
  readonly after: number;
  readonly changesAt: number;
}

/** `Intl` is far too slow to ask for each cell. */
function rememberedByDay(ask: (moment: number) => number): (moment: number) => number {
  const days = new Map<number, Day>();
  return (moment) => {
    const number = Math.floor(moment / DAY_SECONDS);
    let day = days.get(number);
    if (!day) {
      if (days.size >= MOST_REMEMBERED_DAYS) days.clear();
      day = dayFrom(number * DAY_SECONDS, ask);
      days.set(number, day);
    }
    return moment < day.changesAt ? day.before : day.after;
  };
}

function dayFrom(start: number, ask: (moment: number) => number): Day {
  let [early, late] = [start, start + DAY_SECONDS];
  const [before, after] = [ask(early), ask(late)];
  while (before !== after && late - early > 1) {
    const middle = Math.floor((early + late) / 2);
    if (ask(middle) === before) early = middle;
    else late = middle;
  }
  return { before, after, changesAt: late };
}
