import type { StepOf } from "../../../engine/planar-steps.ts";
import type { Position } from "../../../figure/figure.ts";
import { toPoint } from "../../../figure/layout.ts";
import { toned } from "../../../locales/rich.ts";
import { type Block, formula, paragraph } from "../../blocks.ts";
import { indexed, texTone } from "../number-format.ts";
import { type Explainer, stepsOf } from "./explainer.ts";
import { labelAt, spotlight } from "./marks.ts";
import type { Setting } from "./setting.ts";
import { boundaryWord, highlightBoundary, rayMark, sideLine } from "./window.ts";

/** More points than these would disappear under their labels. */
const MAX_LABELLED = 12;

const pointName = ({ format }: Setting, index: number, at: Position): string =>
  `${indexed("P", index)} ${format.point(at)}`;

function comparison(setting: Setting, test: StepOf<"point-test">, point: Position, current: boolean): Block[] {
  if (typeof test.boundary === "number") return [];
  const { format } = setting;
  const { axis, lower, bound } = sideLine(setting, test.boundary);
  const sign = lower ? (test.inside ? "\\ge" : "<") : test.inside ? "\\le" : ">";
  const limit = current ? texTone("active", format.tex(bound)) : format.tex(bound);
  const letter = "xy".charAt(axis);
  return [formula(`${letter} = ${format.tex(point[axis])} ${sign} ${letter}_{\\${lower ? "min" : "max"}} = ${limit}`)];
}

/** What a ray from a point says of it. */
export function rayWords({ say: { ray } }: Setting, { crossings, onBoundary }: Omit<StepOf<"point-ray">, "kind">) {
  if (onBoundary) return ray.onBoundary;
  return crossings % 2 === 1 ? ray.odd(crossings) : ray.even(crossings);
}

const explainOnePoint: Explainer = (step, seen, part, setting) => {
  const say = setting.say.point;
  const point = part.shape.points[part.index] ?? [0, 0];
  const name = pointName(setting, part.index, point);
  const tests = stepsOf(seen, "point-test").flatMap((test) => comparison(setting, test, point, test === step));
  const [ray] = stepsOf(seen, "point-ray");
  const way = setting.scene.window.type === "segment" ? say.onSegment : ray ? say.byRay : say.byBoundaries;
  const pseudocode = way.code;

  if (step.kind === "point-test") {
    return {
      title: say.test(boundaryWord(setting, step.boundary)),
      blocks: [paragraph(step.inside ? say.passes : say.fails), ...tests],
      pseudocode,
      lines: [1],
      marks: [...spotlight(point, name, "subject"), ...highlightBoundary(setting, step.boundary)],
    };
  }
  if (step.kind === "point-ray") {
    const marks = [rayMark(setting, toPoint(point)), ...spotlight(point, name, "subject")];
    return { title: say.count, blocks: [paragraph(rayWords(setting, step))], pseudocode, lines: [0], marks };
  }
  const visible = step.kind === "accept";
  const tone = visible ? "good" : "bad";
  return {
    title: toned(tone, visible ? say.accept : say.reject),
    blocks: [paragraph(visible ? way.accepted : way.rejected), ...tests],
    pseudocode,
    lines: [pseudocode.length - (visible ? 1 : 2)],
    marks: spotlight(point, name, tone),
  };
};

export const explainPoint: Explainer = (step, seen, part, setting) => {
  const moment = explainOnePoint(step, seen, part, setting);
  const { points } = part.shape;
  const others = (points.length > MAX_LABELLED ? [] : points).flatMap((at, i) =>
    i === part.index ? [] : labelAt(at, pointName(setting, i, at), "muted"),
  );
  return { ...moment, marks: [...moment.marks, ...others] };
};
