// Counts in the English catalogues.

export const grouped = (value: number): string => value.toLocaleString("en");

/** A number with the words that agree with it. */
export const counted = (value: number, one: string, many = `${one}s`): string =>
  `${grouped(value)}\u00a0${value === 1 ? one : many}`;
