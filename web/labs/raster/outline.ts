// The ideal shape, drawn over its pixels. Only the part near the picture is drawn: a canvas garbles far points.
import { clipSegments } from "../../engine/segments.ts";
import type { Look, Mark } from "../../figure/marks.ts";
import { centreOf, type Point } from "../../figure/viewport.ts";
import { type CurveScene, radiiOf } from "../../scene/raster.ts";
import { segment } from "./marks.ts";
import type { Setting } from "./setting.ts";

/** How far from the picture's centre is near, in sides of the picture. */
const REACH = 3;
const CURVE_POINTS = 240;

const reachOf = ({ scene }: Setting): number => REACH * Math.max(...scene.size);

/** The edges between consecutive points. */
export function nearPart(setting: Setting, points: readonly Point[], look: Look): Mark[] {
  const [x, y] = centreOf(setting.picture);
  const reach = reachOf(setting);
  const edges = Float64Array.from(points.slice(1).flatMap((to, i) => [...(points[i] ?? to), ...to]));
  const { count, segments } = clipSegments(setting.core, edges, [x - reach, y - reach, x + reach, y + reach]);
  return Array.from({ length: count }, (_, i) => {
    const [x0 = 0, y0 = 0, x1 = 0, y1 = 0] = segments.subarray(4 * i);
    return segment([x0, y0], [x1, y1], look);
  });
}

/** All of a small curve, and of a large one the arc that faces the picture. */
export function curvePoints(setting: Setting, scene: CurveScene): Point[] {
  const [a, b] = radiiOf(scene);
  const [x, y] = scene.center;
  const [towardsX, towardsY] = centreOf(setting.picture);
  const spread = Math.min(Math.PI, (2 * reachOf(setting)) / Math.min(a, b));
  const facing = spread < Math.PI ? Math.atan2((towardsY - y) * a, (towardsX - x) * b) : 0;
  return Array.from({ length: CURVE_POINTS + 1 }, (_, i) => {
    const angle = facing + spread * ((2 * i) / CURVE_POINTS - 1);
    return [x + a * Math.cos(angle), y + b * Math.sin(angle)];
  });
}

export const closed = (points: readonly Point[]): Point[] => [...points, ...points.slice(0, 1)];

export function outlineMarks(setting: Setting): Mark[] {
  const { scene } = setting;
  const look = { stroke: "ink", width: 1.25 } as const;
  if ("center" in scene) return nearPart(setting, curvePoints(setting, scene), look);
  return nearPart(setting, scene.algorithm === "scanline" ? closed(scene.points) : scene.points, look);
}
