export const error = (basicValue) => ({ type: "Error", basicValue });
export const column = (cells) => cells.map((cell) => [cell]);
export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
