import type { Answers } from "../evaluation/notice";
import type { Form } from "./form";

const FIELD = "Accept";
const DEFAULT = 0.8;

export function fuzzyThreshold(form: Form): number {
  return Number(
    form.choice(FIELD, {
      "0.8": "Close matches (0.8)",
      "0.9": "Very close matches (0.9)",
      "0.6": "Loose matches (0.6)",
      "0.0": "The best, however poor",
    }),
  );
}

export function unlessDefault(threshold: number): number | null {
  return threshold === DEFAULT ? null : threshold;
}

export function recallThreshold(given: string | true | undefined): Answers {
  return { [FIELD]: Number(given ?? DEFAULT).toFixed(1) };
}
