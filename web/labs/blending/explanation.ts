// What one layer does to the chosen pixel.
import { inspectPixel, type PixelHistory } from "../../engine/rendering.ts";
import { blendingMessages } from "../../locales/blending.ts";
import { toned } from "../../locales/rich.ts";
import { wholeBlend } from "../../scene/draw-defaults.ts";
import type { Blend } from "../../scene/draws.ts";
import { type Block, heading, paragraph, remark } from "../blocks.ts";
import { decimal } from "../shared/number-format.ts";
import { blendArithmetic, DESTINATION, SOURCE } from "../shared/picture/blend-arithmetic.ts";
import { presetOf } from "../shared/picture/blend-presets.ts";
import { opaque, storedColor, swatch } from "../shared/picture/colors.ts";
import { pointText } from "../shared/picture/figure.ts";
import type { PictureSetting } from "../shared/picture/setting.ts";
import type { Contrast } from "./variants.ts";

const LINE = { clear: 0, skip: 2, source: 3, blend: 4 };

const RULES: Readonly<Record<Required<Blend>["equation"], string>> = {
  FUNC_ADD: "b·s + c·d",
  FUNC_SUBTRACT: "b·s − c·d",
  FUNC_REVERSE_SUBTRACT: "c·d − b·s",
  MIN: "min(s, d)",
  MAX: "max(s, d)",
};

/** With the given layer's own equation. */
export function pseudocode({ scene, language }: PictureSetting, layer: number, current: readonly number[]): Block {
  const { equation } = wholeBlend(scene.draws[layer]?.blend ?? {});
  return { kind: "pseudocode", lines: blendingMessages[language].code(RULES[equation]), current };
}

/** `history` ends with the given layer, which is -1 while the picture is only cleared. */
export function explain(
  setting: PictureSetting,
  layer: number,
  history: PixelHistory,
): { blocks: Block[]; lines: number[] } {
  const say = blendingMessages[setting.language];
  const at = pointText(setting.pixel);
  if (layer < 0) {
    return {
      blocks: [heading(say.clearTitle), paragraph(say.clear(setting.say.pixel(at), storedColor(history.color)))],
      lines: [LINE.clear],
    };
  }

  const title = heading(say.layerTitle(layer + 1, at));
  const fragments = history.fragments.filter(({ draw }) => draw === layer);
  const fragment = fragments.findLast(({ outcome }) => outcome === "written") ?? fragments.at(-1);
  if (!fragment) return { blocks: [title, paragraph(say.missed)], lines: [LINE.skip] };
  const { outcome, color, depth, before, after } = fragment;
  if (outcome !== "written") {
    const why = outcome === "depth" ? say.hidden(decimal(depth), decimal(before.depth)) : say.discarded;
    return { blocks: [title, paragraph(why)], lines: [LINE.skip] };
  }
  const preset = presetOf(setting.scene.draws[layer]?.blend);
  if (preset === "off")
    return { blocks: [title, paragraph(say.replaced(storedColor(after.color)))], lines: [LINE.source] };

  const meeting = say.blended(
    [swatch(color), toned(SOURCE, "s")],
    [{ swatch: opaque(before.color) }, toned(DESTINATION, "d")],
    [{ swatch: opaque(after.color) }, "d′"],
  );
  const notPremultiplied = preset === "premultiplied" && color.some((channel) => channel > color[3] + 1e-6);
  const blocks = [
    title,
    paragraph([meeting, " ", notPremultiplied ? say.notPremultiplied : say.why[preset]]),
    ...blendArithmetic(setting, fragment),
    ...(fragments.length > 1 ? [remark(say.several(fragments.length))] : []),
  ];
  return { blocks, lines: [LINE.source, LINE.blend] };
}

/** The same layer's sum in the second picture, if it is blended at the pixel. */
export function otherArithmetic(setting: PictureSetting, layer: number, { other, titles }: Contrast): Block[] {
  const { fragments } = inspectPixel(setting.core, other, setting.pixel);
  const fragment = fragments.findLast(({ draw, blend }) => draw === layer && blend);
  return fragment ? [heading(titles[1]), ...blendArithmetic({ ...setting, scene: other }, fragment)] : [];
}
