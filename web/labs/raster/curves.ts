// The midpoint circle and ellipse.
import type { ExactPair, ScanStep } from "../../engine/scan-conversion.ts";
import { toPoint } from "../../figure/layout.ts";
import type { Mark } from "../../figure/marks.ts";
import type { Point } from "../../figure/viewport.ts";
import { type CurveScene, radiiOf } from "../../scene/raster.ts";
import { formula, paragraph } from "../blocks.ts";
import { texTone } from "../shared/number-format.ts";
import {
  currentPixel,
  type Decision,
  decisionCells,
  decisionMarks,
  decisionWords,
  nextOf,
  updateFormula,
} from "./decision.ts";
import { moved } from "./editing.ts";
import { type Explainer, followsGap, type Moment, runningTable } from "./explainer.ts";
import { boxes, square } from "./marks.ts";
import { nearPart } from "./outline.ts";
import { format, type Setting } from "./setting.ts";

type Step = ScanStep<"decide" | "plot">;

/** In the ellipse's region 2, going straight is going down. */
const isSteep = (step: Step | undefined): boolean => step?.kind === "decide" && step.straight[0] === step.at[0];

function starting({ say, scene }: Setting<CurveScene>, { p, squares }: ScanStep<"curve">): Moment {
  const result = texTone("other", format.tex(p));
  const [a2, b2] = squares ?? [];
  const blocks =
    "radius" in scene
      ? [paragraph(say.curve.circleStart), formula(`p = 1 - r = 1 - ${scene.radius} = ${result}`)]
      : [
          paragraph(say.curve.ellipseStart),
          formula(String.raw`f(x, y) = ${b2}\,x^2 + ${a2}\,y^2 - ${a2} \cdot ${b2}`),
          formula(String.raw`p = f\left(1,\ ${scene.radii[1]} - \tfrac12\right) = ${result}`),
        ];
  return { title: say.curve.start, blocks, lines: [0], marks: [] };
}

/** What is added to p, and the lines of pseudocode that do it. */
function update(step: Decision, squares: ExactPair | undefined): { terms: string; lines: number[] } {
  const [x, y] = nextOf(step).map((value) => format.operand(value));
  const diagonal = step.goesDiagonally;
  const twice = (...factors: unknown[]) => ["2", ...factors].join(String.raw` \cdot `);
  if (!squares)
    return { terms: `+ ${twice(x)} + 1${diagonal ? ` - ${twice(y)}` : ""}`, lines: [2, 3, diagonal ? 5 : 4] };
  const [a2, b2] = squares;
  const [across, down] = [` + ${twice(b2, x)}`, ` - ${twice(a2, y)}`];
  return isSteep(step)
    ? { terms: `+ ${a2}${down}${diagonal ? across : ""}`, lines: [5, diagonal ? 7 : 6] }
    : { terms: `${across} + ${b2}${diagonal ? down : ""}`, lines: [1, diagonal ? 3 : 2] };
}

/** A circle's p leaves out 1/4, so its midpoint is never on the curve. */
function midpointPlace(step: Decision, isCircle: boolean): "inside" | "on" | "outside" {
  if (step.p === "0" && !isCircle) return "on";
  return step.p.startsWith("-") ? "inside" : "outside";
}

/** The lines in which the computed part is mirrored. */
function mirrors(setting: Setting<CurveScene>): Mark[] {
  const { scene } = setting;
  const [a, b] = radiiOf(scene);
  const diagonals = "radius" in scene ? [1, -1].map((sign): Point => [0.8 * a, 0.8 * sign * a]) : [];
  return [[a, 0] as const, [0, b] as const, ...diagonals].flatMap(([x, y]) =>
    nearPart(setting, [moved(scene.center, [x, y]), moved(scene.center, [-x, -y])], {
      stroke: "faint",
      dash: "dashed",
    }),
  );
}

export function explainCurve(setting: Setting<CurveScene>, all: readonly ScanStep[]): Explainer {
  const [setup, ...steps] = all as [ScanStep<"curve">, ...Step[]];
  const { say, scene } = setting;
  const isCircle = "radius" in scene;

  function walking(step: Step, before: Step | undefined): Moment {
    const title = say.curve.plotMirrored(currentPixel(step.at));
    const marks = boxes([square(moved(scene.center, toPoint(step.at)))], { stroke: "active", width: 2.5 });
    if (step.kind === "plot") {
      return {
        title,
        blocks: [paragraph(isCircle ? say.curve.diagonalEnd : say.curve.axisEnd)],
        lines: [isCircle ? 2 : 8],
        marks,
      };
    }
    const { terms, lines } = update(step, setup.squares);
    const turned = isSteep(step) && !isSteep(before) && !followsGap(step, before);
    const restart = String.raw`p = f\left(${step.at[0]} + \tfrac12,\ ${step.at[1]} - 1\right) = ${texTone("other", format.tex(step.p))}`;
    return {
      title,
      blocks: [
        ...(turned ? [paragraph(say.curve.turned), formula(restart)] : []),
        paragraph(say.curve[midpointPlace(step, isCircle)](...decisionWords(say, step))),
        updateFormula(step, terms),
      ],
      lines: turned ? [4, ...lines] : lines,
      marks: [...marks, ...decisionMarks(step, scene.center)],
    };
  }

  const region = (step: Step) => (isCircle ? [] : [step.kind === "plot" ? "–" : isSteep(step) ? "2" : "1"]);
  const head = ["k", "(x, y)", "p", say.table.next, ...(isCircle ? [] : [say.table.region])];
  return {
    code: isCircle ? say.curve.circleCode : say.curve.ellipseCode,
    moment(index) {
      const step = steps[index - 1];
      const moment = step ? walking(step, steps[index - 2]) : starting(setting, setup);
      return { ...moment, marks: [...mirrors(setting), ...moment.marks] };
    },
    table: (index) =>
      runningTable(head, steps, index, (step) => [
        step.k,
        format.exactPoint(step.at),
        ...decisionCells(step),
        ...region(step),
      ]),
  };
}
