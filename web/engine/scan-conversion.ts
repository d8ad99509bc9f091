// The classic algorithms: a shape's fragments, the steps that made them, and what its window cost.
import { type LineScene, radiiOf, type ShapeScene } from "../scene/raster.ts";
import { type Answer, unwrap } from "./answer.ts";
import type { Core } from "./core.ts";
import type { RenderResult } from "./rendering.ts";
import type { Pair } from "./tuples.ts";

/** Reduced fractions. */
export type ExactPair = readonly [string, string];

export interface LineSetup {
  /** The axis along which the line is longer. */
  readonly major: 0 | 1;
  /** Its direction along that axis and along the other: 1 or -1. */
  readonly forward: number;
  readonly sideways: number;
  /** Its lengths along them. */
  readonly run: string;
  readonly rise: string;
  /** What a step adds to the minor coordinate. */
  readonly slope: string;
}

export interface ScanEdge {
  /** Of the vertex at which it starts. */
  readonly index: number;
  readonly firstRow: string;
  readonly lastRow: string;
  readonly x: string;
  readonly step: string;
  readonly winding: number;
}

/** Step k of a line or curve. On a curve, points are offsets from its centre. */
interface Walked {
  readonly k: string;
  readonly at: ExactPair;
}

interface Steps {
  line: { readonly line: LineSetup };
  curve: { readonly p: string; readonly squares?: ExactPair };
  edges: { readonly edges: readonly ScanEdge[] };
  round: Walked & { readonly exact: ExactPair };
  share: Walked & { readonly exact: ExactPair; readonly shares: ExactPair };
  decide: Walked & {
    readonly straight: ExactPair;
    readonly diagonal: ExactPair;
    readonly p: string;
    readonly goesDiagonally: boolean;
    readonly nextP: string;
  };
  plot: Walked;
  /** A span is its first and last pixel, or null if it holds none. */
  row: { readonly y: number; readonly active: readonly ScanEdge[]; readonly spans: readonly (ExactPair | null)[] };
}

export type ScanStep<Kind extends keyof Steps = keyof Steps> = { [K in Kind]: { readonly kind: K } & Steps[K] }[Kind];

/** The fragments begin ≤ x < end of one row. */
export interface FragmentRun {
  /** The index of the step that made them. */
  readonly step: number;
  readonly y: number;
  readonly begin: number;
  readonly end: number;
  /** From 0 to 255. */
  readonly intensity: number;
  readonly kept: boolean;
}

export interface Scan {
  readonly picture: RenderResult;
  /** The first is the setup. */
  readonly steps: readonly ScanStep[];
  /** Read it with `fragmentRuns`. */
  readonly runs: Int32Array;
  /** The bounding boxes of the pieces that clipping first accepted or rejected. */
  readonly pieces: readonly { readonly low: Pair; readonly high: Pair; readonly inside: boolean }[];
  /** Tests against the window, and their arithmetic. */
  readonly tests: number;
  readonly operations: Readonly<Record<"comparisons" | "additions" | "multiplications", number>>;
}

/** A segment whose ends are moved by u and v keeps the pixel `at` if (1 − t)·u + t·v is within `limits`. */
export interface Gate {
  readonly at: ExactPair;
  readonly t: string;
  readonly limits: ExactPair;
  /** The (u, v) that pass this gate and all before it. */
  readonly region: readonly ExactPair[];
  readonly area: string;
  /** The pixel that the Scene's own offsets give. */
  readonly moved: ExactPair;
}

export interface SegmentFamily {
  readonly line: LineSetup;
  readonly start: readonly ExactPair[];
  readonly gates: readonly Gate[];
}

type Problem = ReturnType<typeof problemOf>;

declare module "./core.ts" {
  interface Core {
    scanConvert(problem: Problem, clipFirst: boolean, stepLimit: number): Answer<Scan>;
    segmentFamily(problem: Problem, offsets: Pair): Answer<SegmentFamily>;
  }
}

/** More than any shape takes in the largest picture. */
const ALL_STEPS = 20_000;
const NUMBERS_IN_A_RUN = 6;

function problemOf(scene: ShapeScene) {
  const { algorithm, size, origin = [0, 0], window } = scene;
  const shape = "center" in scene ? { points: [scene.center], radii: radiiOf(scene) } : { points: scene.points };
  const fillRule = "fillRule" in scene ? scene.fillRule : undefined;
  const corners = window?.type === "rect" ? [window.min, window.max] : window?.points;
  return { algorithm, size, origin, ...shape, fillRule, corners };
}

export const scanConvert = (core: Core, scene: ShapeScene, { clipFirst = false, withSteps = false } = {}): Scan =>
  unwrap(core.scanConvert(problemOf(scene), clipFirst, withSteps ? ALL_STEPS : 0));

export const fragmentRuns = ({ runs }: Scan): FragmentRun[] =>
  Array.from({ length: runs.length / NUMBERS_IN_A_RUN }, (_, i) => {
    const [step = 0, y = 0, begin = 0, end = 0, intensity = 0, kept] = runs.subarray(NUMBERS_IN_A_RUN * i);
    return { step, y, begin, end, intensity, kept: kept === 1 };
  });

export const segmentFamily = (core: Core, scene: LineScene, offsets: Pair): SegmentFamily =>
  unwrap(core.segmentFamily(problemOf(scene), offsets));
