/** Lists what running text mentions of one kind. Each kind is looked for in what the surer kinds have left. */

import type { ReadingOptions } from "../knowledge/options";
import { takeEmails, takeUrls } from "./addresses";
import { numbersInProse } from "./amountsInProse";
import { dropPhones, dropTimes, takeCodes } from "./codesInProse";
import { takeDates } from "./datesInProse";
import { type Mention, Prose } from "./prose";

export const MENTION_KINDS = ["number", "amount", "date", "email", "url", "code", "text"] as const;
export type MentionKind = (typeof MENTION_KINDS)[number];

const textsOf = (mentions: Mention[]) => mentions.map(({ text }) => text);

/** Numbers and dates come as texts, as only their column can say what they are worth. */
export function mentionsIn(text: string, kind: MentionKind, options: ReadingOptions): string[] {
  if (kind === "text") return [text.trim()].filter(Boolean);
  const prose = new Prose(text);
  if (kind === "email") return textsOf(takeEmails(prose));
  const urls = takeUrls(prose);
  if (kind === "url") return textsOf(urls);
  if (!/\d/.test(text)) return [];
  takeEmails(prose);
  const dates = takeDates(prose, options);
  if (kind === "date") return textsOf(dates);
  dropTimes(prose);
  const codes = takeCodes(prose);
  if (kind === "code") return textsOf(codes);
  dropPhones(prose);
  return numbersInProse(prose.rest, options, kind === "amount");
}
