// Cutting a drawn outline down to a frame. A painter loses its precision, or gives up, on points that are far out of view.
import { type Bounds, holds, type Point } from "./viewport.ts";

/** Where an edge reaches `limit`. It is measured from the nearer end, and in halves, so that no difference overflows. */
function crossing(a: Point, b: Point, axis: 0 | 1, limit: number): Point {
  const [near, far] = Math.abs(a[axis] - limit) < Math.abs(b[axis] - limit) ? [a, b] : [b, a];
  const other = axis === 0 ? 1 : 0;
  const share = (limit / 2 - near[axis] / 2) / (far[axis] / 2 - near[axis] / 2);
  const along = 2 * (near[other] / 2 + share * (far[other] / 2 - near[other] / 2));
  return axis === 0 ? [limit, along] : [along, limit];
}

/** Whatever passes `limit` runs along it instead. */
function trimmed(points: readonly Point[], closed: boolean, axis: 0 | 1, limit: number, sign: 1 | -1): Point[] {
  const inside = (point: Point) => sign * (point[axis] - limit) <= 0;
  return points.flatMap((b, i): Point[] => {
    const a = i > 0 || closed ? points.at(i - 1) : undefined;
    const kept = inside(b) ? [b] : [];
    return !a || inside(a) === inside(b) ? kept : [crossing(a, b, axis, limit), ...kept];
  });
}

/** Inside the frame, it looks the same as the whole ring. */
export function trimmedRing(ring: readonly Point[], closed: boolean, frame: Bounds): readonly Point[] {
  if (ring.every((point) => holds(frame, point))) return ring;
  const [left, low, right, high] = frame;
  const across = trimmed(trimmed(ring, closed, 0, left, -1), closed, 0, right, 1);
  return trimmed(trimmed(across, closed, 1, low, -1), closed, 1, high, 1);
}
