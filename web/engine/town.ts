// The generated town: its picture, its map, and the steps of culling it.
import { type TownScene, type TownSettings, townSettings } from "../scene/visibility.ts";
import { type Answer, unwrap } from "./answer.ts";
import type { Core } from "./core.ts";
import type { Image, RenderCounts, RenderResult } from "./rendering.ts";
import type { Pair } from "./tuples.ts";

type Triple = readonly [number, number, number];
/** [xmin, ymin, xmax, ymax] in a picture, or [xmin, zmin, xmax, zmax] on the map. */
type Rect = readonly [number, number, number, number];

export const FUNNEL_STAGES = ["town", "frustum", "occlusion", "facing", "rasterized", "shaded", "visible"] as const;
export const WORK_UNITS = ["objects", "triangles", "fragments"] as const;
export type Funnel = Record<(typeof FUNNEL_STAGES)[number], Record<(typeof WORK_UNITS)[number], number>>;

/** What `render` returns for a town. */
export interface TownResult extends RenderResult {
  /** What is left after each stage. */
  readonly funnel: Funnel;
  /** Boxes tested against the frustum. */
  readonly boxTests: number;
}

/** A list of fates holds an index into this for each object. */
export const FATES = ["waiting", "outside", "occluded", "drawn"] as const;
export type Fate = (typeof FATES)[number];

export interface DrawnTown {
  readonly result: TownResult;
  readonly heat: Image;
  readonly fates: Uint8Array;
}

export interface TownMap {
  readonly bounds: Rect;
  /** A `Rect` for each object, one after the other. */
  readonly lots: Float32Array;
  /** The outline of the frustum, between the ground and the highest roof. */
  readonly footprint: readonly Pair[];
  /** The camera's heading, of length one. */
  readonly ahead: Pair;
}

/** One box against the frustum. The plane is the one that rejects it, or else the one it is least inside. */
export interface FrustumStep {
  readonly kind: "object" | "cell" | "node";
  readonly outline: Rect;
  readonly centre: Triple;
  readonly halfSize: Triple;
  readonly objects: number;
  /** For a node: its depth in the tree, and how many leaves lie to its left. */
  readonly depth: number;
  readonly first: number;
  readonly verdict: "outside" | "crossing" | "inside";
  readonly plane: "left" | "right" | "bottom" | "top" | "near" | "far";
  readonly normal: Triple;
  readonly offset: number;
  readonly distance: number;
  readonly radius: number;
}

export interface FrustumSteps {
  readonly steps: readonly FrustumStep[];
  /** For each object, the step after which its fate is known. */
  readonly settledAt: readonly number[];
}

/** As stored, and in metres ahead of the camera. */
export interface Depth {
  readonly depth: number;
  readonly distance: number;
}

export interface OcclusionTest {
  readonly verdict: "hidden" | "mayShow" | "atNearPlane" | "offScreen";
  /** The rest is set for the first two verdicts only. */
  readonly pixels: Rect;
  readonly level: number;
  readonly texels: Rect;
  readonly nearest: Depth;
  readonly farthest: Depth;
}

/** The town as it is when one object has been tested. After the last, there is no `test` or `object`. */
export interface OcclusionStep {
  readonly test?: OcclusionTest;
  readonly object?: number;
  readonly levels: readonly Image[];
  readonly picture: Image;
  readonly fates: Uint8Array;
}

/** The same camera with every switch off: how many pixels differ, and what it costs. */
export interface Unculled {
  readonly changed: number;
  readonly counts: RenderCounts;
}

declare module "./core.ts" {
  interface Core {
    renderTown(town: TownSettings, draft: boolean): Answer<TownResult & Omit<DrawnTown, "result">>;
    townMap(town: TownSettings): Answer<TownMap>;
    frustumSteps(town: TownSettings): Answer<FrustumSteps>;
    occlusionStep(town: TownSettings, place: number): Answer<OcclusionStep>;
    compareWithUnculled(town: TownSettings, pixels: Uint8Array): Answer<Unculled>;
    /** The heat map's colours for 0, 1, 2, … fragments. The last stands for any more. */
    heatColors(): Triple[];
  }
}

/** A draft does not count the fragments of the stages before `facing`. */
export function drawTown(core: Core, scene: TownScene, draft = false): DrawnTown {
  const { heat, fates, ...result } = unwrap(core.renderTown(townSettings(scene), draft));
  return { result, heat, fates };
}

export const townMap = (core: Core, scene: TownScene): TownMap => unwrap(core.townMap(townSettings(scene)));

export const frustumSteps = (core: Core, scene: TownScene): FrustumSteps =>
  unwrap(core.frustumSteps(townSettings(scene)));

/** `place` counts the objects that reach the occlusion test. */
export const occlusionStep = (core: Core, scene: TownScene, place: number): OcclusionStep =>
  unwrap(core.occlusionStep(townSettings(scene), place));

export const compareWithUnculled = (core: Core, scene: TownScene, { pixels }: Image): Unculled =>
  unwrap(core.compareWithUnculled(townSettings(scene), pixels));
