import type { Language } from "../../locales/catalogue.ts";
import { pipelineMessages } from "../../locales/pipeline.ts";
import type { Color, Draw, Stencil } from "../../scene/draws.ts";
import type { PipelineScene } from "../../scene/pipeline.ts";
import type { Example } from "../lab.ts";
import { corners, fan, rectangle } from "../shared/picture/example-shapes.ts";

const SKY: Color = [0.8, 0.9, 1, 1];
const SLATE: Color = [0.2, 0.25, 0.3, 1];
const TEAL: Color = [0.1, 0.6, 0.6, 1];
const GOLD: Color = [1, 0.8, 0.3, 1];

const MARK: Stencil = { ref: 1, zpass: "REPLACE" };
const UNSEEN: Draw = { colorMask: [false, false, false, false] };

const triangle = (text: string, color: Color, state: Draw = {}, z?: number): Draw => ({
  points: corners(text, z),
  color,
  ...state,
});

function scene(draws: Draw[], pixel: [number, number], more: Partial<PipelineScene> = {}): PipelineScene {
  return { lab: "pipeline", version: 1, size: [36, 20], clear: [1, 1, 1, 1], draws, pixel, ...more };
}

export function examples(language: Language): Example<PipelineScene>[] {
  const say = pipelineMessages[language].examples;
  const depth = {};
  const mirror: Draw = { scissor: [21, 11, 13, 7] };
  const gauntlet = [
    triangle("9,1 18,3 12,18", SLATE, { stencil: MARK }),
    triangle("20,18 23,2 33,13", TEAL, { depth }, -0.5),
    triangle("1,9 35,3 30,18", GOLD, { scissor: [7, 2, 24, 13], stencil: { func: "EQUAL" }, depth }),
  ];
  const inset = [
    triangle("0,0 30,0 12,15", TEAL),
    { ...rectangle(0, 0, 36, 20), color: SLATE, ...mirror },
    triangle("16,7 35,8 27,17", GOLD, mirror),
  ];
  const overlay: Draw[] = [
    { ...fan("18,0 36,0 36,9 28,5 8,5 0,9 0,0"), color: SLATE, stencil: MARK },
    triangle("2,1 34,1 21,18", TEAL, { stencil: { func: "EQUAL" } }),
  ];
  const porthole: Draw[] = [
    { ...fan("14,3 22,3 27,10 22,17 14,17 9,10"), stencil: MARK, ...UNSEEN },
    triangle("1,1 35,5 17,19", GOLD, { stencil: { func: "EQUAL", ref: 1 } }),
  ];
  const intersecting = [
    triangle("2,2,-0.9 3,18,-0.9 34,9,0.9", TEAL, { depth }),
    triangle("33,1,-0.9 31,19,-0.6 4,11,0.9", GOLD, { depth }),
  ];
  const fighting: Draw[] = [
    { ...fan("2,1,-0.8 34,1,0.6 34,19,0.9 2,19,-0.5"), color: SLATE, depth },
    { ...fan("10,4,-0.43 26,4,0.27 26,16,0.47 10,16,-0.23"), color: GOLD, depth },
  ];
  const inverted: Draw[] = [
    { ...fan("18,19 10,1 31,13 5,13 26,1"), stencil: { zpass: "INVERT" }, ...UNSEEN },
    { ...rectangle(4, 0, 32, 20), color: TEAL, stencil: { func: "NOTEQUAL" } },
  ];
  const wires: Draw[] = [
    triangle("9,2 28,4 17,19", GOLD, { depth }),
    { mode: "POINTS", points: corners("11,5,0.5 25,5,-0.5"), pointSize: 4, color: TEAL, depth },
    { mode: "LINE_LOOP", points: corners("2,8,-0.5 34,10,-0.5 31,17,0.9 4,13,0.9"), color: [0.9, 0.3, 0.4, 1], depth },
  ];
  return [
    { ...say.order, scene: scene(gauntlet, [25, 9]) },
    { ...say.inset, scene: scene(inset, [23, 9], { clear: SKY }) },
    { ...say.overlay, scene: scene(overlay, [14, 3], { clear: SKY }) },
    { ...say.porthole, scene: scene(porthole, [17, 9], { clear: SLATE }) },
    { ...say.intersecting, scene: scene(intersecting, [13, 10]) },
    { ...say.fighting, scene: scene(fighting, [18, 10], { depthBits: 4 }) },
    { ...say.invert, scene: scene(inverted, [18, 9]) },
    { ...say.lines, scene: scene(wires, [16, 14]) },
  ];
}
