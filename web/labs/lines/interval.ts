// What the parametric algorithms share: a t for each boundary, and the interval that is left.
import type { Exact } from "../../engine/clip-result.ts";
import type { PlanarStep, StepOf } from "../../engine/planar-steps.ts";
import type { Mark } from "../../figure/marks.ts";
import type { Point } from "../../figure/viewport.ts";
import { lineMessages } from "../../locales/lines.ts";
import type { Rich } from "../../locales/rich.ts";
import { toNumber } from "../../scene/coordinate.ts";
import { type Block, formula } from "../blocks.ts";
import { texTone } from "../shared/number-format.ts";
import { MAX_ROWS } from "../shared/planar/explainer.ts";
import { dot, liveSegment, spotlight } from "../shared/planar/marks.ts";
import type { Setting } from "../shared/planar/setting.ts";
import { boundaryName, boundaryWord, highlightBoundary } from "../shared/planar/window.ts";
import { type Ends, extension } from "./segment.ts";

export type Inequality = StepOf<"inequality">;

const WHOLE = ["0", "1"] as const;

const wordsOf = ({ language }: Setting) => lineMessages[language].interval;

export const texLimit = (setting: Setting, limit: "enter" | "leave"): string =>
  String.raw`t_{\text{${wordsOf(setting)[limit]}}}`;

/** t_in = max(…) or t_out = min(…), for the last of `tests`. */
export function updateFormula(setting: Setting, tests: readonly Inequality[]): Block[] {
  const test = tests.at(-1);
  if (test?.t === undefined) return [];
  const { format } = setting;
  const end = test.role === "entering" ? 0 : 1;
  const before = (tests.at(-2)?.interval ?? WHOLE)[end];
  const candidates = String.raw`\left(${format.tex(before)},\ ${texTone("active", format.tex(test.t))}\right)`;
  const [limit, pick] = end === 0 ? (["enter", "\\max"] as const) : (["leave", "\\min"] as const);
  return [
    formula(
      `${texLimit(setting, limit)} = ${pick}${candidates} = ${texTone("subject", format.tex(test.interval[end]))}`,
    ),
  ];
}

/** The boundary, where the endless line meets it, and what is left of the segment. */
export function inequalityMarks(setting: Setting, ends: Ends, test: Inequality): Mark[] {
  const { point, t, role, span, empty } = test;
  return [
    ...highlightBoundary(setting, test.boundary),
    ...(point && t ? extension(ends, t, point) : []),
    ...(empty ? [] : [liveSegment(span), ...span.map((at) => dot(at, "subject", 5))]),
    ...(point && t ? spotlight(point, `${wordsOf(setting).roles[role]}, t = ${setting.format.short(t)}`) : []),
  ];
}

/** A number line of t, with the interval that is left, and a ring at the t of the `current` step. */
export function intervalBar(setting: Setting, tests: readonly Inequality[], current: PlanarStep): Block {
  const test = tests.at(-1);
  const [enter, leave] = test?.interval ?? WHOLE;
  const at = (t: Exact): Point => [Math.min(Math.max(toNumber(t), -0.06), 1.06), 0];
  const tone = test?.empty ? "bad" : "subject";
  const label = (t: Exact, y: number, paint: "muted" | typeof tone): Mark => ({
    kind: "label",
    text: setting.format.short(t),
    place: { at: [at(t)[0], y] },
    tone: paint,
    style: "small",
  });
  const marks: Mark[] = [
    { kind: "path", points: WHOLE.map(at), stroke: "faint", width: 2, dash: "dotted" },
    { kind: "path", points: [at(enter), at(leave)], stroke: tone, width: 4, dash: test?.empty ? "dashed" : undefined },
    ...[enter, leave].map((t): Mark => ({ kind: "dot", at: at(t), radius: 4.5, fill: tone })),
    ...(test === current && test.t
      ? [{ kind: "dot", at: at(test.t), radius: 7, stroke: "active", width: 2 } as const]
      : []),
    label(enter, 0.055, tone),
    label(leave, 0.055, tone),
    ...WHOLE.map((t) => label(t, -0.055, "muted")),
  ];
  const description = wordsOf(setting).figure(setting.format.short(enter), setting.format.short(leave));
  return { kind: "figure", height: 3.6, figure: { description, bounds: [-0.14, -0.05, 1.14, 0.05], marks } };
}

/** A row for each boundary tested. `columns` are the algorithm's own, between the boundary and the interval. */
export function intervalTable(
  setting: Setting,
  tests: readonly Inequality[],
  current: PlanarStep,
  columns: readonly (readonly [Rich, (test: Inequality) => Rich])[],
): Block {
  const say = wordsOf(setting);
  return {
    kind: "table",
    head: [say.columns.boundary, ...columns.map(([title]) => title), say.columns.interval],
    rows: tests.slice(-MAX_ROWS).map((test) => ({
      current: test === current,
      cells: [
        test === current ? boundaryWord(setting, test.boundary) : boundaryName(setting, test.boundary),
        ...columns.map(([, cell]) => cell(test)),
        test.empty ? "∅" : `[${test.interval.map((t) => setting.format.short(t)).join(", ")}]`,
      ],
    })),
  };
}
