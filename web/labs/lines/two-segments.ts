// One segment against another, from their implicit equations or their parametric ones.
import type { PlanarStep, StepOf } from "../../engine/planar-steps.ts";
import { toPoint } from "../../figure/layout.ts";
import type { Mark } from "../../figure/marks.ts";
import { lineMessages } from "../../locales/lines.ts";
import { toned } from "../../locales/rich.ts";
import { edgeOf } from "../../scene/planar.ts";
import { type Block, formula, paragraph } from "../blocks.ts";
import { texFraction, texTone } from "../shared/number-format.ts";
import { type Beat, type Explainer, stepsOf } from "../shared/planar/explainer.ts";
import { labelAt, liveSegment, spotlight, stroke } from "../shared/planar/marks.ts";
import type { Setting } from "../shared/planar/setting.ts";
import { cornerName, windowMarks } from "../shared/planar/window.ts";
import { type Ends, endLabels, endsOf, samePlace, texLinear, verdict } from "./segment.ts";

const LINE = { write: 0, determinant: 1, parallel: 2, overlap: 3, solve: 4, test: 5 };

const wordsOf = ({ language }: Setting) => lineMessages[language].twoSegments;

/** a·b − c·d, written out. */
const texCross = ({ format }: Setting, a: string, b: string, c: string, d: string): string =>
  String.raw`${format.tex(a)} \cdot ${format.operand(b)} - ${format.operand(c)} \cdot ${format.operand(d)}`;

function determinant({ value, d, e, w }: StepOf<"determinant">, seen: readonly PlanarStep[], setting: Setting): Beat {
  const { format } = setting;
  const say = wordsOf(setting);
  const [f, g] = stepsOf(seen, "equations")[0]?.lines ?? [];
  const result = texTone("active", format.tex(value));
  const working =
    f && g
      ? [formula(`D = ${texCross(setting, f[0], g[1], g[0], f[1])} = ${result}`)]
      : [
          formula(String.raw`P_0 + t\,d = Q_0 + u\,e`),
          formula(String.raw`d = ${format.texPoint(d)},\quad e = ${format.texPoint(e)}`),
          formula(`w = Q_0 - P_0 = ${format.texPoint(w)}`),
          formula(String.raw`D = d \times e = ${texCross(setting, d[0], e[1], d[1], e[0])} = ${result}`),
        ];
  return {
    title: say.determinantTitle,
    blocks: [...working, paragraph(value === "0" ? say.zero : say.nonzero)],
    lines: f ? [LINE.determinant] : [LINE.write, LINE.determinant],
    marks: [],
  };
}

function solution(step: StepOf<"solved">, seen: readonly PlanarStep[], ends: Ends, setting: Setting): Block[] {
  const { format } = setting;
  const [f, g] = stepsOf(seen, "equations")[0]?.lines ?? [];
  const { value, d, e, w } = stepsOf(seen, "determinant")[0] as StepOf<"determinant">;
  const quotient = (name: string, top: string, bottom: string, result: string) =>
    formula(`${name} = ${texFraction(top, bottom)} = ${texTone("active", format.tex(result))}`);
  const byCramer = (name: string, top: string, result: string) => quotient(name, top, format.flatTex(value), result);
  if (!f || !g) {
    return [
      byCramer(`t = ${texFraction("w \\times e", "D")}`, texCross(setting, w[0], e[1], w[1], e[0]), step.t),
      byCramer(`u = ${texFraction("w \\times d", "D")}`, texCross(setting, w[0], d[1], w[1], d[0]), step.u),
    ];
  }
  const howFar = (name: string, [from, to]: Ends, result: string) => {
    const axis = toPoint(from)[0] === toPoint(to)[0] ? 1 : 0;
    return quotient(
      name,
      format.difference(step.point[axis], from[axis]),
      format.difference(to[axis], from[axis]),
      result,
    );
  };
  return [
    byCramer("x", texCross(setting, f[1], g[2], g[1], f[2]), step.point[0]),
    byCramer("y", texCross(setting, g[0], f[2], f[0], g[2]), step.point[1]),
    howFar("t", ends, step.t),
    howFar("u", edgeOf(setting.scene.window, 0).ends, step.u),
  ];
}

