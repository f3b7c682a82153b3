/** Lists the short names of time zones that dates are written with. */

import { wordsOf } from "./words";

/** Hours ahead of UTC. Where a name has several meanings, the commonest stands: CST is American and IST Indian. */
const ZONES: Record<string, number> = {
  "z utc ut gmt wet": 0,
  "cet mez bst west wat": 1,
  "cest mesz eet oez sast": 2,
  "eest oesz msk": 3,
  gst: 4,
  pkt: 5,
  ist: 5.5,
  "ict wib": 7,
  "sgt hkt awst pht myt": 8,
  "jst kst": 9,
  acst: 9.5,
  aest: 10,
  acdt: 10.5,
  aedt: 11,
  nzst: 12,
  nzdt: 13,
  ndt: -2.5,
  "adt brt": -3,
  nst: -3.5,
  "ast edt": -4,
  "est cdt": -5,
  "cst mdt": -6,
  "mst pdt": -7,
  "pst akdt": -8,
  akst: -9,
  hst: -10,
};

export const ZONE_HOURS: ReadonlyMap<string, number> = new Map(
  Object.entries(ZONES).flatMap(([names, hours]) => wordsOf(names).map((name) => [name, hours] as const)),
);
