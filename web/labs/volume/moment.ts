// What is shown for one step.
import type { Side } from "../../engine/clip-result.ts";
import type { Space } from "../../engine/volume.ts";
import type { Rich } from "../../locales/rich.ts";
import type { Block } from "../blocks.ts";
import type { Sketch } from "./lens.ts";

/** What an explainer says about a step. */
export interface Moment {
  readonly title: Rich;
  readonly blocks: readonly Block[];
  /** Lines of the clipping algorithm's own pseudocode. */
  readonly lines: readonly number[];
  readonly sketch: Sketch;
  /** The plane that the step is about. */
  readonly lit?: Side;
  /** The regions to mark, if not those of the part as it was given. */
  readonly codes?: readonly string[];
  /** The table that grows from step to step. */
  readonly working?: readonly Block[];
  /** Whether that table is the point of the step, and so stands above the pseudocode. */
  readonly workingFirst?: boolean;
}

/** What the figures need to know of a step. */
export interface Focus {
  readonly summary: string;
  readonly space: Space;
  readonly lit?: Side | undefined;
}
