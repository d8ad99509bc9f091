// Edits of a Scene that has one shape.
import type { Position } from "../../figure/figure.ts";
import { toPoint } from "../../figure/layout.ts";
import { type Bounds, boundsOf, centreOf, type Point, roundTo } from "../../figure/viewport.ts";
import { type CurveScene, MAX_SHAPE_SIDE, radiiOf, type ShapeScene } from "../../scene/raster.ts";

export type Pair = [number, number];
export type PointsScene = Exclude<ShapeScene, CurveScene>;

export const pair = ([x = 0, y = 0]: readonly number[]): Pair => [x, y];
export const nearestPixel = (at: Position): Pair => pair(toPoint(at).map((value) => Math.round(value) + 0));

/** Whole numbers stay exact however large, and decimals lose the noise of binary addition. */
const sum = (a: number, b: number): number => (Number.isInteger(a + b) ? a + b : roundTo(a + b, 1e-6));
export const moved = ([x, y]: Point, [dx, dy]: Point): Pair => [sum(x, dx), sum(y, dy)];

/** The Scene's check sees to the number of points. */
export const withPoints = (scene: PointsScene, points: Pair[]): ShapeScene => ({ ...scene, points }) as ShapeScene;

/** With a new vertex halfway along the longest edge, to the nearest pixel. */
export function subdivided(points: readonly Pair[]): Pair[] {
  const edges = points.map((from, i) => boundsOf([from, points[(i + 1) % points.length] ?? from]));
  const lengths = edges.map(([left, low, right, high]) => Math.hypot(right - left, high - low));
  const longest = lengths.indexOf(Math.max(...lengths));
  return points.flatMap((point, i) => (i === longest ? [point, nearestPixel(centreOf(edges[i] as Bounds))] : [point]));
}

export function withRadius(scene: CurveScene, axis: 0 | 1, length: number): ShapeScene {
  if ("radius" in scene) return { ...scene, radius: length };
  return { ...scene, radii: axis === 0 ? [length, scene.radii[1]] : [scene.radii[0], length] };
}

export function translated(scene: ShapeScene, by: Point): ShapeScene {
  if ("center" in scene) return { ...scene, center: moved(scene.center, nearestPixel(by)) };
  const shift = scene.algorithm === "scanline" ? by : nearestPixel(by);
  const points = scene.points.map((point) => moved(point, shift));
  return withPoints(scene, points);
}

function extent(scene: ShapeScene): Bounds {
  if (!("center" in scene)) return boundsOf(scene.points);
  const [a, b] = radiiOf(scene);
  return boundsOf([moved(scene.center, [-a, -b]), moved(scene.center, [a, b])]);
}

/** With a picture one pixel larger than the shape all round. Of a shape too large for that, it shows one point. */
export function fitted(scene: ShapeScene): ShapeScene {
  const [left, low, right, high] = extent(scene);
  const origin: Pair = [Math.floor(left) - 1, Math.floor(low) - 1];
  const size: Pair = [Math.ceil(right) - origin[0] + 2, Math.ceil(high) - origin[1] + 2];
  if (Math.max(...size) <= MAX_SHAPE_SIDE) return { ...scene, origin, size };
  const start = "center" in scene ? ([scene.center[0], high] as const) : (scene.points[0] as Pair);
  return { ...scene, origin: nearestPixel(moved(start, [-scene.size[0] / 2, -scene.size[1] / 2])) };
}

/** The pixel that lies the given shares of the way across and up the picture. */
export const pixelAt = (
  { size, origin = [0, 0] }: Pick<ShapeScene, "size" | "origin">,
  across: number,
  up: number,
): Pair => moved(origin, nearestPixel([across * (size[0] - 1), up * (size[1] - 1)]));
