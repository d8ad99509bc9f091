// Pixels in the theme's tones, on a numbered grid.
import type { FragmentRun } from "../../engine/scan-conversion.ts";
import { cornersOf, type Label, type Look, type Mark, type Paint } from "../../figure/marks.ts";
import { type Bounds, type Point, tidyStep } from "../../figure/viewport.ts";
import { decimal } from "../shared/number-format.ts";

const MAX_RULED_SIDE = 128;
const NUMBERS_ALONG_A_SIDE = 18;
const FULL = 255;

export const segment = (from: Point, to: Point, look: Look): Mark => ({ kind: "path", points: [from, to], ...look });
export const ring = (points: readonly Point[], look: Look): Mark => ({ kind: "path", points, closed: true, ...look });
export const dot = (at: Point, radius: number, look: Look): Mark => ({ kind: "dot", at, radius, ...look });
export const label = (text: string, near: Point, tone: Paint): Label => ({
  kind: "label",
  text,
  place: { near },
  tone,
  style: "strong",
});

export const square = ([x, y]: Point): Bounds => [x - 0.5, y - 0.5, x + 0.5, y + 0.5];

/** One mark for many boxes, which must not overlap if they are filled. */
export function boxes(list: readonly Bounds[], look: Look): Mark[] {
  const [points, ...holes] = list.map(cornersOf);
  return points ? [{ kind: "path", points, holes, closed: true, ...look }] : [];
}

export function fragmentMarks(runs: readonly FragmentRun[], fill: Paint, opacity: number): Mark[] {
  const byIntensity = new Map<number, Bounds[]>();
  for (const { y, begin, end, intensity } of runs) {
    if (!byIntensity.has(intensity)) byIntensity.set(intensity, []);
    byIntensity.get(intensity)?.push([begin - 0.5, y - 0.5, end - 0.5, y + 0.5]);
  }
  return [...byIntensity].flatMap(([level, list]) => boxes(list, { fill, opacity: (opacity * level) / FULL }));
}

const longerSide = ([left, low, right, high]: Bounds): number => Math.max(right - left, high - low);
const digitsOf = (picture: Bounds): number => Math.max(...picture.map((edge) => String(Math.round(edge)).length));
const numberRoom = (picture: Bounds): number => 0.02 * longerSide(picture) * Math.max(digitsOf(picture), 2.5);

/** The picture, and room for its numbers. */
export function numberedBounds(picture: Bounds): Bounds {
  const [left, low, right, high] = picture;
  return [left - numberRoom(picture), low - 0.05 * longerSide(picture), right, high];
}

export function gridMarks(picture: Bounds): Mark[] {
  const [left, low, right, high] = picture;
  const across = (from: number, to: number) => Array.from({ length: to - from - 1 }, (_, i) => from + i + 1);
  const rulings =
    longerSide(picture) > MAX_RULED_SIDE
      ? []
      : [
          ...across(left, right).map((x): Bounds => [x, low, x, high]),
          ...across(low, high).map((y): Bounds => [left, y, right, y]),
        ];
  return [...boxes(rulings, { stroke: "grid" }), ...boxes([picture], { stroke: "faint", opacity: 0.6 })];
}

export function gridNumbers(picture: Bounds): Label[] {
  const [left, low, right, high] = picture;
  const side = longerSide(picture);
  const stride = Math.max(tidyStep((side * Math.max(digitsOf(picture) / 2, 1)) / NUMBERS_ALONG_A_SIDE), 1);
  const along = (from: number, to: number, at: (position: number) => Point) => {
    const first = Math.ceil(from / stride);
    return Array.from({ length: Math.floor(to / stride) - first + 1 }, (_, i): Label => {
      const n = (first + i) * stride;
      return { kind: "label", text: decimal(n), place: { at: at(n) }, tone: "muted", style: "small" };
    });
  };
  return [
    ...along(left, right, (x) => [x, low - 0.025 * side]),
    ...along(low, high, (y) => [left - numberRoom(picture) / 2, y]),
  ];
}
