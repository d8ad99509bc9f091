export type Pair = readonly [number, number];
export type Three<T> = readonly [T, T, T];
