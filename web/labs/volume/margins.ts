// How far inside a plane a point is, and from that where an edge crosses the plane.
import type { Side } from "../../engine/clip-result.ts";
import { locate, type Space } from "../../engine/volume.ts";
import { type Block, formula } from "../blocks.ts";
import { texFraction, texTone } from "../shared/number-format.ts";
import { marginTex, SIDES } from "./boundaries.ts";
import type { Place, Setting } from "./setting.ts";

export const marginsOf = ({ core, scene }: Setting, space: Space, side: Side, points: readonly Place[]): string[] =>
  locate(core, scene, space, points).map(({ margins }) => margins[SIDES.indexOf(side)] ?? "0");

interface Crossing {
  readonly side: Side;
  readonly ends: readonly Place[];
  /** The subscripts of the two ends. */
  readonly names: readonly [string, string];
  readonly t: string;
}

export function crossingFormulas(setting: Setting, space: Space, { side, ends, names: [a, b], t }: Crossing): Block[] {
  const { format } = setting;
  const [first = "0", second = "0"] = marginsOf(setting, space, side, ends);
  const margin = texTone("active", marginTex(setting, side, space));
  const quotient = texFraction(format.flatTex(first), format.difference(first, second));
  return [
    formula(String.raw`d = ${margin}\colon\quad d_${a} = ${format.tex(first)},\ \ d_${b} = ${format.tex(second)}`),
    formula(`t = ${texFraction(`d_${a}`, `d_${a} - d_${b}`)} = ${quotient} = ${format.tex(t)}`),
  ];
}
