// Finding the shape under the pointer, on the screen.
import type { Handle } from "./figure.ts";
import { type Point, unitFrom, type Viewport } from "./viewport.ts";

const REACH = 8;

export function distanceToStroke([x, y]: Point, a: Point, b: Point): number {
  const length = Math.hypot(b[0] - a[0], b[1] - a[1]);
  const [ux, uy] = length > 0 ? unitFrom(a, b) : [0, 0];
  const along = Math.min(Math.max((x - a[0]) * ux + (y - a[1]) * uy, 0), length);
  return Math.hypot(x - a[0] - along * ux, y - a[1] - along * uy);
}

function touches(pointer: Point, points: readonly Point[], closed: boolean): boolean {
  const [x, y] = pointer;
  let inside = false;
  for (const [i, b] of points.entries()) {
    const a = i > 0 || closed ? points.at(i - 1) : undefined;
    if (!a) continue;
    if (distanceToStroke(pointer, a, b) <= REACH) return true;
    if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0])) inside = !inside;
  }
  return closed && inside;
}

/** The grip of the topmost shape under the pointer. */
export function gripUnder(pointer: Point, handles: readonly Handle[], viewport: Viewport): Handle | undefined {
  return handles.findLast(({ body }) => body && touches(pointer, body.points.map(viewport.toScreen), body.closed));
}
