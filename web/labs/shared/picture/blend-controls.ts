// A draw's blend state: by preset, or every factor by hand.

import { drawMessages } from "../../../locales/draws.ts";
import { usesConstant, wholeBlend } from "../../../scene/draw-defaults.ts";
import { BLEND_EQUATIONS, BLEND_FACTORS, type Blend } from "../../../scene/draws.ts";
import { type Block, type Choice, choice } from "../../blocks.ts";
import { numberRow } from "../number-row.ts";
import { ignoresFactors, PRESET_NAMES, PRESETS, type Preset, presetOf } from "./blend-presets.ts";
import { withState } from "./editing.ts";
import type { PictureSetting } from "./setting.ts";

export function presetChoice({ scene, language }: PictureSetting, index: number): Choice {
  const say = drawMessages[language];
  const current = presetOf(scene.draws[index]?.blend);
  return choice<Preset | "own">(
    say.blend.preset,
    current === "own" ? [...PRESET_NAMES, current] : PRESET_NAMES,
    current,
    (name) => (name === "own" ? scene : withState(scene, index, { blend: PRESETS[name] })),
    (name) => say.presets[name],
  );
}

/** With blending off they show the state that blends to the same result, and any change turns it on. */
export function factorControls({ scene, language }: PictureSetting, index: number): Block[] {
  const say = drawMessages[language].blend;
  const blend = scene.draws[index]?.blend ?? {};
  const whole = wholeBlend(blend);
  const set = (change: Blend) => withState(scene, index, { blend: { ...blend, ...change } });
  const factor = (field: "src" | "dst" | "srcAlpha" | "dstAlpha") =>
    choice(say[field], BLEND_FACTORS, whole[field], (value) => set({ [field]: value }));
  const equation = (field: "equation" | "equationAlpha") =>
    choice(say[field], BLEND_EQUATIONS, whole[field], (value) => set({ [field]: value }));
  const constant = numberRow(
    say.constant,
    `draws[${index}].blend.color`,
    ["r", "g", "b", "a"],
    whole.color,
    (typed) => {
      const [red = 0, green = 0, blue = 0, alpha = 0] = typed;
      return set({ color: [red, green, blue, alpha] });
    },
  );
  return [
    equation("equation"),
    ...(ignoresFactors(whole.equation) ? [] : [factor("src"), factor("dst")]),
    ...(usesConstant(blend) ? [constant] : []),
    {
      kind: "fold",
      label: say.separate,
      blocks: [
        equation("equationAlpha"),
        ...(ignoresFactors(whole.equationAlpha) ? [] : [factor("srcAlpha"), factor("dstAlpha")]),
      ],
    },
  ];
}
