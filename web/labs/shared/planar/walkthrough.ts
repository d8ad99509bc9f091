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

/** What is shown where there is no step: the Scene is empty, or too large for all or any of its steps to be recorded. */
function summary({ say }: Setting, { shapes }: ClipResult, afterSteps: boolean) {
  const { title, text } = afterSteps ? say.finished : shapes.length > 0 ? say.unstepped : say.empty;
  const visible = shapes.flatMap(({ pieces }, i) => (pieces.length > 0 ? i : []));
  const count = shapes.length > 1 ? [paragraph(say.shapesVisible(visible.length, shapes.length))] : [];
  return { title, blocks: [paragraph(text), ...count], pseudocode: [], lines: [], shapeIndex: visible[0] ?? 0 };
}

export function walkthrough<S extends PlanarScene>(setting: Setting<S>, explain: Explainer<S>): Walkthrough {
  const { scene, core } = setting;
  const result = clipPlanar(core, scene);
  const timeline = partsOf(scene, result).flatMap((part) => part.steps.map((step, at) => ({ part, step, at })));
  const results = resultsOf(setting, result);
  // A recording that was cut short gets one more step, to end on the result.
  const stepCount = timeline.length + (result.shapes.some(({ omittedSteps }) => omittedSteps > 0) ? 1 : 0);

  const at = (wanted: number) => {
    const position = Math.min(wanted, stepCount - 1);
    const now = timeline[position];
    if (!now) return { ...summary(setting, result, timeline.length > 0), marks: results() };
    const { part, step } = now;
    const { shapeIndex } = part;
    const seen = part.steps.slice(0, now.at + 1);
    const moment = (part.shape.type === "point" ? explainPoint : explain)(step, seen, part, setting);
    const goesOn = timeline[position + 1]?.part.shapeIndex === shapeIndex || result.shapes[shapeIndex]?.omittedSteps;
    const unfinished = goesOn ? shapeIndex : undefined;
    return { ...moment, marks: [...results(unfinished), ...moment.marks], shapeIndex };
  };
  return { result, stepCount, at };
}
