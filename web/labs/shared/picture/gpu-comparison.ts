// "Compare with my GPU": a frame drawn by WebGL2, its difference from the core's picture, and why they may differ.
import { type VertexArrays, vertexArrays } from "../../../engine/rendering.ts";
import type { Pixels } from "../../../figure/marks.ts";
import { drawOnGpu, type GpuPicture } from "../../../gpu/draw-frame.ts";
import { type GpuMessages, gpuMessages } from "../../../locales/gpu.ts";
import { type Frame, SUBPIXEL_BITS } from "../../../scene/frame.ts";
import { type Block, button, type Control, heading, paragraph, remark, row } from "../../blocks.ts";
import type { Stage } from "../../lab.ts";
import { chosenColor } from "./colors.ts";
import { differenceOf, LARGE, ROUNDING, SLIGHT } from "./difference.ts";
import { pictureFigure } from "./figure.ts";
import type { PictureSetting } from "./setting.ts";

export interface GpuComparison {
  /** The GPU's picture and the difference, to stand after the core's. None where WebGL2 cannot draw the frame. */
  readonly stages: readonly Stage[];
  /** The GPU's, if it could draw the frame. */
  readonly picture?: Pixels;
  /** A title for the core's own stage. */
  readonly coreTitle: string;
  /** How well they agree, or why there is no picture. */
  readonly card: readonly Block[];
}

/** The switch, for the toolbar. */
export function gpuToggle({ scene, language }: PictureSetting): Control {
  return {
    kind: "toggle",
    label: gpuMessages[language].toggle,
    value: scene.compareGpu ?? false,
    set: (on) => ({ ...scene, compareGpu: on || undefined }),
  };
}

function leavesVolume({ positions }: VertexArrays): boolean {
  return positions.some((value, i) => Math.abs(value) > (positions[i - (i % 4) + 3] ?? 0));
}

/** The freedoms of a GPU that bear on this frame. */
function reasons({ reasons: say }: GpuMessages, frame: Frame, arrays: VertexArrays[], gpu: GpuPicture): string[] {
  const { draws, depthBits, subpixelBits = SUBPIXEL_BITS.usual } = frame;
  const depth =
    depthBits && depthBits < gpu.depthBits ? say.fewDepthBits(depthBits, gpu.depthBits) : say.depth(gpu.depthBits);
  const applies: [boolean, string][] = [
    [subpixelBits !== gpu.subpixelBits, say.snapping],
    [draws.some((draw) => draw.depth), depth],
    [draws.some(({ mode }) => mode?.startsWith("LINE")), say.lines],
    [draws.some(({ mode }) => mode === "POINTS"), say.points],
    [frame.antialias?.method === "msaa", say.samples],
    [frame.antialias?.method === "msaa" && draws.some((draw) => draw.depth), say.sampleDepth],
    [arrays.some(leavesVolume), say.clipping],
    [true, say.rounding],
    [true, say.ties],
  ];
  return applies.flatMap(([holds, reason]) => (holds ? reason : []));
}

/** Nothing while the Scene's switch is off. `ours` is the core's picture of `frame`, which has the Scene's size. */
export function compareWithGpu(setting: PictureSetting, frame: Frame, ours: Pixels): GpuComparison | undefined {
  const { scene } = setting;
  if (!scene.compareGpu) return undefined;
  const say = gpuMessages[setting.language];
  const arrays = vertexArrays(setting.core, frame);
  const gpu = drawOnGpu({ ...frame, draws: arrays.map((vertices, i) => ({ ...frame.draws[i], ...vertices })) });
  if ("obstacle" in gpu) {
    const why = gpu.obstacle === "samples" ? say.obstacles.samples(gpu.offered) : say.obstacles[gpu.obstacle];
    return { stages: [], coreTitle: say.core, card: [heading(say.title), paragraph(why)] };
  }

  const { picture, slight, large, largest } = differenceOf(ours, gpu);
  const total = ours.width * ours.height;
  const ourBits = frame.subpixelBits ?? SUBPIXEL_BITS.usual;
  const nearestBits = Math.min(gpu.subpixelBits, SUBPIXEL_BITS.most);
  const legend =
    largest === 0
      ? remark(say.same)
      : row(remark([{ swatch: SLIGHT }, say.slight(slight, ROUNDING)]), remark([{ swatch: LARGE }, say.large(large)]));
  return {
    picture: gpu,
    coreTitle: say.core,
    stages: [
      {
        title: say.gpu,
        figure: pictureFigure(setting, gpu, { name: say.gpu, bare: true }),
        below: [remark(chosenColor(setting, gpu))],
      },
      {
        title: say.difference,
        figure: pictureFigure(setting, picture, { name: say.difference, bare: true, translucent: true }),
        below: [legend],
      },
    ],
    card: [
      heading(say.title),
      paragraph(largest === 0 ? say.allSame(total) : say.someDiffer(slight + large, total, largest)),
      remark(say.precision(gpu.subpixelBits, ourBits)),
      ...(nearestBits === ourBits ? [] : [button(say.adopt, () => ({ ...scene, subpixelBits: nearestBits }))]),
      { kind: "fold", label: say.allowed, blocks: reasons(say, frame, arrays, gpu).map(paragraph) },
    ],
  };
}
