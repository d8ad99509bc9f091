// How an algorithm's steps become a figure, words, formulas and a table.
import type { ClipResult } from "../../../engine/clip-result.ts";
import type { PlanarStep } from "../../../engine/planar-steps.ts";
import type { Mark } from "../../../figure/marks.ts";
import type { Rich } from "../../../locales/rich.ts";
import type { PlanarScene, PlanarShape } from "../../../scene/planar.ts";
import type { Block } from "../../blocks.ts";
import type { Setting } from "./setting.ts";

/** A table of the working shows only its latest rows. */
export const MAX_ROWS = 40;

/** One run of the algorithm: on one point, one segment or one ring of a shape. */
export interface Part {
  readonly shape: PlanarShape;
  readonly shapeIndex: number;
  /** Which point, segment or ring. */
  readonly index: number;
  /** The last is "accept" or "reject", unless the recording was cut short. */
  readonly steps: readonly PlanarStep[];
}

/** All that is shown for one step. */
export interface Moment {
  readonly title: Rich;
  /** A sentence on why, and the formulas. */
  readonly blocks: readonly Block[];
  readonly pseudocode: readonly string[];
  /** The lines of it that this step runs. */
  readonly lines: readonly number[];
  readonly marks: readonly Mark[];
  /** Whether the marks name the window's corners, which the figure otherwise does. */
  readonly namesCorners?: boolean;
  /** The working so far: a table, usually. */
  readonly working?: readonly Block[];
}

/** The part of a moment that depends on the kind of step. */
export type Beat = Pick<Moment, "title" | "blocks" | "lines" | "marks">;

/** Explains `step`, which is the last of `seen`: the part's steps so far. */
export type Explainer<S extends PlanarScene = PlanarScene> = (
  step: PlanarStep,
  seen: readonly PlanarStep[],
  part: Part,
  setting: Setting<S>,
) => Moment;

export function stepsOf<Kind extends PlanarStep["kind"]>(
  steps: readonly PlanarStep[],
  kind: Kind,
): Extract<PlanarStep, { kind: Kind }>[] {
  return steps.filter((step): step is Extract<PlanarStep, { kind: Kind }> => step.kind === kind);
}

export function partsOf(scene: PlanarScene, result: ClipResult<PlanarStep>): Part[] {
  return scene.shapes.flatMap((shape, shapeIndex) => {
    const runs: PlanarStep[][] = [[]];
    for (const step of result.shapes[shapeIndex]?.steps ?? []) {
      runs.at(-1)?.push(step);
      if (step.kind === "accept" || step.kind === "reject") runs.push([]);
    }
    return runs.filter((steps) => steps.length > 0).map((steps, index) => ({ shape, shapeIndex, index, steps }));
  });
}