function closing(step: StepOf<"accept" | "reject">, before: PlanarStep | undefined, setting: Setting): Beat {
  const say = wordsOf(setting);
  const met = step.kind === "accept";
  const { marks } = verdict(setting, step);
  const title = met ? toned("good", say.meet) : toned("bad", say.apart);
  if (before?.kind === "parallel") return { title, blocks: [paragraph(say.parallel)], lines: [LINE.parallel], marks };
  if (before?.kind !== "solved") {
    // What they share runs between ends that have their labels already.
    const shared = marks.filter(({ kind }) => kind !== "label");
    return { title, blocks: [paragraph(met ? say.shared : say.unshared)], lines: [LINE.overlap], marks: shared };
  }
  const [t, u] = before.within;
  const why = say.parameters[t ? (u ? "both" : "onlyT") : u ? "onlyU" : "neither"];
  const spot = met ? marks : spotlight(before.point, setting.format.point(before.point), "bad");
  return { title, blocks: [paragraph(why)], lines: [LINE.test], marks: spot };
}

function beatOf(step: PlanarStep, seen: readonly PlanarStep[], ends: Ends, setting: Setting): Beat {
  const { format } = setting;
  const say = wordsOf(setting);
  switch (step.kind) {
    case "equations": {
      const general = formula(String.raw`a = y_0 - y_1,\ b = x_1 - x_0,\ c = x_0 y_1 - x_1 y_0`);
      const lines = step.lines.map((line, i) =>
        formula(texTone(i === 0 ? "subject" : "ink", `${texLinear(format, line)} = 0`)),
      );
      return {
        title: say.equationsTitle,
        blocks: [paragraph(say.equations), general, ...lines],
        lines: [LINE.write],
        marks: [],
      };
    }
    case "determinant":
      return determinant(step, seen, setting);
    case "solved": {
      const marks = spotlight(step.point, `t = ${format.short(step.t)}, u = ${format.short(step.u)}`);
      const blocks = [paragraph(say.solve), ...solution(step, seen, ends, setting)];
      return { title: say.solveTitle, blocks, lines: [LINE.solve], marks };
    }
    case "parallel":
      return { title: say.parallelTitle, blocks: [paragraph(say.offLine)], lines: [LINE.parallel], marks: [] };
    case "collinear": {
      const [from = "", to = ""] = step.interval.map((t) => format.short(t));
      return {
        title: say.collinearTitle,
        blocks: [paragraph(say.collinear(from, to))],
        lines: [LINE.overlap],
        marks: [],
      };
    }
    default:
      return closing(step as StepOf<"accept" | "reject">, seen.at(-2), setting);
  }
}

const endless = (ends: Ends): Mark[] =>
  samePlace(...ends)
    ? []
    : [{ kind: "line", through: [toPoint(ends[0]), toPoint(ends[1])], stroke: "faint", dash: "dashed" }];

export const explainTwoSegments: Explainer = (step, seen, part, setting) => {
  const { code } = wordsOf(setting);
  const ends = endsOf(part);
  const { window } = setting.scene;
  const other = edgeOf(window, 0).ends;
  const beat = beatOf(step, seen, ends, setting);
  const done = step.kind === "accept" || step.kind === "reject";
  return {
    ...beat,
    pseudocode: setting.scene.algorithm === "segment-implicit" ? code.implicit : code.parametric,
    marks: [
      ...endless(ends),
      ...endless(other),
      ...windowMarks(setting),
      done ? stroke(ends, { stroke: "subject", width: 1.5 }) : liveSegment(ends),
      ...beat.marks,
      ...endLabels(setting, ends, "muted"),
      ...other.map((at, i) => labelAt(at, `${cornerName(window, i)} ${setting.format.point(at)}`, "muted")),
    ],
    namesCorners: true,
  };
};
