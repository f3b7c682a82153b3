/** Splits a quantity such as 12 kg into its number and its unit. */

import { tidySpaces } from "../../cells/normalize";
import { scanNumber } from "./numberText";

const QUANTITY = /^(.*?\d) ?(°?[\p{L}%²³]{1,12}(?:[/ ][\p{L}²³]{1,12})?|°)\.?$/u;
const ORDINAL_ENDING = /^(?:st|nd|rd|th)$/i;

/** A text's number and the unit after it, or null. */
export function splitQuantity(text: string): { number: string; unit: string } | null {
  const parts = text.length <= 60 ? QUANTITY.exec(tidySpaces(text)) : null;
  if (!parts || ORDINAL_ENDING.test(parts[2]) || !scanNumber(parts[1])) return null;
  return { number: parts[1], unit: parts[2] };
}
