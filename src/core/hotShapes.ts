import { KeyEncoder } from "./keys/encoder";
import { SortKeys } from "./order/sortKeys";
import { readTable } from "./table/read";
import { Sums } from "./values/precision";

/**
 * One of each object that the hot loops use, to be kept alive. When the last instance of a class is collected, V8
 * throws away the code optimised for it, and the next big call would start cold again.
 */
export const HOT_SHAPES = [
  new KeyEncoder({}),
  readTable({ name: "", cells: [[0]] }, {}).column(0),
  new Sums(0),
  new SortKeys(0),
];
