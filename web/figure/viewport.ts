export type Point = readonly [number, number];
/** [xmin, ymin, xmax, ymax]. */
export type Bounds = readonly [number, number, number, number];

export function boundsOf(points: Iterable<Point>): Bounds {
  let [left, low, right, high] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    left = Math.min(left, x);
    low = Math.min(low, y);
    right = Math.max(right, x);
    high = Math.max(high, y);
  }
  return [left, low, right, high];
}

export const centreOf = ([left, low, right, high]: Bounds): Point => [left / 2 + right / 2, low / 2 + high / 2];

export const holds = ([left, low, right, high]: Bounds, [x, y]: Point): boolean =>
  left <= x && x <= right && low <= y && y <= high;

/** Removes the noise of binary arithmetic: 3 × 0.1 gives 0.3. */
export const roundTo = (value: number, step: number): number =>
  Number((Math.round(value / step) * step).toPrecision(14)) + 0;

/** The smallest of 1, 2 and 5 times a power of ten that is at least `size`. */
export function tidyStep(size: number): number {
  const power = 10 ** Math.floor(Math.log10(size));
  return ([1, 2, 5].find((factor) => factor * power >= size) ?? 10) * power;
}

/** The direction from one point to another, one unit long. It is NaN if they are the same. */
export function unitFrom(a: Point, b: Point): Point {
  const length = Math.hypot(b[0] - a[0], b[1] - a[1]);
  return [(b[0] - a[0]) / length, (b[1] - a[1]) / length];
}

/** A view reaches no farther and is no smaller than its inverse, so that its margins and its scale do not overflow. */
const FARTHEST = 1e300;
/** A view that is a smaller share of its distance from the origin has fewer doubles across it than pixels. */
const FINEST = 1e-13;

function fitsDoubles(bounds: Bounds): boolean {
  const distance = Math.max(...bounds.map(Math.abs));
  const size = Math.max(bounds[2] - bounds[0], bounds[3] - bounds[1]);
  return distance <= FARTHEST && size >= Math.max(1 / FARTHEST, FINEST * distance);
}

const SMALLEST_CELL = 12;
/** Whole numbers make the tidiest fractions, so the grid keeps to them over a wide range of zoom. */
const LARGEST_UNIT_CELL = 100;

export interface Canvas {
  /** In CSS pixels. */
  readonly width: number;
  readonly height: number;
  /** How much larger than usual text and strokes are, as on a projector. */
  readonly magnify: number;
}

/** The one map from a figure's coordinates to the screen's. It fits `bounds` and keeps squares square. */
export class Viewport {
  /** Screen pixels for one unit. */
  readonly scale: number;
  /** False if doubles cannot show the bounds. The unit square then stands in for them. */
  readonly drawable: boolean;
  private readonly centre: Point;
  private readonly ySign: number;

  constructor(
    readonly canvas: Canvas,
    readonly bounds: Bounds,
    y: "up" | "down" = "up",
    private readonly margin = 0,
  ) {
    this.drawable = fitsDoubles(bounds);
    const [left, low, right, high] = this.drawable ? bounds : [0, 0, 1, 1];
    this.scale = Math.min(this.room(canvas.width) / (right - left), this.room(canvas.height) / (high - low));
    this.centre = centreOf([left, low, right, high]);
    this.ySign = y === "up" ? -1 : 1;
  }

  /** What the margins leave of a side of the canvas. */
  private room(size: number): number {
    return Math.max(size - 2 * this.margin * this.canvas.magnify, 0.8 * size, 1);
  }

  readonly toScreen = ([x, y]: Point): Point => [
    this.canvas.width / 2 + (x - this.centre[0]) * this.scale,
    this.canvas.height / 2 + (y - this.centre[1]) * this.scale * this.ySign,
  ];

  readonly fromScreen = ([x, y]: Point): Point => [
    this.centre[0] + (x - this.canvas.width / 2) / this.scale,
    this.centre[1] + ((y - this.canvas.height / 2) / this.scale) * this.ySign,
  ];

  get screen(): Bounds {
    return [0, 0, this.canvas.width, this.canvas.height];
  }

  get visible(): Bounds {
    return this.surroundings(0);
  }

  /** What is visible, and so many screen pixels more on each side. */
  surroundings(pixels: number): Bounds {
    const { width, height } = this.canvas;
    return boundsOf([this.fromScreen([-pixels, -pixels]), this.fromScreen([width + pixels, height + pixels])]);
  }

  /** A view in which `content` keeps so many pixels clear of the foot of the canvas, and as far from its top as before. */
  above(clearance: number, content: Bounds): Viewport {
    const { width, height } = this.canvas;
    const [, top, , foot] = boundsOf([
      this.toScreen([content[0], content[1]]),
      this.toScreen([content[2], content[3]]),
    ]);
    const limit = height - clearance;
    if (!this.drawable || foot <= limit || limit < height / 2) return this;
    const growth = (foot - top) / (limit - top);
    // The margins stay, since a pan or zoom hands on only the bounds.
    const corner = (sign: number) =>
      this.fromScreen([
        width / 2 + (growth * sign * this.room(width)) / 2,
        top + growth * (height / 2 + (sign * this.room(height)) / 2 - top),
      ]);
    return new Viewport(this.canvas, boundsOf([corner(-1), corner(1)]), this.ySign < 0 ? "up" : "down", this.margin);
  }

  /** The spacing of the grid. */
  get gridStep(): number {
    const unit = this.scale / this.canvas.magnify;
    return unit >= SMALLEST_CELL && unit <= LARGEST_UNIT_CELL ? 1 : tidyStep(SMALLEST_CELL / unit);
  }

  /** The bounds after a gesture that takes the screen point `from` to `to` and comes `factor` times closer. */
  boundsAfter(from: Point, to: Point, factor: number): Bounds {
    const [anchor, target] = [this.fromScreen(from), this.fromScreen(to)];
    const precision = 10 ** Math.floor(Math.log10(1 / (this.scale * factor))); // Under a pixel, and short in a link.
    const moved = (value: number, axis: 0 | 1) => roundTo(anchor[axis] + (value - target[axis]) / factor, precision);
    const [left, low, right, high] = this.bounds;
    return [moved(left, 0), moved(low, 1), moved(right, 0), moved(high, 1)];
  }
}
