import type { RectSide } from "../../engine/planar-steps.ts";
import { lineMessages } from "../../locales/lines.ts";
import { type Block, formula, paragraph } from "../blocks.ts";
import { texFraction, texTone } from "../shared/number-format.ts";
import type { Setting } from "../shared/planar/setting.ts";
import { boundaryOrder, sideLine } from "../shared/planar/window.ts";
import type { Inequality } from "./interval.ts";
import { parametricExplainer } from "./parametric.ts";
import type { Ends } from "./segment.ts";

function pAndQ({ boundary, p, q }: Inequality, [from]: Ends, setting: Setting): Block {
  const { format } = setting;
  const { axis, lower, bound } = sideLine(setting, boundary as RectSide);
  const margin = lower
    ? `${format.flatTex(from[axis])} - ${texTone("active", format.operand(bound, true))}`
    : `${texTone("active", format.flatTex(bound))} - ${format.operand(from[axis], true)}`;
  return formula(
    String.raw`p = ${lower ? "-" : ""}\Delta ${"xy".charAt(axis)} = ${format.tex(p)},\quad q = ${margin} = ${format.tex(q)}`,
  );
}

export const explainLiangBarsky = parametricExplainer((setting) => {
  const { format } = setting;
  const say = lineMessages[setting.language].liangBarsky;
  return {
    pseudocode: say.code(boundaryOrder(setting)),
    start: [paragraph(say.start), formula(String.raw`P(t) = P_0 + t \cdot (\Delta x, \Delta y)`)],
    beside: ({ role, empty }) => role === "parallel" && empty,
    test(test, ends) {
      const { role, p, q, t } = test;
      const parallel = test.empty ? say.parallelOutside : say.parallelInside;
      const ratio = texFraction(format.flatTex(q), format.flatTex(p));
      const unreduced = t && ratio !== format.tex(t) ? `${ratio} = ` : "";
      return [
        paragraph(role === "parallel" ? parallel : say[role]),
        pAndQ(test, ends, setting),
        ...(t ? [formula(`t = ${texFraction("q", "p")} = ${unreduced}${texTone("active", format.tex(t))}`)] : []),
      ];
    },
    columns: [
      ["p", ({ p }) => format.short(p)],
      ["q", ({ q }) => format.short(q)],
      ["q/p", ({ t }) => (t ? format.short(t) : "–")],
    ],
  };
});
