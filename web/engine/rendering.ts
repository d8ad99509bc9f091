// The pipeline: a frame's picture, and what happened in one of its pixels.
import type { Bytes } from "../locales/rich.ts";
import type { Color } from "../scene/draws.ts";
import type { Frame } from "../scene/frame.ts";
import { type Answer, unwrap } from "./answer.ts";
import type { Core } from "./core.ts";
import type { Pair } from "./tuples.ts";

export interface RenderCounts {
  readonly triangles: number;
  readonly lines: number;
  readonly points: number;
  /** Primitives wholly outside the view volume. */
  readonly outside: number;
  readonly culled: number;
  /** Colours computed. */
  readonly shaded: number;
  /** Covered samples. Each ends in one of the four counts below. */
  readonly fragments: number;
  readonly failedScissor: number;
  readonly failedStencil: number;
  readonly failedDepth: number;
  readonly written: number;
}

export interface RenderResult {
  readonly width: number;
  readonly height: number;
  /** RGBA8, as `readPixels` gives it: row 0 is the bottom. */
  readonly pixels: Uint8Array;
  readonly counts: RenderCounts;
}

export type Image = Pick<RenderResult, "width" | "height" | "pixels">;

export interface RenderOptions {
  /** An earlier result, whose `pixels` are reused if the Scene is a list of draws and has as many. */
  readonly into?: RenderResult;
}

export interface Sample {
  readonly color: Bytes;
  readonly depth: number;
  readonly stencil: number;
}

/** A fragment is written, or else discarded by one of the tests. */
export const OUTCOMES = ["written", "scissor", "stencil", "depth"] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** What a frame leaves behind besides its colours. Each list has an entry for each pixel, row 0 at the bottom. */
export interface Buffers {
  /** Of the pixel's first sample, like `stencil`. */
  readonly depth: Float32Array;
  readonly stencil: Uint8Array;
  /** What became of the last draw's last fragment there: 1 + an index into `OUTCOMES`, or 0 if it made none. */
  readonly outcomes: Uint8Array;
  /** The counts as they stood before the last draw, and after it. */
  readonly before: RenderCounts;
  readonly after: RenderCounts;
}

/** Four numbers a vertex. Positions are in clip space. */
export type VertexArrays = Readonly<Record<"positions" | "colors", Float32Array>>;

export interface FragmentRecord {
  readonly draw: number;
  readonly primitive: number;
  /** An index into the history's `samples`. */
  readonly sample: number;
  readonly color: Color;
  readonly depth: number;
  readonly coverage: number;
  readonly outcome: Outcome;
  readonly before: Sample;
  readonly after: Sample;
  /** What the stencil test compared, after its mask. */
  readonly stencilTest?: { readonly reference: number; readonly stored: number };
  /** In the frame's `blendSpace`. `result` is not yet clamped or rounded. */
  readonly blend?: Readonly<Record<"source" | "sourceFactor" | "destination" | "destinationFactor" | "result", Color>>;
}

/** Why a pixel has its colour. Positions run from (0, 0) at the pixel's low corner to (1, 1). */
export interface PixelHistory {
  /** The part of each triangle that lies in the pixel. */
  readonly parts: readonly {
    readonly draw: number;
    readonly polygon: readonly Pair[];
    readonly area: number;
    readonly color: Bytes;
  }[];
  readonly fragments: readonly FragmentRecord[];
  readonly samples: readonly (Sample & { readonly position: Pair })[];
  readonly color: Bytes;
}

declare module "./core.ts" {
  interface Core {
    render(frame: Frame, into: Uint8Array | undefined): Answer<RenderResult>;
    inspectPixel(frame: Frame, x: number, y: number): Answer<PixelHistory>;
    inspectBuffers(frame: Frame): Answer<Buffers>;
    drawDepths(frame: Frame): Answer<number[]>;
    vertexArrays(frame: Frame): Answer<VertexArrays[]>;
    windowPoints(frame: Frame): Answer<(Pair | null)[][]>;
    /** The clip-space position, with the given z and w, that lands on a point of the window. */
    clipPosition(size: Pair, point: Pair, z: number, w: number): number[];
  }
}

/** `into` takes the pixels, and must be as long as they are. */
export const renderFrame = (core: Core, frame: Frame, into?: Uint8Array): RenderResult =>
  unwrap(core.render(frame, into));

export const inspectPixel = (core: Core, frame: Frame, [x, y]: Pair): PixelHistory =>
  unwrap(core.inspectPixel(frame, x, y));

export const inspectBuffers = (core: Core, frame: Frame): Buffers => unwrap(core.inspectBuffers(frame));

/** For each draw, the mean depth of its vertices: 0 is near and 1 is far. */
export const drawDepths = (core: Core, frame: Frame): number[] => unwrap(core.drawDepths(frame));

/** For each draw, what the pipeline is given, however the Scene spells it. */
export const vertexArrays = (core: Core, frame: Frame): VertexArrays[] => unwrap(core.vertexArrays(frame));

/** For each draw, where its vertices land in the window: null for one that is not in front of the camera. */
export const windowPoints = (core: Core, frame: Frame): (Pair | null)[][] => unwrap(core.windowPoints(frame));
