// A Scene's draws as a list, for a lab whose first step is the cleared picture and each later step one more draw.
import { drawMessages } from "../../../locales/draws.ts";
import { type Rich, strong } from "../../../locales/rich.ts";
import { wholeChecker } from "../../../scene/draw-defaults.ts";
import type { Draw } from "../../../scene/draws.ts";
import { type Block, type Button, button, remark } from "../../blocks.ts";
import { swatch } from "./colors.ts";
import type { PictureScene, PictureSetting } from "./setting.ts";

const MAX_LISTED = 24;

/** The Scene with other draws, on the step that shows the given one. */
export const showing = <S extends PictureScene>(scene: S, draws: Draw[], index: number): S => ({
  ...scene,
  draws,
  step: index + 2,
});

/** A draw's name, after a swatch of its colour. */
export function drawLabel({ scene, drawName }: PictureSetting, index: number): Rich {
  const { color, colors, checker } = scene.draws[index] ?? {};
  const [red = 0, green = 0, blue = 0] = checker ? wholeChecker(checker).even : (colors ?? color ?? []);
  return [swatch([red, green, blue, 1]), drawName(index)];
}

/** Adds a triangle in the middle of the picture. */
export function addDraw({ scene }: PictureSetting, label: string, state: Draw): Button {
  const [width, height] = scene.size;
  const at = (x: number, y: number) => [Math.round(x * width), Math.round(y * height)];
  const draw = { points: [at(0.25, 0.25), at(0.75, 0.3), at(0.45, 0.8)], ...state };
  return button(label, () => showing(scene, [...scene.draws, draw], scene.draws.length));
}

/** A long list shows only the draws around the current one. */
export function drawList(
  setting: PictureSetting,
  current: number,
  summary: (draw: Draw, index: number) => Rich,
): Block[] {
  const { scene, drawName } = setting;
  const { draws } = scene;
  const say = drawMessages[setting.language].list;
  const first = Math.max(Math.min(current - MAX_LISTED / 2, draws.length - MAX_LISTED), 0);
  const items = draws.slice(first, first + MAX_LISTED).map((draw, i) => {
    const index = first + i;
    const rest = () => showing(scene, draws.toSpliced(index, 1), index <= current ? Math.max(current - 1, 0) : current);
    return {
      name: drawName(index),
      title: strong(drawLabel(setting, index)),
      detail: summary(draw, index),
      current: index === current,
      step: index + 1,
      remove: button(say.remove(drawName(index)), rest),
    };
  });
  const move = (from: number, to: number) => {
    const moved = draws.toSpliced(first + from, 1).toSpliced(first + to, 0, draws[first + from] as Draw);
    // A reader who is looking at the finished picture goes on seeing it.
    return showing(scene, moved, current === draws.length - 1 ? current : first + to);
  };
  return [
    { kind: "list", label: say.label, items, move },
    ...(items.length < draws.length ? [remark(say.part(first + 1, first + items.length, draws.length))] : []),
  ];
}
