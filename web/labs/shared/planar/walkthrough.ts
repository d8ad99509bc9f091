// One algorithm's run on a Scene, as something to step through.
import type { ClipResult } from "../../../engine/clip-result.ts";
import { clipPlanar } from "../../../engine/planar.ts";
import type { PlanarStep } from "../../../engine/planar-steps.ts";
import type { Mark } from "../../../figure/marks.ts";
import type { PlanarScene } from "../../../scene/planar.ts";
import { paragraph } from "../../blocks.ts";
import { colorMarks } from "./attributes.ts";
import { type Explainer, type Moment, partsOf } from "./explainer.ts";
import { forCrowd, resultMarks } from "./outcome.ts";
import { explainPoint } from "./point-explainer.ts";
import type { Setting } from "./setting.ts";

/** Only so many shapes have their colours drawn, as each needs a picture. */
const MAX_COLORED = 8;
/** Among more shapes than these, nobody would notice that one result is paler. */
const MAX_PREVIEWED = 100;

export interface Walkthrough {
  readonly result: ClipResult<PlanarStep>;
  readonly stepCount: number;
  /** Its marks include the results. Past the end, it stays on the last step. */
  at(position: number): Moment & { readonly shapeIndex: number };
}

/** Gives the marks of all results. That of the shape which is `unfinished` is pale. */
function resultsOf(setting: Setting, result: ClipResult): (unfinished?: number) => Mark[] {
  const { scene } = setting;
  if (setting.predicting) return () => [];
  const shapes = scene.shapes.flatMap((shape, i) => {
    const clipped = result.shapes[i];
    return clipped ? { shape, clipped, colors: i < MAX_COLORED ? colorMarks(setting, shape, clipped) : [] } : [];
  });
  const marksOf = (unfinished?: number): Mark[] => {
    const marks = shapes.flatMap(({ shape, clipped, colors }, i) => {
      const outline = resultMarks(shape, clipped, i === unfinished);
      const [picture, ...spots] = colors;
      if (picture?.kind !== "pixels") return [...outline, ...colors];
      const unfilled = outline.flatMap((mark) =>
        mark.kind === "path" && mark.stroke ? { ...mark, fill: undefined, opacity: 1 } : [],
      );
      return [picture, ...unfilled, ...spots];
    });
    return forCrowd(scene, marks);
  };
  let latest: { pale?: number; marks: Mark[] } | undefined;
  return (unfinished) => {
    const pale = shapes.length > MAX_PREVIEWED ? undefined : unfinished;
    if (!latest || latest.pale !== pale) latest = { pale, marks: marksOf(pale) };
    return latest.marks;
  };
}

export function walkthrough<S extends PlanarScene>(setting: Setting<S>, explain: Explainer<S>): Walkthrough {
  const { scene, core, say } = setting;
  const result = clipPlanar(core, scene);
  const timeline = partsOf(scene, result).flatMap((part) => part.steps.map((step, at) => ({ part, step, at })));
  const results = resultsOf(setting, result);

  const at = (wanted: number) => {
    const position = Math.min(wanted, timeline.length - 1);
    const now = timeline[position];
    if (!now) {
      const { title, text } = scene.shapes.length > 0 ? say.unstepped : say.empty;
      return { title, blocks: [paragraph(text)], pseudocode: [], lines: [], marks: results(), shapeIndex: 0 };
    }
    const { part, step } = now;
    const { shapeIndex } = part;
    const seen = part.steps.slice(0, now.at + 1);
    const moment = (part.shape.type === "point" ? explainPoint : explain)(step, seen, part, setting);
    const unfinished = timeline[position + 1]?.part.shapeIndex === shapeIndex ? shapeIndex : undefined;
    return { ...moment, marks: [...results(unfinished), ...moment.marks], shapeIndex };
  };
  return { result, stepCount: timeline.length, at };
}
