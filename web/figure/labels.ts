// Placing labels so that they neither collide nor leave the figure.
import type { Drawing, Measure, Text } from "./drawing.ts";
import type { Label, Placement } from "./marks.ts";
import { type Bounds, boundsOf, holds, type Point, unitFrom, type Viewport } from "./viewport.ts";

const FONT_SIZE = { normal: 14, small: 11 };
const GAP = 12;
const EDGE = 4;
/** Past this many strokes there is no clear spot to look for. */
const MAX_OBSTACLES = 400;
const COST = { stroke: 30, thinStroke: 8, picture: 45, dot: 80 };
/** A label's box is this much wider than its text on each side. */
const PADDING = 2;
/** Beyond a handle's radius: its outline, and a little air. */
const HANDLE_CLEARANCE = 2.5;

const DIRECTIONS: readonly Point[] = [
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
];
const ALONG = [1, 0, 0.85, 0.15, 0.7, 0.3, 0.5];
const WITHIN = [0.5, 0.3, 0.7, 0.12, 0.88, 0, 1].flatMap((v, _, shares) => shares.map((u): Point => [u, v]));

const overlap = (a: Bounds, b: Bounds): boolean => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
const around = ([x, y]: Point, [w, h]: Point): Bounds => [x - w, y - h, x + w, y + h];
const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);

interface Disc {
  readonly at: Point;
  readonly radius: number;
}

const covers = ([left, top, right, bottom]: Bounds, { at: [x, y], radius }: Disc): boolean =>
  Math.hypot(x - clamp(x, left, right), y - clamp(y, top, bottom)) < radius;

function crosses(box: Bounds, a: Point, b: Point): boolean {
  const apart = (axis: 0 | 1, low: number, high: number) =>
    Math.max(a[axis], b[axis]) <= low || Math.min(a[axis], b[axis]) >= high;
  if (apart(0, box[0], box[2]) || apart(1, box[1], box[3])) return false;
  const side = (x: number, y: number) => Math.sign((b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0]));
  return Math.abs(side(box[0], box[1]) + side(box[2], box[1]) + side(box[2], box[3]) + side(box[0], box[3])) < 4;
}

/** Gives each label, in turn, the cheapest free spot among those its placement allows. */
export class LabelPlacer {
  private readonly taken: Bounds[];
  private readonly strokes: { a: Point; b: Point; cost: number }[] = [];
  private readonly dots: Disc[] = [];
  private readonly pictures: Bounds[] = [];
  private readonly handles: Disc[];

  /** `handles` are in the figure's coordinates. `drawn` and `reserved` are on the screen. */
  constructor(
    private readonly viewport: Viewport,
    private readonly measure: Measure,
    drawn: readonly Drawing[],
    handles: readonly Disc[],
    reserved: readonly Bounds[],
  ) {
    this.taken = [...reserved];
    this.handles = handles.map(({ at, radius }) => ({
      at: viewport.toScreen(at),
      radius: (radius + HANDLE_CLEARANCE) * viewport.canvas.magnify,
    }));
    for (const item of drawn) {
      if (this.strokes.length + this.dots.length > MAX_OBSTACLES) break;
      if (item.kind === "circle") this.dots.push({ at: item.centre, radius: item.radius - PADDING });
      if (item.kind === "pixels" && item.translucent) this.pictures.push(boundsOf([item.from, item.to]));
      if (item.kind === "outline" && item.stroke && item.stroke !== "grid") this.avoid(item);
    }
  }

  private avoid({ rings, closed, width = 1 }: Extract<Drawing, { kind: "outline" }>): void {
    const cost = width > this.viewport.canvas.magnify ? COST.stroke : COST.thinStroke;
    for (const ring of rings.slice(0, 8)) {
      ring.slice(0, MAX_OBSTACLES).forEach((a, i) => {
        const b = ring[i + 1] ?? (closed ? ring[0] : undefined);
        if (b) this.strokes.push({ a, b, cost });
      });
    }
  }

