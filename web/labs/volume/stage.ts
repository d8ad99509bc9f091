// The figures. The largest shows the space that the shapes are given in, and the linked views stand under it.
import { locate } from "../../engine/volume.ts";
import type { Figure } from "../../figure/figure.ts";
import { plain } from "../../locales/rich.ts";
import { type Block, row } from "../blocks.ts";
import type { Stage } from "../lab.ts";
import { cameraView } from "./camera-view.ts";
import type { Focus, Moment } from "./moment.ts";
import type { Onlooker } from "./onlooker.ts";
import { outsideView } from "./outside-view.ts";
import { regionSlices } from "./regions-view.ts";
import type { Setting } from "./setting.ts";
import { inputSketch, resultSketch } from "./sketches.ts";
import type { Position } from "./timeline.ts";
import { MAX_EDITABLE } from "./vertices.ts";
import { viewControls } from "./view-controls.ts";
import { wedgeView } from "./wedge-view.ts";

/** Sizes are in em. */
const inset = (figure: Figure, width: number): Block => ({ kind: "figure", figure, width, height: 10.5 });

function occupiedRegions({ core, scene }: Setting, { codes }: Moment, position?: Position): readonly string[] {
  return codes ?? locate(core, scene, "eye", position?.points.slice(0, MAX_EDITABLE) ?? []).map(({ code }) => code);
}

export function stage(setting: Setting, onlooker: Onlooker, moment: Moment, position?: Position): Stage {
  const { scene, kind } = setting;
  const focus: Focus = { summary: plain(moment.title), space: position?.space ?? setting.space, lit: moment.lit };
  const shapes = [
    ...inputSketch(setting),
    ...resultSketch(setting, position?.finished ? undefined : position?.subject),
    ...moment.sketch,
  ];
  const outside = outsideView(setting, onlooker, focus, shapes);
  const controls = viewControls(setting);
  if (kind === "box") {
    if (scene.algorithm !== "cohen-sutherland") return { figure: outside, below: [row(...controls)] };
    const regions = regionSlices(setting, occupiedRegions(setting, moment, position));
    return { figure: outside, below: [row(...regions), row(...controls)] };
  }

  const camera = cameraView(setting, "clipped");
  const wedge = wedgeView(setting, onlooker, focus, shapes);
  const beside = (...insets: Block[]) => [row(...insets, { kind: "column", blocks: controls })];
  if (kind === "clip-space") return { figure: wedge, below: beside(inset(camera, 11), inset(outside, 20)) };
  if (scene.algorithm !== "after-divide")
    return { figure: outside, below: beside(inset(camera, 13), inset(wedge, 20)) };
  const truth = cameraView(setting, "truth");
  return { figure: outside, below: beside(inset(truth, 10.4), inset(camera, 10.4), inset(wedge, 16)) };
}
