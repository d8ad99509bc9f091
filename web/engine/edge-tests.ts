// How a frame's triangles decide which pixel centres they cover. Lengths are in pixels.
import type { Color } from "../scene/draws.ts";
import type { Frame } from "../scene/frame.ts";
import { type Answer, unwrap } from "./answer.ts";
import type { Core } from "./core.ts";
import type { Pair, Three } from "./tuples.ts";

/** E(x, y) = a·x + b·y + c. */
export interface EdgeFunction {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly ownsTies: boolean;
}

/** A triangle as it reaches the rasterizer: clipped, snapped and counter-clockwise. */
export interface TriangleSetup {
  /** Counted from 1, over all draws. */
  readonly number: number;
  readonly corners: Three<Pair>;
  /** Null for half of a line, whose colours belong to its ends. */
  readonly colors: Three<Color> | null;
  /** Each lies opposite the corner with its index. */
  readonly edges: Three<EdgeFunction>;
  readonly twiceArea: number;
  readonly bounds: readonly [number, number, number, number];
  /** The covered pixels, begin ≤ x < end, of each row of the bounds. */
  readonly spans: readonly Pair[];
  /** The pixels whose centres are exactly on its boundary. A large triangle lists none. */
  readonly ties: readonly Pair[];
  /** Whether it is one of the first, and whether it reaches the chosen pixel's centre. No others are listed. */
  readonly stepped: boolean;
  readonly touches: boolean;
}

export interface EdgeTest {
  readonly x: number;
  readonly values: Three<number>;
  readonly weights: Three<number>;
  readonly covered: boolean;
}

export interface TriangleSetups {
  readonly triangles: readonly TriangleSetup[];
  readonly total: number;
}

declare module "./core.ts" {
  interface Core {
    triangleSetups(frame: Frame, x: number, y: number): Answer<TriangleSetups>;
    /** At the centres of the pixels begin ≤ x < end of row y. */
    edgeTests(corners: Three<Pair>, y: number, begin: number, end: number): EdgeTest[];
  }
}

export const triangleSetups = (core: Core, frame: Frame, [x, y]: Pair): TriangleSetups =>
  unwrap(core.triangleSetups(frame, x, y));