  place({ text, place, tone = "ink", style, halo }: Label): Text | undefined {
    const size = (style === "small" ? FONT_SIZE.small : FONT_SIZE.normal) * this.viewport.canvas.magnify;
    const half: Point = [this.measure(text, size, style) / 2 + PADDING, size * 0.62];
    let best: { centre: Point; cost: number } | undefined;
    this.candidates(place, half).forEach((centre, rank) => {
      if (best && best.cost <= rank) return;
      const box = around(centre, half);
      if (!("at" in place) && this.handles.some((handle) => covers(box, handle))) return;
      const cost = rank + this.costOf(box);
      if (cost < (best?.cost ?? Infinity)) best = { centre, cost };
    });
    if (!best) return undefined;
    this.taken.push(around(best.centre, half));
    if (typeof tone === "string" && !("within" in place)) halo ??= "surface";
    return { kind: "text", text, centre: best.centre, size, tone, style, halo };
  }

  private costOf(box: Bounds): number {
    const { screen } = this.viewport;
    const inside = holds(screen, [box[0], box[1]]) && holds(screen, [box[2], box[3]]);
    if (!inside || this.taken.some((other) => overlap(box, other))) return Infinity;
    const dots = COST.dot * this.dots.filter((dot) => covers(box, dot)).length;
    const picture = this.pictures.some((other) => overlap(box, other)) ? COST.picture : 0;
    return this.strokes.reduce((sum, { a, b, cost }) => sum + (crosses(box, a, b) ? cost : 0), dots + picture);
  }

  /** Centres for a label of the given half size, the preferred first. */
  private candidates(place: Placement, half: Point): Point[] {
    const { toScreen, screen, visible, canvas } = this.viewport;
    const room: Bounds = [half[0] + EDGE, half[1] + EDGE, screen[2] - half[0] - EDGE, screen[3] - half[1] - EDGE];
    const pulledIn = ([x, y]: Point): Point => [clamp(x, room[0], room[2]), clamp(y, room[1], room[3])];
    const gap = GAP * canvas.magnify;

    if ("at" in place) return [toScreen(place.at)];
    if ("near" in place) {
      const [x, y] = toScreen(place.near);
      if (!holds(screen, [x, y])) return [];
      return [gap, 2.2 * gap].flatMap((reach) =>
        DIRECTIONS.map(([dx, dy]) => {
          const distance = reach / Math.hypot(dx, dy);
          return pulledIn([x + dx * (half[0] + distance), y + dy * (half[1] + distance)]);
        }),
      );
    }
    if ("along" in place) return besideLine(toScreen(place.along[0]), toScreen(place.along[1]), half, room);

    const [left, low, right, high] = place.within;
    const seen = (x: number, y: number) =>
      toScreen([clamp(x, visible[0], visible[2]), clamp(y, visible[1], visible[3])]);
    const [x0, y0, x1, y1] = boundsOf([seen(left, low), seen(right, high)]);
    const [spareX, spareY] = [x1 - x0 - 2 * half[0], y1 - y0 - 2 * half[1]];
    if (spareX < 0 || spareY < 0) return [];
    return WITHIN.map(([u, v]): Point => [x0 + half[0] + u * spareX, y0 + half[1] + v * spareY]);
  }
}

/** Spots on either side of the line through a and b, spread over the figure's width, or its height if it is steep. */
function besideLine(a: Point, b: Point, half: Point, room: Bounds): Point[] {
  const [ux, uy] = unitFrom(a, b);
  const offset = Math.abs(uy) * half[0] + Math.abs(ux) * half[1] + EDGE;
  return ALONG.flatMap((share) => {
    const t =
      Math.abs(ux) > Math.abs(uy)
        ? (room[0] + EDGE + share * (room[2] - room[0] - 2 * EDGE) - a[0]) / ux
        : (room[3] - EDGE - share * (room[3] - room[1] - 2 * EDGE) - a[1]) / uy;
    return [offset, -offset].map((side): Point => [a[0] + t * ux + side * uy, a[1] + t * uy - side * ux]);
  });
}
