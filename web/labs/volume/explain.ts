// From a step to its words, formulas and sketch.
import type { VolumeAlgorithm } from "../../scene/volume.ts";
import { type Block, remark } from "../blocks.ts";
import { coding, cutting, narrowing, parametrizing, pointTest } from "./explain-lines.ts";
import { staging, triangulating, trivial, walking } from "./explain-polygons.ts";
import { dividing, transforming } from "./explain-spaces.ts";
import { concluding } from "./explain-verdict.ts";
import type { Moment } from "./moment.ts";
import type { Setting } from "./setting.ts";
import type { Position } from "./timeline.ts";

/** The other methods name a place to clip, and suit any shape. */
const SHAPE_CLIPPED_BY: Partial<Record<VolumeAlgorithm, "line" | "polygon">> = {
  "cohen-sutherland": "line",
  "liang-barsky": "line",
  "sutherland-hodgman": "polygon",
};

function explainStep(setting: Setting, position: Position): Moment {
  const { step } = position;
  switch (step.kind) {
    case "transform":
      return transforming(setting, position, step);
    case "divide":
      return dividing(setting, position, step);
    case "point-test":
      return pointTest(setting, position, step);
    case "outcodes":
      return coding(setting, position, step);
    case "intersect":
      return cutting(setting, position, step);
    case "direction":
      return parametrizing(setting, position, step);
    case "inequality":
      return narrowing(setting, position, step);
    case "all-inside":
    case "all-beyond":
      return trivial(setting, step);
    case "stage":
      return staging(setting, position, step);
    case "edge":
      return walking(setting, position, step);
    case "triangulate":
      return triangulating(setting, position, step);
    case "accept":
    case "reject":
      return concluding(setting, position, step);
  }
}

/** Which triangle of the mesh, which segment of a longer line, or which hole, the step is about. */
function partRemark({ say, result: { mesh } }: Setting, { subject: { shape }, part }: Position): Block[] {
  if (shape === mesh?.selected.shape) return [remark(say.parts.meshTriangle(mesh.selected.index))];
  const segments = shape.points.length - 1;
  if (shape.type === "line" && segments > 1) return [remark(say.parts.segment(part + 1, segments))];
  return shape.type === "polygon" && part > 0 ? [remark(say.parts.hole(part))] : [];
}

/** Says so if the steps are not those of the algorithm in the heading, which cannot clip such a shape. */
function algorithmRemark({ say, scene: { algorithm } }: Setting, { subject: { shape } }: Position): Block[] {
  const type = SHAPE_CLIPPED_BY[algorithm];
  if (type === undefined || shape.type === type || shape.type === "point") return [];
  return [remark(say.parts.otherAlgorithm[shape.type](say.algorithms[algorithm]))];
}

export function explain(setting: Setting, position: Position): Moment {
  const moment = explainStep(setting, position);
  const remarks = [...partRemark(setting, position), ...algorithmRemark(setting, position)];
  return { ...moment, blocks: [...moment.blocks, ...remarks] };
}
