import type { PlanarStep, StepOf } from "../../engine/planar-steps.ts";
import { toPoint } from "../../figure/layout.ts";
import type { Mark } from "../../figure/marks.ts";
import { lineMessages } from "../../locales/lines.ts";
import { code, joined } from "../../locales/rich.ts";
import { toNumber } from "../../scene/coordinate.ts";
import { type Block, formula, paragraph, remark } from "../blocks.ts";
import { texTone } from "../shared/number-format.ts";
import { type Beat, type Explainer, MAX_ROWS, stepsOf } from "../shared/planar/explainer.ts";
import { dot, labelAt, liveSegment, spotlight, stroke } from "../shared/planar/marks.ts";
import type { Setting } from "../shared/planar/setting.ts";
import { boundaryEdge, boundaryWord, highlightEdge } from "../shared/planar/window.ts";
import { type Ends, endsOf, samePlace, texLinear, unnamedEnds, verdict } from "./segment.ts";

const LINE = { equation: 0, corner: 2, edges: 3, miss: 4, cut: 5, overlap: 6 };

const wordsOf = ({ language }: Setting) => lineMessages[language].skala;

function closing(step: StepOf<"accept" | "reject">, seen: readonly PlanarStep[], setting: Setting): Beat {
  const say = wordsOf(setting);
  const { title, blocks, marks } = verdict(setting, step);
  const chord = stepsOf(seen, "chord-end")
    .sort((a, b) => toNumber(a.t) - toNumber(b.t))
    .map(({ t }) => setting.format.short(t));
  const [first = "", second = first] = chord;
  if (seen.length === 1) return { title, blocks: [paragraph(say.point), ...blocks], lines: [], marks };
  if (chord.length === 0) return { title, blocks: [paragraph(say.misses)], lines: [LINE.miss], marks };
  const why = step.kind === "accept" ? say.overlaps(first, second) : say.stopsShort(first, second);
  return { title, blocks: [paragraph(why), ...blocks], lines: [LINE.overlap], marks };
}

function beatOf(step: PlanarStep, seen: readonly PlanarStep[], setting: Setting): Beat {
  const { format } = setting;
  const say = wordsOf(setting);
  const line = stepsOf(seen, "equations")[0]?.lines[0] ?? ["0", "0", "0"];
  switch (step.kind) {
    case "equations": {
      const general = formula(String.raw`(a, b, c) = (x_0, y_0, 1) \times (x_1, y_1, 1)`);
      const blocks = [paragraph(say.equation), general, formula(`F(x, y) = ${texLinear(format, line)}`)];
      return { title: say.equationTitle, blocks, lines: [LINE.equation], marks: [] };
    }
    case "corner": {
      const [a, b, c] = line;
      const [x, y] = step.point.map((value) => format.operand(value));
      const sum = String.raw`${format.tex(a)} \cdot ${x} + ${format.operand(b)} \cdot ${y} + ${format.operand(c)}`;
      const side = step.value === "0" ? "on" : step.value.startsWith("-") ? "negative" : "positive";
      return {
        title: say.cornerTitle(format.point(step.point)),
        blocks: [paragraph(say.sides[side]), formula(`F = ${sum} = ${texTone("active", format.tex(step.value))}`)],
        lines: [LINE.corner],
        marks: spotlight(step.point, `F = ${format.short(step.value)}`),
      };
    }
    case "corner-code": {
      const edges = step.crossed.map((boundary) => boundaryWord(setting, boundary));
      const sentence = edges.length > 0 ? say.crossed(code(step.code), joined(edges, ", ")) : say.same(code(step.code));
      return {
        title: say.codeTitle,
        blocks: [paragraph(sentence), remark(say.table)],
        lines: [LINE.edges],
        marks: step.crossed.map((boundary) => stroke(boundaryEdge(setting, boundary), { stroke: "active", width: 4 })),
      };
    }
    case "chord-end":
      return {
        title: say.cutTitle(boundaryWord(setting, step.boundary)),
        blocks: [
          paragraph(say.cut),
          formula(String.raw`t = ${texTone("active", format.tex(step.t))},\quad P(t) = ${format.texPoint(step.point)}`),
        ],
        lines: [LINE.cut],
        marks: [...highlightEdge(setting, step.boundary), ...spotlight(step.point, `t = ${format.short(step.t)}`)],
      };
    default:
      return closing(step as StepOf<"accept" | "reject">, seen, setting);
  }
}

/** The endless line, with a tint on the side where F is positive. */
function sideMarks(ends: Ends): Mark[] {
  if (samePlace(...ends)) return [];
  const through = [toPoint(ends[0]), toPoint(ends[1])] as const;
  return [
    { kind: "half-plane", through, fill: "other", opacity: 0.08 },
    { kind: "line", through, stroke: "other", dash: "dashed" },
  ];
}

export const explainSkala: Explainer = (step, seen, part, setting) => {
  const { format } = setting;
  const say = wordsOf(setting);
  const ends = endsOf(part);
  const beat = beatOf(step, seen, setting);
  const bits = stepsOf(seen, "corner-code")[0]?.code;
  const corners = stepsOf(seen, "corner").map((corner, i) => ({ corner, bit: bits?.charAt(i) }));
  const shown = corners.slice(-MAX_ROWS);
  const table: Block = {
    kind: "table",
    head: [say.columns.corner, "F", say.columns.bit],
    rows: shown.map(({ corner, bit }) => ({
      current: corner === step,
      cells: [format.point(corner.point), format.short(corner.value), code(bit ?? "")],
    })),
  };
  const cornerMarks = shown.flatMap(({ corner, bit }) =>
    corner === step ? [] : labelAt(corner.point, bit ?? `F = ${format.short(corner.value)}`, "other"),
  );
  return {
    ...beat,
    pseudocode: say.code,
    marks: [
      ...sideMarks(ends),
      ...(step.kind === "accept" || step.kind === "reject" ? [] : [liveSegment(ends)]),
      ...stepsOf(seen, "chord-end").map(({ point }) => dot(point, "faint")),
      ...beat.marks,
      ...cornerMarks,
      ...unnamedEnds(setting, part, beat.marks),
    ],
    working: corners.length > 0 ? [table] : [],
  };
};
