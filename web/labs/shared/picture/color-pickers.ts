import type { Draw } from "../../../scene/draws.ts";
import type { Block } from "../../blocks.ts";
import { indexed } from "../number-format.ts";
import { colorsOf, withColors, withDraw } from "./editing.ts";
import type { PictureSetting } from "./setting.ts";

const MAX_PICKERS = 8;

/** A picker for each of a draw's colours. */
export function colorPickers(
  { scene, say: { numbers: say }, drawName }: PictureSetting,
  draw: Draw,
  index: number,
): Block[] {
  const name = drawName(index);
  const colors = colorsOf(draw);
  const labelOf = (i: number) => {
    if (draw.checker) return say.squareColor[i === 0 ? "even" : "odd"](name);
    return colors.length > 1 ? say.vertexColor(name, indexed("P", i)) : say.color(name);
  };
  return colors.slice(0, MAX_PICKERS).map((value, i) => ({
    kind: "color",
    label: labelOf(i),
    value,
    set: (color) => withDraw(scene, index, () => withColors(draw, (old, j) => (j === i ? color : old))),
  }));
}
