import type { Boundary } from "../../engine/planar-steps.ts";
import type { Mark } from "../../figure/marks.ts";
import type { Point } from "../../figure/viewport.ts";
import { lineMessages } from "../../locales/lines.ts";
import { ringsOf } from "../../scene/planar.ts";
import { formula, paragraph, remark } from "../blocks.ts";
import { texFraction, texTone, unbroken } from "../shared/number-format.ts";
import { dot, labelAt, stroke } from "../shared/planar/marks.ts";
import type { Setting } from "../shared/planar/setting.ts";
import { boundaryEdge, boundaryOrder, diagonalOf, sidesOf, windowBounds } from "../shared/planar/window.ts";
import type { Inequality } from "./interval.ts";
import { parametricExplainer } from "./parametric.ts";

const MAX_NORMALS = 24;

/** An arrow from the middle of a boundary. All are drawn equally long: only the direction matters. */
function normalArrow(setting: Setting, boundary: Boundary, label?: string): Mark[] {
  const [a, b] = boundaryEdge(setting, boundary);
  const length = Math.hypot(b[0] - a[0], b[1] - a[1]);
  if (length === 0) return [];
  const sign = setting.notation.normals === "outward" ? 1 : -1;
  const scale = (sign * diagonalOf(windowBounds(setting.scene.window))) / 11 / length;
  const foot: Point = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
  const tip: Point = [foot[0] - scale * (b[1] - a[1]), foot[1] + scale * (b[0] - a[0])];
  const arrow = stroke([foot, tip], { stroke: label ? "active" : "muted", width: label ? 2.5 : 1.5, arrow: true });
  return label ? [arrow, labelAt(tip, label, "active")] : [arrow];
}

function normalMarks(setting: Setting, current: Inequality | undefined): Mark[] {
  const { window } = setting.scene;
  const all: Boundary[] = window.type === "rect" ? sidesOf("LRBT") : [...ringsOf(window).flat().keys()];
  const others = all.length > MAX_NORMALS ? [] : all.filter((boundary) => boundary !== current?.boundary);
  const arrows = others.flatMap((boundary) => normalArrow(setting, boundary));
  if (!current?.normal || !current.anchor) return arrows;
  const label = `n = ${setting.format.point(current.normal)}`;
  return [...arrows, ...normalArrow(setting, current.boundary, label), dot(current.anchor, "active", 9)];
}

export const explainCyrusBeck = parametricExplainer((setting) => {
  const { format, notation, scene } = setting;
  const say = lineMessages[setting.language].cyrusBeck;
  const outward = notation.normals === "outward";
  const [against, along] = outward ? ["<", ">"] : [">", "<"];
  const beside = ({ role, q }: Inequality) => role === "parallel" && q !== "0" && q.startsWith("-") === outward;
  return {
    pseudocode: say.code(boundaryOrder(setting), against, along),
    start: [
      paragraph(say.start[notation.normals]),
      ...(scene.window.type === "rect" ? [remark(say.specialCase)] : []),
      formula(String.raw`P(t) = P_0 + t \cdot d,\quad d = (\Delta x, \Delta y)`),
    ],
    beside,
    test(test, [from]) {
      const { role, p, q, t, normal = ["0", "0"], anchor = ["0", "0"] } = test;
      const n = texTone("active", format.texPoint(normal));
      const toAnchor = ([0, 1] as const).map((axis) => format.difference(anchor[axis], from[axis])).join(",\\ ");
      const ratio = texFraction(String.raw`n \cdot (W - P_0)`, String.raw`n \cdot d`);
      const parallel = beside(test) ? say.parallelOutside : say.parallelInside;
      return [
        paragraph(role === "parallel" ? parallel : say[role](role === "entering" ? against : along)),
        formula(String.raw`n = ${n},\quad W = ${format.texPoint(anchor)},\quad n \cdot d = ${format.tex(p)}`),
        formula(String.raw`n \cdot (W - P_0) = n \cdot (${toAnchor}) = ${format.tex(q)}`),
        ...(t ? [formula(`t = ${ratio} = ${texTone("active", format.tex(t))}`)] : []),
      ];
    },
    columns: [
      ["n", ({ normal = [] }) => unbroken(format.point(normal))],
      ["n·d", ({ p }) => format.short(p)],
      ["t", ({ t }) => (t ? format.short(t) : "–")],
    ],
    marks: (current) => normalMarks(setting, current),
  };
});
