// The Scene: all the state of a lab. Links, undo, embeds and examples each carry one.
import { checkAntialiasingScene } from "./antialiasing.ts";
import { checkBlendingScene } from "./blending.ts";
import { refuse, refuseValue } from "./error.ts";
import { SCENE_VERSION } from "./fields.ts";
import { checkPipelineScene } from "./pipeline.ts";
import { checkLinesScene, checkPolygonsScene } from "./planar.ts";
import { checkRasterScene } from "./raster.ts";
import { checkTotals } from "./totals.ts";
import { checkVisibilityScene } from "./visibility.ts";
import { checkVolumeScene } from "./volume.ts";

/** In the order of a course. */
const checks = {
  lines: checkLinesScene,
  polygons: checkPolygonsScene,
  volume: checkVolumeScene,
  raster: checkRasterScene,
  pipeline: checkPipelineScene,
  blending: checkBlendingScene,
  antialiasing: checkAntialiasingScene,
  visibility: checkVisibilityScene,
};

export type LabName = keyof typeof checks;
export type Scene = ReturnType<(typeof checks)[LabName]>;

export const LAB_NAMES = Object.keys(checks) as LabName[];
const isLabName = (name: unknown): name is LabName => LAB_NAMES.some((lab) => lab === name);

/** A checked copy of the Scene, with nothing added or dropped. Throws a SceneError for its first fault. */
export function checkScene(input: unknown): Scene {
  if (typeof input !== "object" || input === null || Array.isArray(input)) {
    refuseValue("scene", input, (say) => say.allowed.object);
  }
  const { version, lab } = input as { version?: unknown; lab?: unknown };
  if (typeof version === "number" && version > SCENE_VERSION) {
    refuse("version", (say) => say.newerVersion(version, SCENE_VERSION));
  }
  if (!isLabName(lab)) refuseValue("lab", lab, (say) => say.allowed.oneOf(LAB_NAMES.join(", ")));
  checkTotals(input);
  return checks[lab](input);
}
