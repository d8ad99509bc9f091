// The buffers, and the current draw's fragments, each as a picture.
import { type Buffers, OUTCOMES, type Outcome, type RenderCounts } from "../../engine/rendering.ts";
import type { Mark, Pixels } from "../../figure/marks.ts";
import type { Point } from "../../figure/viewport.ts";
import { pipelineMessages } from "../../locales/pipeline.ts";
import { type Bytes, joined, type Rich, strong, toned } from "../../locales/rich.ts";
import { remark, row } from "../blocks.ts";
import type { Stage } from "../lab.ts";
import { decimal } from "../shared/number-format.ts";
import { chosenColor } from "../shared/picture/colors.ts";
import { pictureFigure, pointText } from "../shared/picture/figure.ts";
import type { PictureSetting } from "../shared/picture/setting.ts";
import { scissorBox } from "./scissor-box.ts";
import { SIGNS, TESTS, type Test, TINTS, TONES } from "./tones.ts";

const CLEAR: Bytes = [0, 0, 0, 0];
const MAX_LEGEND = 4;
/** In a larger picture the pixels are too small to carry a sign. */
const MAX_SIGNED_SIDE = 64;

const RISING: Point[] = [
  [0.2, 0.2],
  [0.8, 0.8],
];
const FALLING: Point[] = [
  [0.2, 0.8],
  [0.8, 0.2],
];
const STROKES: Readonly<Record<Test, Point[][]>> = { scissor: [FALLING], stencil: [RISING], depth: [RISING, FALLING] };

const COUNTS: Readonly<Record<Outcome, keyof RenderCounts>> = {
  written: "written",
  scissor: "failedScissor",
  stencil: "failedStencil",
  depth: "failedDepth",
};

const GREYS = Array.from({ length: 256 }, (_, level): Bytes => [level, level, level, 255]);
const grey = (depth: number): Bytes => GREYS[Math.round(255 * depth)] ?? CLEAR;

function painted(
  { scene }: PictureSetting,
  values: Float32Array | Uint8Array,
  paint: (value: number) => Bytes,
): Pixels {
  const pixels = new Uint8Array(4 * values.length);
  values.forEach((value, i) => {
    pixels.set(paint(value), 4 * i);
  });
  return { width: scene.size[0], height: scene.size[1], pixels };
}

function chosenValue({ scene, pixel, say }: PictureSetting, values: Float32Array | Uint8Array): Rich {
  return say.holds(pointText(pixel), decimal(values[pixel[1] * scene.size[0] + pixel[0]] ?? 0, 4));
}

export function colorPanel(setting: PictureSetting, picture: Pixels, current: number, title: string): Stage {
  return {
    title,
    figure: pictureFigure(setting, picture, { name: title, current, ...scissorBox(setting, current) }),
    below: [remark(chosenColor(setting, picture))],
  };
}

export function depthPanel(setting: PictureSetting, { depth }: Buffers): Stage {
  const say = pipelineMessages[setting.language].panels;
  return {
    title: say.depth,
    figure: pictureFigure(setting, painted(setting, depth, grey), { name: say.depth, bare: true }),
    below: [row(remark(chosenValue(setting, depth)), remark(say.depthScale({ swatch: grey(0) }, { swatch: grey(1) })))],
  };
}

/** Zero is left clear, and the values that occur get evenly stronger tints. */
export function stencilPanel(setting: PictureSetting, { stencil }: Buffers): Stage {
  const say = pipelineMessages[setting.language].panels;
  const values = [...new Set(stencil).add(0)].sort((a, b) => a - b);
  const [red, green, blue] = TINTS.stencil;
  const tints = new Map(
    values.map((value, rank) => [
      value,
      rank === 0 ? CLEAR : ([red, green, blue, 40 + (190 * rank) / (values.length - 1)] as const),
    ]),
  );
  const tint = (value: number) => tints.get(value) ?? CLEAR;
  const keys = values.map((value): Rich => [{ swatch: tint(value) }, String(value)]);
  const legend = keys.length > MAX_LEGEND ? [...keys.slice(0, MAX_LEGEND - 1), "…", ...keys.slice(-1)] : keys;
  return {
    title: say.stencil,
    figure: pictureFigure(setting, painted(setting, stencil, tint), {
      name: say.stencil,
      bare: true,
      translucent: true,
    }),
    below: [row(remark(chosenValue(setting, stencil)), remark(say.stencilScale(joined(legend, " "))))],
  };
}

function signs({ scene: { size } }: PictureSetting, outcomes: Uint8Array): Mark[] {
  if (Math.max(...size) > MAX_SIGNED_SIDE) return [];
  return TESTS.map((test) => {
    const [points = [], ...holes] = [...outcomes].flatMap((outcome, i) => {
      const [x, y] = [i % size[0], Math.floor(i / size[0])];
      const strokes = OUTCOMES[outcome - 1] === test ? STROKES[test] : [];
      return strokes.map((stroke) => stroke.map(([dx, dy]): Point => [x + dx, y + dy]));
    });
    return { kind: "path", points, holes, stroke: TONES[test], width: 1 };
  });
}

export function fragmentsPanel(setting: PictureSetting, { outcomes, before, after }: Buffers, current: number): Stage {
  const say = pipelineMessages[setting.language].panels;
  const title = current < 0 ? say.fragments : say.fragmentsOf(current + 1);
  const tints = OUTCOMES.map((outcome) => TINTS[outcome]);
  const picture = painted(setting, outcomes, (outcome) => tints[outcome - 1] ?? CLEAR);
  const { marks, handles } = scissorBox(setting, current);
  const key = (outcome: Outcome) => {
    const count = after[COUNTS[outcome]] - before[COUNTS[outcome]];
    const name = outcome === "written" ? say.written(count) : say.tests[outcome];
    return remark(toned(TONES[outcome], [strong(`${SIGNS[outcome]} ${count}`), ` ${name}`]));
  };
  return {
    title,
    figure: pictureFigure(setting, picture, {
      name: title,
      bare: true,
      translucent: true,
      marks: [...signs(setting, outcomes), ...marks],
      handles,
    }),
    below: [current < 0 ? remark(say.noFragments) : row(...[...TESTS, "written" as const].map(key))],
  };
}
