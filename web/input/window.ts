// The window for shapes that come without one: typed, or made to suit them.
import { loadCore } from "../engine/core.ts";
import { exactSum } from "../engine/numbers.ts";
import { fromTyped, inAscii, isCoordinate, toNumber } from "../scene/coordinate.ts";
import { type Point, quote, refuseInput } from "./reading.ts";

export interface Box {
  readonly type: "rect";
  readonly min: Point;
  readonly max: Point;
}

/** How much of the shapes' extent a fitted window leaves out on each side. */
const INSET = 0.18;
/** How many times its own size a window may be from shapes that it still suits. */
const REACH = 10;

function boxOfCorners(first: Point, second: Point): Box {
  const ranges = first.map((a, axis) => [a, second[axis] ?? a].sort((p, q) => toNumber(p) - toNumber(q)));
  return { type: "rect", min: ranges.map(([low = 0]) => low), max: ranges.map(([, high = 0]) => high) };
}

/** The box of two opposite corners, or of an upright rectangle's four in turn. */
export function boxThrough(corners: readonly Point[]): Box | undefined {
  const [a = [], b = [], c = [], d = []] = corners;
  if (corners.length === 2) return boxOfCorners(a, b);
  const isUpright = ([u, v]: readonly [number, number]) =>
    a[u] === b[u] && b[v] === c[v] && c[u] === d[u] && d[v] === a[v];
  return corners.length === 4 && a.length === 2 && (isUpright([0, 1]) || isUpright([1, 0]))
    ? boxOfCorners(a, c)
    : undefined;
}

/** Four numbers, or six for a box. `form` says whether the second half is the opposite corner or the size. */
export async function typedWindow(given: string, form: "corners" | "size"): Promise<Box> {
  const text = inAscii(given.slice(0, 2000))
    .replace(/[()[\]]/g, " ")
    .trim();
  const numbers = [/\s*;\s*/, /\s*[,;]?\s+(?:[,;]\s*)?/, /\s*[,;]\s*|\s+/]
    .map((separator) => text.split(separator).map(fromTyped))
    .find((parts) => (parts.length === 4 || parts.length === 6) && parts.every(isCoordinate));
  if (!numbers) refuseInput((say) => say.window[form](quote(given)), "window");

  const [corner, rest] = [numbers.slice(0, numbers.length / 2), numbers.slice(numbers.length / 2)];
  if (form === "corners") return boxOfCorners(corner, rest);
  if (rest.some((size) => toNumber(size) <= 0)) refuseInput((say) => say.window.size(quote(given)), "window");
  const core = await loadCore();
  return { type: "rect", min: corner, max: rest.map((size, axis) => exactSum(core, corner[axis] ?? 0, size)) };
}

/** For each axis, the least and the greatest coordinate. */
function rangesOf(points: readonly Point[]): [number, number][] {
  return (points[0] ?? []).map((_, axis) => {
    const values = points.map((point) => toNumber(point[axis] ?? 0));
    return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  });
}

const extentOf = (points: readonly Point[]): number => Math.max(...rangesOf(points).map(([low, high]) => high - low));

/** A window in round numbers over the middle of the points, so that there is something to clip on every side. */
export function fittedWindow(points: readonly Point[]): Box {
  const whole = extentOf(points) || 2;
  const ranges = rangesOf(points).map(([low, high]) => {
    const half = Math.max((high - low) * (0.5 - INSET), whole * INSET, Math.abs(high) * 1e-9);
    const step = 10 ** Math.floor(Math.log10(half / 2));
    return [-half, half].map(
      (offset) => Number((Math.round((low / 2 + high / 2 + offset) / step) * step).toPrecision(12)) + 0,
    );
  });
  return { type: "rect", min: ranges.map(([low = 0]) => low), max: ranges.map(([, high = 0]) => high) };
}

/** Whether a figure of both the window's corners and the points would show each of them. */
export const suits = (corners: readonly Point[], points: readonly Point[]): boolean =>
  extentOf([...corners, ...points]) <= REACH * extentOf(corners);
